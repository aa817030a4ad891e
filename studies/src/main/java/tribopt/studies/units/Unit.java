package tribopt.studies.units;

/**
 * A unit of some measure. Its size is a fraction, so that 20 µm is 20 / 10⁶ to the last bit.
 *
 * @param symbol as it was written; empty for a plain number
 */
public record Unit(String symbol, double numerator, double denominator) {
    public static final Unit ONE = new Unit("", 1, 1);

    /** Throws {@link tribopt.studies.text.BadInputException} with the reason, for the caller to say where. */
    public static Unit parse(String symbol, Measure measure) {
        return symbol.isBlank() && measure == Measure.NUMBER ? ONE : UnitParser.parse(symbol.strip(), measure);
    }

    public double toSi(double value) {
        return value * numerator / denominator;
    }

    public double fromSi(double si) {
        return si * denominator / numerator;
    }

    /** The symbol as it is printed: N·m, µm, mm². */
    public String pretty() {
        return symbol.replaceAll("\\bu(?=m\\b|s\\b)", "µ")
                .replaceAll("(?<=\\p{L})\\^?2", "²")
                .replaceAll("(?<=\\p{L})\\^?3", "³")
                .replaceAll("(?<=[\\p{L}²³])[ *](?=\\p{L})", "·");
    }

    /** An SI value for people, to four figures: "52.92 N·m". */
    public String show(double si) {
        return show(si, 4);
    }

    public String show(double si, int figures) {
        return (Numbers.rounded(fromSi(si), figures) + " " + pretty()).strip();
    }

    /** A column's heading in a file: "mean_torque [N m]". */
    public String heading(String name) {
        return name + " [" + (symbol.isEmpty() ? "-" : symbol) + "]";
    }
}
