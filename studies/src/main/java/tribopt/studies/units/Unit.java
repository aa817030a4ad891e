package tribopt.studies.units;

import java.util.stream.DoubleStream;

/**
 * A unit of some measure. Its size is a fraction, so that 20 µm is 20 / 10⁶ to the last bit.
 *
 * @param symbol as it was written; empty for a plain number
 * @param zero how many of this unit its scale's zero lies above SI's: 273.15 for degC, and 0 but for temperatures
 */
public record Unit(String symbol, double numerator, double denominator, double zero) {
    public static final Unit ONE = new Unit("", 1, 1);

    public Unit(String symbol, double numerator, double denominator) {
        this(symbol, numerator, denominator, 0);
    }

    /** Throws {@link tribopt.studies.text.BadInputException} with the reason, for the caller to say where. */
    public static Unit parse(String symbol, Measure measure) {
        if (symbol.equals(measure.siSymbol())) {
            return new Unit(symbol, 1, 1);
        }
        return symbol.isBlank() && measure == Measure.NUMBER ? ONE : UnitParser.parse(symbol.strip(), measure);
    }

    /** Whether it is the symbol of any unit, with its capitals right. */
    public static boolean isKnown(String symbol) {
        return UnitParser.isKnown(symbol);
    }

    public double toSi(double value) {
        return (zero == 0 ? value : value + zero) * numerator / denominator;
    }

    public double fromSi(double si) {
        double value = si * denominator / numerator;
        // Taking the zero off leaves the rounding of the larger number, so that 23 degC would be 23.000000000000057.
        return zero == 0 ? value : Math.rint((value - zero) * 1e10) / 1e10;
    }

    /** The unit for a difference of two values, such as a step, a spread or a margin: K for degC. */
    public Unit difference() {
        return zero == 0 ? this : new Unit(numerator == denominator ? "K" : symbol, numerator, denominator);
    }

    /** The symbol as it is printed: N·m, µm, mm². */
    public String pretty() {
        return symbol.replaceAll("\\bu(?=m\\b|s\\b)", "µ")
                .replaceAll("\\bdeg ?(?=[CF]\\b)", "°")
                .replaceAll("(?<=\\p{L})\\^?2(?![.\\d])", "²")
                .replaceAll("(?<=\\p{L})\\^?3(?![.\\d])", "³")
                .replaceAll("(?<=\\p{L})\\^?4(?![.\\d])", "⁴")
                .replaceAll("(?<=[\\p{L}²³⁴])[ *](?=\\p{L})", "·");
    }

    /** The multiple of this unit that suits the largest of these SI values: kN·m in place of N·m for 125,000. */
    public Unit suiting(double... si) {
        return Multiples.of(this)
                .suiting(
                        this,
                        DoubleStream.of(si)
                                .filter(Double::isFinite)
                                .map(Math::abs)
                                .max()
                                .orElse(0));
    }

    /** In SI: a smaller value can only be rounding noise. */
    public double negligible() {
        return Multiples.of(this).negligible();
    }

    /** Zero in place of an SI value that can only be rounding noise, such as 10⁻¹³ µm. */
    public double withoutNoise(double si) {
        return Math.abs(si) < negligible() ? 0 : si;
    }

    /** A result for people, to four figures and in the multiple that suits it: "52.92 N·m", "125.3 kN·m". */
    public String show(double si) {
        return showResult(si, 4);
    }

    public String showResult(double si, int figures) {
        return suiting(si).show(withoutNoise(si), figures);
    }

    /** In exactly this unit. */
    public String show(double si, int figures) {
        return (Numbers.rounded(fromSi(si), figures) + " " + pretty()).strip();
    }

    /** A column's heading in a file: "mean_torque [N m]". */
    public String heading(String name) {
        return name + " [" + (symbol.isEmpty() ? "-" : symbol) + "]";
    }
}
