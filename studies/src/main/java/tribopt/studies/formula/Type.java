package tribopt.studies.formula;

import java.util.Optional;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Powers;
import tribopt.studies.units.Quantity;

/**
 * What is known of a value before any design is solved.
 *
 * @param mayHideRadians whether it may count radians without saying so, as {@code pi / 4} and {@code width / radius} do
 * @param isContinuous whether it follows a range without steps, or a tolerance, and so cannot be a whole number
 * @param constant its SI value if that is the same in every design, and otherwise NaN
 */
public record Type(Powers powers, boolean mayHideRadians, Scale scale, boolean isContinuous, double constant) {
    /** How a value stands to the scale of temperatures, on which 10 degC + 10 degC is not 20 degC. */
    public enum Scale {
        /** No temperature, or one in kelvin that could be either of the next two. */
        NONE,
        TEMPERATURE,
        DIFFERENCE,
        /** Two temperatures added, which makes sense only on the way to their mean. */
        SUM
    }

    static final Type PI = new Type(Powers.NONE, true, Scale.NONE, false, Math.PI);

    /** Of a key or an output of a model. */
    static Type of(Measure measure) {
        Scale scale = measure == Measure.TEMPERATURE ? Scale.TEMPERATURE : Scale.NONE;
        return new Type(measure.powers(), measure == Measure.RATE, scale, false, Double.NaN);
    }

    static Type of(Quantity quantity, Measure measure) {
        return of(measure).fixedAt(quantity.si());
    }

    public boolean isConstant() {
        return !Double.isNaN(constant);
    }

    /** The measure in which people expect it: a radius times an angle is a length. */
    public Measure measure() {
        if (powers.equals(Measure.TEMPERATURE.powers())) {
            return scale == Scale.TEMPERATURE ? Measure.TEMPERATURE : Measure.TEMPERATURE_DIFFERENCE;
        }
        if (powers.equals(Measure.RATE.powers()) && mayHideRadians) {
            return Measure.RATE;
        }
        Optional<Measure> named = Measure.find(powers);
        return named.orElseGet(() -> Measure.of(powers.withoutAngle()));
    }

    Type fixedAt(double value) {
        return new Type(powers, mayHideRadians, scale, false, value);
    }

    Type varying(boolean continuously) {
        return new Type(powers, mayHideRadians, scale, continuously, Double.NaN);
    }

    /** Zero needs no unit. */
    boolean isBareZero() {
        return constant == 0 && powers.equals(Powers.NONE);
    }

    boolean isPlainOrAngle() {
        return powers.withoutAngle().equals(Powers.NONE);
    }
}
