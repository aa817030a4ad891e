package tribopt.studies.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/** A number in the unit in which it was written. */
public record Quantity(double number, Unit unit) {
    private record Written(double number, String symbol) {}

    private static final int LONGEST = 200;
    private static final double USUAL_OIL_DENSITY = 860;
    private static final Pattern FRACTION = Pattern.compile("([-+]?)(?:(\\d+)[ -])?(\\d+)/(\\d+)(?![\\d.,])(.*)");
    private static final Pattern DECIMAL =
            Pattern.compile("([-+]?) ?((?:\\d{1,3}(?:[ '’]\\d{3})+(?!\\d)|\\d|[.,]\\d)[\\d.,_]*)([eE][-+]?\\d+)?(.*)");

    /** Throws {@link BadInputException} with the reason, for the caller to say where. */
    public static Quantity parse(String text, Measure measure) {
        Written written = split(text, measure);
        if (written.symbol.isBlank()) {
            return bare(written.number, measure);
        }
        if (measure == Measure.VISCOSITY && isKinematic(written.symbol)) {
            throw kinematic(
                    text,
                    Unit.parse(written.symbol, Measure.KINEMATIC_VISCOSITY).toSi(written.number));
        }
        return finite(new Quantity(written.number, Unit.parse(written.symbol, measure)));
    }

    /** What its own unit makes of a quantity. One in kelvin counts as a difference. Throws as {@link #parse} does. */
    public static Measure measureOf(String text) {
        String symbol = split(text, Measure.NUMBER).symbol.strip();
        return symbol.isEmpty() ? Measure.NUMBER : UnitParser.measureOf(symbol);
    }

    private static boolean isKinematic(String symbol) {
        try {
            return UnitParser.measureOf(symbol.strip()) == Measure.KINEMATIC_VISCOSITY;
        } catch (BadInputException unknown) {
            return false;
        }
    }

    private static BadInputException kinematic(String text, double si) {
        return new BadInputException(Wording.quote(text) + " is a kinematic viscosity, but a dynamic one is needed;"
                + " multiply it by the oil's density, which at 860 kg/m3 gives \""
                + Numbers.rounded(si * USUAL_OIL_DENSITY * 1e3, 4)
                + " mPa s\". A grade such as VG 46 holds at 40 °C only: give it as [design.oil] instead");
    }

    private static Written split(String text, Measure measure) {
        String plain = text.length() > LONGEST
                ? ""
                : text.replaceAll("[\\s\\p{Z}\\u200B]+", " ").strip().replaceAll("[−–]", "-");
        Matcher fraction = FRACTION.matcher(plain);
        Matcher decimal = DECIMAL.matcher(plain);
        double size;
        String symbol;
        if (fraction.matches()) {
            double whole = fraction.group(2) == null ? 0 : Double.parseDouble(fraction.group(2));
            size = whole + Double.parseDouble(fraction.group(3)) / Double.parseDouble(fraction.group(4));
            symbol = fraction.group(5);
        } else if (decimal.matches()) {
            String exponent = decimal.group(3) == null ? "" : decimal.group(3);
            size = Double.parseDouble(withDecimalPoint(decimal.group(2), text) + exponent);
            symbol = decimal.group(4);
        } else {
            throw new BadInputException(Wording.quote(text) + " does not begin with a number; " + example(measure));
        }
        double number = plain.startsWith("-") ? 0 - size : size;
        if (symbol.matches(" ?\\d(?![ ]?/).*")) {
            throw new BadInputException(Wording.quote(text) + " holds more than one number; " + example(measure));
        }
        return new Written(number, symbol);
    }

    /** A number without a unit, which will do only for a plain number or for a zero that is no temperature. */
    public static Quantity bare(double number, Measure measure) {
        Quantity quantity = finite(new Quantity(number + 0.0, measure.usualUnit()));
        if ((number != 0 || measure == Measure.TEMPERATURE) && measure != Measure.NUMBER) {
            throw new BadInputException(Numbers.exact(number) + " has no unit; write " + measure.noun() + " such as \""
                    + Numbers.exact(number) + " " + measure.usualSymbol() + "\"");
        }
        return quantity;
    }

    public double si() {
        return unit.toSi(number);
    }

    /** Reads back to the same bits. */
    @Override
    public String toString() {
        return (Numbers.exact(number) + " " + unit.symbol()).strip();
    }

    private static Quantity finite(Quantity quantity) {
        if (!Double.isFinite(quantity.si())) {
            throw new BadInputException("the number must be finite");
        }
        return quantity;
    }

    private static String withDecimalPoint(String written, String text) {
        String digits = written.replaceAll("[ '’_]", "");
        if (digits.matches("[1-9]\\d{0,2},\\d{3}")) {
            throw new BadInputException(Wording.quote(text) + " is ambiguous; write " + digits.replace(",", "") + " or "
                    + digits.replace(',', '.'));
        }
        if (digits.matches("\\d*[.,]?\\d*")) {
            return digits.replace(',', '.');
        }
        if (digits.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?")) {
            return digits.replace(",", "");
        }
        if (digits.matches("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?")) {
            return digits.replace(".", "").replace(',', '.');
        }
        throw new BadInputException(Wording.quote(text) + " has a malformed number; write it like 1250.5");
    }

    private static String example(Measure measure) {
        return "expected " + measure.noun() + " such as "
                + (measure == Measure.NUMBER ? "2.5" : "\"2.5 " + measure.usualSymbol() + "\"");
    }
}
