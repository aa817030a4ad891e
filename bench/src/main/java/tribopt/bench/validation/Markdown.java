package tribopt.bench.validation;

import java.util.List;
import java.util.Locale;

/** A table of the page. */
final class Markdown {
    private final StringBuilder text = new StringBuilder();

    Markdown(String... headings) {
        add(List.of(headings));
        text.append("|---".repeat(headings.length)).append("|\n");
    }

    void add(String... cells) {
        add(List.of(cells));
    }

    void add(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replace('-', '−');
    }

    static String threeFigures(double value) {
        return fixed(value, Math.max(0, 2 - (int) Math.floor(Math.log10(Math.abs(value)))));
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    /** How far a value lies above another, in whole percent. */
    static String change(double value, double base) {
        long percent = Math.round(100 * (value / base - 1));
        return (percent > 0 ? "+" : percent < 0 ? "−" : "") + Math.abs(percent) + "%";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
