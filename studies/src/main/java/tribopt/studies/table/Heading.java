package tribopt.studies.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/**
 * The text above one column.
 *
 * @param below the cells between the name and the numbers, any of which may be the unit
 */
record Heading(String text, List<String> below) {
    static final int NO_MATCH = 0;
    static final int BY_LETTER = 1;
    static final int BY_ALIAS = 2;
    static final int BY_NAME = 3;

    private static final int LONGEST = 100;
    private static final Pattern BRACKETED = Pattern.compile(
            "(?s)(.*?)(?:\\[([^\\[\\]]*+)\\]|\\{([^{}]*+)\\}|\\((?!t\\))((?:[^()]|\\([^()]*+\\))*+)\\))[\\s:*]*+");
    private static final Pattern BEFORE_UNIT = Pattern.compile("(?i)[ _]in[ _]|[\\s_,/]++");
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{N}]++");

    /** A name without its case, spaces and punctuation. */
    static String key(String name) {
        return NOT_IN_A_NAME
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    static Optional<Unit> unit(String symbol, Measure measure) {
        for (String spelling : List.of(
                symbol, symbol.replace(" ", ""), symbol.replace("_per_", "/").replace('_', '/'))) {
            try {
                return Optional.of(Unit.parse(spelling, measure));
            } catch (BadInputException unsuitable) {
                // The next spelling may do.
            }
        }
        return Optional.empty();
    }

    static boolean isUnit(String cell) {
        return cell.length() <= LONGEST
                && Arrays.stream(Measure.values())
                        .anyMatch(measure -> unit(bare(cell), measure).isPresent());
    }

    /** The text without a unit in brackets. */
    String name() {
        Matcher bracketed = BRACKETED.matcher(text);
        return text.length() <= LONGEST && bracketed.matches()
                ? bracketed.group(1).strip()
                : text;
    }

    /** How surely it names that column, from {@link #NO_MATCH} up. */
    int match(Column column) {
        if (text.length() > LONGEST) {
            return NO_MATCH;
        }
        int match = Math.max(match(text, column), match(name(), column));
        return match > NO_MATCH || unbracketedUnit(column).isEmpty() ? match : BY_ALIAS;
    }

    /** All that may be meant as its unit, if it is that column. */
    List<String> units(Column column) {
        List<String> units = new ArrayList<>();
        if (text.length() <= LONGEST) {
            units.add(name().equals(text) ? unbracketedUnit(column) : bare(text));
        }
        below.forEach(cell -> units.add(cell.length() <= LONGEST ? bare(cell) : ""));
        units.removeIf(String::isEmpty);
        // A dash fills a row of units where there is nothing to add.
        if (units.stream().anyMatch(unit -> !Row.isGap(unit))) {
            units.removeIf(Row::isGap);
        }
        return units;
    }

    private static int match(String name, Column column) {
        String key = key(name);
        if (key.equals(key(column.name()))) {
            return BY_NAME;
        }
        boolean isAlias = column.aliases().stream().anyMatch(alias -> key(alias).equals(key));
        return !isAlias ? NO_MATCH : key.length() == 1 ? BY_LETTER : BY_ALIAS;
    }

    /** As in "load_x_kN", "Load x, kN", "time / s" and "time in s"; empty where there is none. */
    private String unbracketedUnit(Column column) {
        Matcher gap = BEFORE_UNIT.matcher(text);
        while (gap.find()) {
            String rest = text.substring(gap.end());
            // The 1 of "strain_1" counts gauges.
            if (!rest.isEmpty()
                    && !rest.equals("1")
                    && match(text.substring(0, gap.start()), column) > NO_MATCH
                    && unit(rest, column.measure()).isPresent()) {
                return rest;
            }
        }
        return "";
    }

    /** What stands in the closing brackets, or else the whole cell without a comment's mark. */
    private static String bare(String cell) {
        Matcher bracketed = BRACKETED.matcher(cell);
        if (bracketed.matches() && !bracketed.group(1).endsWith("/")) {
            for (int group = 2; group <= 4; group++) {
                if (bracketed.group(group) != null) {
                    return bracketed.group(group).strip().replaceFirst("^in (?=\\p{L})", "");
                }
            }
        }
        return cell.replaceFirst("^#\\s*+", "");
    }
}
