package tribopt.studies.units;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers the same way in every locale and on every JDK. */
public final class Numbers {

    private static final MathContext CONVERTED = new MathContext(15);

    private Numbers() {}

    /** For people: that many significant figures at most, though whole digits are kept. */
    public static String rounded(double value, int figures) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "none" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal exact = new BigDecimal(value);
        int wholeDigits = exact.precision() - exact.scale();
        return text(exact.round(new MathContext(wholeDigits > 7 ? figures : Math.max(figures, wholeDigits))));
    }

    /** For files: a short text that reads back to the same bits. The value must be finite. */
    public static String exact(double value) {
        // Double.toString gives other digits on JDK 17 than on later ones.
        return text(new BigDecimal(NumberOutput.toString(value, true)));
    }

    /** For files: a finite value in that unit, less the last digits, which only show the rounding of its conversion. */
    public static String converted(double value, Unit unit) {
        BigDecimal shortest = new BigDecimal(NumberOutput.toString(value, true));
        return text(unit.numerator() == unit.denominator() && unit.zero() == 0 ? shortest : shortest.round(CONVERTED));
    }

    /** A finite value without the last two digits, which arithmetic has blurred: 0.3 for 0.1 + 0.2. */
    public static double withoutRounding(double value) {
        return Double.isFinite(value) ? new BigDecimal(value).round(CONVERTED).doubleValue() : value;
    }

    /** A share as a percentage: "99.2%". */
    public static String percent(double share, int figures) {
        return rounded(100 * share, figures) + "%";
    }

    /** "4.2 s", "3 min 20 s", "7 h 05 min". */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return rounded(seconds, 2) + " s";
        }
        return whole < 3600
                ? String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d h %02d min", whole / 3600, whole / 60 % 60);
    }

    private static String text(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return bare.signum() == 0 || (exponent >= -4 && exponent < 9)
                ? bare.toPlainString()
                : bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
