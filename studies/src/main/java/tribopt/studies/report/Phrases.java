package tribopt.studies.report;

import java.util.Locale;
import tribopt.studies.report.page.Axis;
import tribopt.studies.study.Subject;
import tribopt.studies.units.Numbers;

/** Turns of phrase that the sections share. */
final class Phrases {
    private Phrases() {}

    static String cut(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(longest - 1)) ? longest - 1 : longest) + "…";
    }

    /** A subject's name within a sentence. */
    static String of(Subject subject) {
        return Axis.label(subject).toLowerCase(Locale.ROOT);
    }

    /** "8.1% lower": how {@code value} stands to {@code other}. */
    static String comparison(Subject subject, double value, double other) {
        if (value == other) {
            return "the same";
        }
        String gap = value * other > 0
                ? Numbers.percent(Math.abs(value / other - 1), 2)
                : subject.unit().show(Math.abs(value - other), 3);
        return gap + (value < other ? " lower" : " higher");
    }
}
