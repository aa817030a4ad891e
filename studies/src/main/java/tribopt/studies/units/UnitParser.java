package tribopt.studies.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Symbols.Symbol;

/**
 * Reads a unit as a product of symbols with whole powers, in which all that follows a slash divides. A symbol may have
 * several meanings; the measure picks among them, and where it cannot, the unit is refused.
 */
final class UnitParser {
    private static final int LONGEST = 40;
    private static final int MOST_FACTORS = 5;
    private static final Pattern FACTOR = Pattern.compile(
            "([\\s*·⋅∙•×.()]*+(?:-(?=\\p{L}))?)(/[\\s(]*)?(\\p{L}+|[°%\"1-])(?:(?:\\^|\\*\\*)?([-+]?\\d))?[\\s).]*+");
    private static final Pattern CELSIUS =
            Pattern.compile("(?iu)(?:(?:°|\\bo|deg(?:rees?)?\\.?) ?)(?:celsius|[CС])(?!\\p{L})|celsius");
    private static final Pattern FAHRENHEIT =
            Pattern.compile("(?i)(?:(?:°|\\bo|deg(?:rees?)?\\.?) ?)(?:fahrenheit|F)(?!\\p{L})|fahrenheit");
    private static final double CELSIUS_ZERO = 273.15;
    private static final double FAHRENHEIT_ZERO = 459.67;

    /** One way to read the symbols so far. */
    private record Reading(double numerator, double denominator, Powers powers) {
        Reading times(Symbol symbol, int exponent) {
            double up = exponent > 0 ? symbol.numerator() : symbol.denominator();
            double down = exponent > 0 ? symbol.denominator() : symbol.numerator();
            double newNumerator = numerator;
            double newDenominator = denominator;
            for (int count = 0; count < Math.abs(exponent); count++) {
                newNumerator *= up;
                newDenominator *= down;
            }
            return new Reading(newNumerator, newDenominator, powers.times(symbol.powers(), exponent));
        }

        double size() {
            return numerator / denominator;
        }
    }

    private UnitParser() {}

    static Unit parse(String symbol, Measure measure) {
        String plain = symbol.length() > LONGEST ? "" : normalise(symbol);
        List<Reading> exact = readings(plain, false);
        List<Reading> fitting = fit(exact, plain, measure);
        if (fitting.isEmpty() && exact.isEmpty()) {
            fitting = fit(readings(withUsualPascal(plain, measure), true), plain, measure);
        }
        if (fitting.isEmpty()) {
            throw new BadInputException(misfit(symbol, exact, measure));
        }
        Reading reading = fitting.get(0);
        if (fitting.stream().anyMatch(other -> Math.abs(other.size() / reading.size() - 1) > 1e-12)) {
            throw new BadInputException("the unit " + Wording.quote(symbol)
                    + " can be read in two ways; mind the capitals, and put a space between its parts");
        }
        return new Unit(symbol, reading.numerator, reading.denominator, zero(plain, measure));
    }

    static boolean isKnown(String symbol) {
        return symbol.length() <= LONGEST && !readings(normalise(symbol), false).isEmpty();
    }

    /** The measure of a unit that no key decides. */
    static Measure measureOf(String symbol) {
        String plain = symbol.length() > LONGEST ? "" : normalise(symbol);
        List<Reading> readings = readings(plain, false);
        if (readings.isEmpty()) {
            readings = readings(withUsualPascal(plain, Measure.PRESSURE), true);
        }
        List<Powers> dimensions =
                readings.stream().map(Reading::powers).distinct().toList();
        if (dimensions.isEmpty()) {
            throw new BadInputException("unknown unit " + Wording.quote(symbol));
        }
        if (dimensions.size() > 1) {
            throw new BadInputException("the unit " + Wording.quote(symbol) + " can be read in two ways; "
                    + (plain.matches("(?i).*(lb|oz).*")
                            ? "write lbf or ozf for a force, and lbm for a mass"
                            : "mind the capitals, and put a space between its parts"));
        }
        Powers powers = dimensions.get(0);
        if (powers.equals(Powers.TEMPERATURE)) {
            return zero(plain, Measure.TEMPERATURE) == 0 ? Measure.TEMPERATURE_DIFFERENCE : Measure.TEMPERATURE;
        }
        return powers.equals(Powers.RATE) && !countsTurns(plain) ? Measure.RATE : Measure.of(powers);
    }

    /** 1/s does not: it stands for radians a second in some books and for turns in others. */
    private static boolean countsTurns(String plain) {
        return plain.matches("(?iu).*(hz|гц|min|мин|хв).*");
    }

    /** Only a temperature counts from its scale's zero; in a difference, or in K/W, a degree is just a size. */
    private static double zero(String plain, Measure measure) {
        if (measure != Measure.TEMPERATURE) {
            return 0;
        }
        return plain.contains("degC") ? CELSIUS_ZERO : plain.contains("degF") ? FAHRENHEIT_ZERO : 0;
    }

    private static String normalise(String symbol) {
        String marks =
                symbol.replace('º', '°').replace('˚', '°').replace('″', '"').replace('”', '"');
        String plain = Normalizer.normalize(marks, Normalizer.Form.NFKC);
        plain = FAHRENHEIT.matcher(CELSIUS.matcher(plain).replaceAll(" degC")).replaceAll(" degF");
        return plain.replaceAll("(°|deg ?)K", " K")
                .strip()
                .replace('μ', 'u')
                .replace('−', '-')
                .replace('–', '-');
    }

    /** Nobody gives a modulus in millipascals or an oil in megapascal seconds, so "MPA" and "mpa" are clear. */
    private static String withUsualPascal(String plain, Measure measure) {
        return plain.replaceAll("(?i)mpa", measure == Measure.VISCOSITY ? "mPa " : "MPa ");
    }

    private static List<Reading> readings(String plain, boolean anyCase) {
        List<Reading> readings = List.of(new Reading(1, 1, Powers.NONE));
        Matcher factor = FACTOR.matcher(plain);
        int sign = 1;
        int count = 0;
        for (int at = 0; at < plain.length(); at = factor.end()) {
            if (++count > MOST_FACTORS || !factor.region(at, plain.length()).lookingAt()) {
                return List.of();
            }
            // Neither "10 N" nor "-kN" is a unit: a number or a sign must not be dropped.
            boolean isNumber = factor.group(3).equals("1") && factor.group(4) != null;
            if (isNumber || (at == 0 && factor.group(1).contains("-"))) {
                return List.of();
            }
            sign = factor.group(2) == null ? sign : -1;
            int exponent = factor.group(4) == null ? 1 : Integer.parseInt(factor.group(4));
            readings = extend(readings, factor.group(3), sign, exponent, anyCase);
        }
        return count == 0 ? List.of() : readings;
    }

    private static List<Reading> extend(List<Reading> readings, String word, int sign, int exponent, boolean anyCase) {
        List<Symbol> whole = Symbols.named(word, false);
        if (anyCase && !word.equals("MPa") && !word.equals("mPa")) {
            whole = Symbols.named(word, true);
        }
        List<Reading> longer = new ArrayList<>();
        for (Reading reading : readings) {
            whole.forEach(symbol -> longer.add(reading.times(symbol, sign * exponent)));
            // Two symbols run together, as in Nm and mPas; the power belongs to the second.
            for (int cut = 1; whole.isEmpty() && cut < word.length(); cut++) {
                for (Symbol first : Symbols.named(word.substring(0, cut), false)) {
                    for (Symbol second : Symbols.named(word.substring(cut), false)) {
                        // The K of KN and Kg is a misspelt kilo.
                        if (!first.powers().equals(second.powers())
                                && !first.powers().equals(Powers.TEMPERATURE)) {
                            longer.add(reading.times(first, sign).times(second, sign * exponent));
                        }
                    }
                }
            }
        }
        return longer.stream().distinct().toList();
    }

    private static List<Reading> fit(List<Reading> readings, String plain, Measure measure) {
        List<Reading> fitting = new ArrayList<>();
        readings.forEach(reading -> convert(reading, plain, measure).ifPresent(fitting::add));
        return fitting;
    }

    private static Optional<Reading> convert(Reading reading, String plain, Measure measure) {
        if (reading.powers.equals(measure.powers())) {
            return Optional.of(reading);
        }
        // Data sheets leave the radian out of N m s/rad and N m/rad, but only the first cannot be taken for a torque.
        if (measure == Measure.TORSIONAL_DAMPING
                && reading.powers.equals(measure.powers().withoutAngle())) {
            return Optional.of(reading);
        }
        if (measure == Measure.FREQUENCY && reading.powers.equals(Powers.SPIN)) {
            return Optional.of(new Reading(reading.numerator / (2 * Math.PI), reading.denominator, Powers.RATE));
        }
        if (measure == Measure.SHAFT_SPEED && reading.powers.equals(Powers.RATE) && countsTurns(plain)) {
            return Optional.of(new Reading(reading.numerator * 2 * Math.PI, reading.denominator, Powers.SPIN));
        }
        return Optional.empty();
    }

    private static String misfit(String symbol, List<Reading> exact, Measure measure) {
        String wanted = measure == Measure.NUMBER
                ? "expected a plain number"
                : "expected " + measure.noun() + ", in a unit such as " + measure.usualSymbol();
        for (Measure other : Measure.values()) {
            if (!exact.isEmpty() && other.powers().equals(exact.get(0).powers)) {
                return measure == Measure.SHAFT_SPEED && other == Measure.FREQUENCY
                        ? Wording.quote(symbol) + " could count turns or radians; write rpm, Hz or rad/s"
                        : Wording.quote(symbol) + " is a unit of " + other.noun() + "; " + wanted;
            }
        }
        return (exact.isEmpty() ? "unknown unit " : "unsuitable unit ") + Wording.quote(symbol) + "; " + wanted;
    }
}
