package tribopt.studies.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tribopt.studies.table.rows.Row;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;

/** The text above one column, taken apart into a name, a sign, a logarithm and what may be units. */
final class Heading {
    static final int NO_MATCH = 0;
    static final int BY_LETTER = 1;
    static final int BY_ALIAS = 2;
    static final int BY_NAME = 3;

    private static final int LONGEST = 100;
    private static final Pattern BRACKETED = Pattern.compile(
            "(?s)(.*?)(?:\\[([^\\[\\]]*+)\\]|\\{([^{}]*+)\\}|\\((?!t\\))((?:[^()]|\\([^()]*+\\))*+)\\))[\\s:*]*+");
    private static final Pattern BEFORE_UNIT = Pattern.compile("(?i)[ _]in[ _]|[\\s_,/]++|(?=[%‰°]$)");
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{N}]++");
    /** As in -Fx, -1*Fx, Fx*(-1), Load -X, Fx-, Fx [-kN] and Fx (inverted). */
    private static final Pattern MINUS = Pattern.compile("(?i)^[#\\s]*+[-−–]\\s*+(?:1\\s*+[*×·]\\s*+)?(?=\\p{L})"
            + "|[*×·]\\s*+(?:[-−]1|\\([-−]1\\))(?![\\d.])"
            + "|(?<=[\\s_])[-−](?=[xyz](?!\\p{L}))|(?<=[\\[(])[-−](?=\\p{L})"
            + "|(?<=[xyz])[-−](?=\\s*+(?:[\\[(]|$))"
            + "|(?<!\\p{L})(?:neg|negative|negated|minus|inverted|reversed)(?!\\p{L})");
    /** As in log time, lg(t/s), logE and time [ln s]. */
    private static final Pattern LOGARITHM = Pattern.compile("(?<!\\p{L})(?i:(log_?10|log₁₀|log|lg|ln))"
            + "(?i:(?!\\W(?:scale|spac)))(?:\\s*+\\(([^()]*+)\\)|(?=[tEGJD](?!\\p{L}))|(?![\\p{L}\\d]))");
    /** A size, a root, or a storage, loss or complex modulus. */
    private static final Pattern FUNCTION = Pattern.compile("\\|.+\\||[√∑∫∂]|^[EGJD] ?['′″\"’*]");

    private final String text;
    private final List<String> below = new ArrayList<>();
    /** Without sign and logarithm, and then with one more closing bracket taken off each time. */
    private final List<String> names = new ArrayList<>();

    private final List<String> brackets = new ArrayList<>();
    private boolean isNegative;
    private String logarithm = "";

    /** {@code below} holds the cells between the name and the numbers, any of which may be the unit. */
    Heading(String text, List<String> below) {
        this.text = text;
        String name = text.length() > LONGEST ? "" : plain(text);
        names.add(name);
        for (Matcher bracketed = BRACKETED.matcher(name); bracketed.matches(); bracketed = BRACKETED.matcher(name)) {
            brackets.add(inside(bracketed));
            name = bracketed.group(1).strip();
            names.add(name);
        }
        below.stream().filter(cell -> cell.length() <= LONGEST).forEach(cell -> this.below.add(bare(plain(cell))));
    }

    Heading(String text) {
        this(text, List.of());
    }

    /** A name without its case, spaces and punctuation. */
    static String key(String name) {
        return NOT_IN_A_NAME
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    static boolean isUnit(String cell) {
        return cell.length() <= LONGEST
                && new Heading("", List.of(cell)).below.stream().anyMatch(UnitText::isUnit);
    }

    String text() {
        return text;
    }

    /** The text without sign, logarithm and closing brackets. */
    String name() {
        return names.get(names.size() - 1);
    }

    boolean isNegative() {
        return isNegative;
    }

    /** The word for it, such as "ln"; empty where the column holds plain values. */
    String logarithm() {
        return logarithm;
    }

    /** Whether it shows that the column holds some function of what it names, which cannot be undone. */
    boolean isFunction() {
        return FUNCTION.matcher(names.get(0)).find();
    }

    /** Whether the user may mean it by that text, which need not have its sign, punctuation or brackets. */
    boolean isCalled(String called) {
        String key = key(called);
        return !key.isEmpty()
                && (key.equals(key(text))
                        || key.equals(
                                key(BRACKETED.matcher(Wording.shorten(text)).replaceFirst("$1")))
                        || names.stream().anyMatch(name -> key(name).equals(key)));
    }

    /** How surely it names that column, from {@link #NO_MATCH} up. */
    int match(Column column) {
        int match = names.stream().mapToInt(name -> match(name, column)).max().orElse(NO_MATCH);
        return match > NO_MATCH || unitAfter(column, name()).isEmpty() ? match : BY_ALIAS;
    }

    /** All that may be meant as its unit, if it is that column. */
    List<String> units(Column column) {
        int named = names.size() - 1;
        while (named >= 0 && match(names.get(named), column) == NO_MATCH) {
            named--;
        }
        List<String> units = new ArrayList<>(named < 0 ? brackets : brackets.subList(0, named));
        String after = unitAfter(column, name());
        units.add(after.isEmpty() && named < 0 ? lastWordAsUnit(column) : after);
        if (name().matches("[%‰]\\s*+\\p{L}.*") && column.measure() == Measure.NUMBER) {
            units.add(name().substring(0, 1));
        }
        units.addAll(below);
        units.removeIf(String::isEmpty);
        // A dash fills a row of units where there is nothing to add.
        if (units.stream().anyMatch(unit -> !Row.isGap(unit))) {
            units.removeIf(Row::isGap);
        }
        return units.stream().distinct().toList();
    }

    /** Takes note of a minus sign and a logarithm, and returns the rest. */
    private String plain(String written) {
        String cell =
                written.replace('（', '(').replace('）', ')').replace('［', '[').replace('］', ']');
        // Dashes on both sides are an ornament.
        String unsigned = cell.matches("-.*-") ? cell : MINUS.matcher(cell).replaceAll("");
        isNegative |= !unsigned.equals(cell);
        Matcher word = LOGARITHM.matcher(unsigned);
        logarithm = word.find() ? word.group(1).toLowerCase(Locale.ROOT) : logarithm;
        String rest = word.replaceAll("$2").replaceAll("\\(\\s*+\\)|\\[\\s*+\\]", "");
        return rest.equals(cell) ? cell : rest.replaceAll("^[\\s_]++|[\\s_]+$", "");
    }

    private static int match(String name, Column column) {
        String key = key(name);
        if (key.equals(key(column.name()))) {
            return BY_NAME;
        }
        boolean isAlias = column.aliases().stream().anyMatch(alias -> key(alias).equals(key));
        return !isAlias ? NO_MATCH : key.length() == 1 ? BY_LETTER : BY_ALIAS;
    }

    /** As in "load_x_kN", "Load x, kN", "time / s", "time in s" and "strain%"; empty where there is none. */
    private static String unitAfter(Column column, String name) {
        Matcher gap = BEFORE_UNIT.matcher(name);
        while (gap.find()) {
            String rest = name.substring(gap.end());
            // The 1 of "strain_1" counts gauges.
            if (!rest.isEmpty()
                    && !rest.equals("1")
                    && match(name.substring(0, gap.start()), column) > NO_MATCH
                    && UnitText.parse(rest, column.measure()).isPresent()) {
                return rest;
            }
        }
        return "";
    }

    /** As in "Cell3_kN". One letter after a space is as likely a part of the name, and so is the word "strain". */
    private String lastWordAsUnit(Column column) {
        Matcher gap = BEFORE_UNIT.matcher(name());
        while (gap.find()) {
            String rest = name().substring(gap.end());
            boolean isSetOff = rest.length() > 1 || !gap.group().matches("[ _]");
            boolean mayBe = column.measure() == Measure.NUMBER ? rest.matches("[%‰]") : isSetOff;
            if (mayBe
                    && !UnitText.isUnit(name())
                    && UnitText.parse(rest, column.measure()).isPresent()) {
                return rest;
            }
            if (UnitText.isUnit(rest) && rest.length() > 1 && column.measure() != Measure.NUMBER) {
                // The s of "speed_mm/s" is no time.
                return "";
            }
        }
        return "";
    }

    /** What stands in the closing brackets, or else the whole cell without a comment's mark. */
    private static String bare(String cell) {
        Matcher bracketed = BRACKETED.matcher(cell);
        return bracketed.matches() && !bracketed.group(1).endsWith("/")
                ? inside(bracketed)
                : cell.replaceFirst("^#\\s*+", "");
    }

    private static String inside(Matcher bracketed) {
        return Stream.of(bracketed.group(2), bracketed.group(3), bracketed.group(4))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .strip()
                .replaceFirst("^in (?=\\p{L})", "");
    }
}
