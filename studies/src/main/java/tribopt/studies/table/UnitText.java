package tribopt.studies.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Units as tables spell them, which may have a factor in front. */
final class UnitText {
    private static final String SUPERSCRIPTS = "⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2}";
    /** Only a factor that is written as a power is sure to be one: "Fx (10 kN)" may well name the load cell. */
    private static final Pattern POWER = Pattern.compile(
            "(?:(?:10(?:\\^|\\*\\*)|1[eE])\\(?([-+−]?\\d{1,2})\\)?|10(" + SUPERSCRIPTS + "))(?![\\d.])[\\s*·]*+(.*)");

    private static final Pattern FACTOR = Pattern.compile("(\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d{1,2})?)[\\s*·]*+(.*)");
    /** As in "x1000", "×10^-3", "/100" and "0.1 N". */
    private static final Pattern ANY_FACTOR =
            Pattern.compile("(?i)(?:(?<!\\p{L})x|[×*/])\\s*+(?:10|1e[-+\\d]|0[.,]0*1)|(?<![\\d.,])10(?:\\^|\\*\\*|"
                    + SUPERSCRIPTS + ")");

    private UnitText() {}

    /** As a file has it. */
    static Optional<Unit> parse(String symbol, Measure measure) {
        Matcher power = POWER.matcher(symbol);
        if (power.matches()) {
            String exponent = power.group(1) == null ? power.group(2) : power.group(1);
            String digits = Normalizer.normalize(exponent, Normalizer.Form.NFKC).replace('−', '-');
            return scaled(symbol, Double.parseDouble("1e" + digits), power.group(3), measure);
        }
        return plain(symbol, measure);
    }

    /** As the user gives it: with any factor, such as a sensor's calibration. */
    static Optional<Unit> parseGiven(String symbol, Measure measure) {
        Matcher factor = FACTOR.matcher(symbol);
        return parse(symbol, measure)
                .or(() -> factor.matches()
                        ? scaled(symbol, Double.parseDouble(factor.group(1)), factor.group(2), measure)
                        : Optional.empty());
    }

    static boolean isUnit(String symbol) {
        return measureOf(symbol).isPresent();
    }

    static Optional<Measure> measureOf(String symbol) {
        return Arrays.stream(Measure.values())
                .filter(measure -> parse(symbol, measure).isPresent())
                .findFirst();
    }

    /** Of text that is no unit: whether it speaks of a factor on a column of that measure. */
    static boolean hasFactor(String text, Measure measure) {
        return ANY_FACTOR.matcher(text).find()
                || (text.matches("(?:10++|0\\.0*+1) ?\\D.*")
                        && parseGiven(text, measure).isPresent());
    }

    /** For a hint: the unit in which a number of that size is most likely, were it measured on a polymer. */
    static String likely(Measure measure, double size) {
        if (measure == Measure.COMPLIANCE) {
            return size < 1e-6 ? "1/Pa" : size < 0.05 ? "1/MPa" : "1/GPa";
        }
        if (measure == Measure.PRESSURE && size > 1e5) {
            return "Pa";
        }
        return measure == Measure.SHAFT_SPEED ? "deg/s" : measure == Measure.NUMBER ? "-" : measure.usualSymbol();
    }

    static boolean areEqual(Unit first, Unit second) {
        return Math.abs(first.toSi(1) / second.toSi(1) - 1) < 1e-12;
    }

    private static Optional<Unit> scaled(String symbol, double factor, String rest, Measure measure) {
        return plain(rest.startsWith("/") ? "1" + rest : rest, measure)
                .filter(unit -> unit.zero() == 0 && factor > 0 && Double.isFinite(factor))
                .map(unit -> new Unit(symbol, factor * unit.numerator(), unit.denominator()));
    }

    private static Optional<Unit> plain(String symbol, Measure measure) {
        if (symbol.equals("‰") && measure == Measure.NUMBER) {
            return Optional.of(new Unit(symbol, 1, 1000));
        }
        if (symbol.matches("\\d\\d.*|-[\\p{L}\\d].*")) {
            return Optional.empty();
        }
        for (String spelling : new LinkedHashSet<>(List.of(
                symbol,
                symbol.replace(" ", "").replace('Μ', 'µ'),
                symbol.replace("_per_", "/").replace('_', '/')))) {
            try {
                return Optional.of(Unit.parse(spelling, measure));
            } catch (BadInputException unsuitable) {
                // The next spelling may do.
            }
        }
        return Optional.empty();
    }
}
