package tribopt.studies.formula;

import java.util.Optional;
import tribopt.studies.formula.Type.Scale;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Powers;

/**
 * Works out the type of an operation, or throws {@link BadInputException} where dimensions do not fit.
 *
 * <p>As in SI, the radian is a plain number, so a radius times an angle is a length. Two slips are still caught: a bare
 * 90 for 90 deg, and turns a second taken for radians a second.
 */
final class Dimensions {
    /** A part of a formula. */
    record Operand(Step step, Type type) {
        String describe() {
            return Wording.quote(step.text()) + " is " + type.measure().noun();
        }
    }

    private static final Powers ANGLE = Measure.ANGLE.powers();
    private static final Powers RATE = Measure.RATE.powers();
    private static final String TURNS_OR_RADIANS =
            "; to say whether it counts turns or radians, multiply or divide by 1 rev or 1 rad";

    private Dimensions() {}

    /** For an operation of one operand, {@code second} is {@code first}. */
    static Type of(Step.Call call, Operand first, Operand second) {
        Operation operation = call.operation();
        Type left = first.type();
        Type right = second.type();
        Type type =
                switch (operation) {
                    case ADD, SUBTRACT, MIN, MAX ->
                        kind(common(call, first, second), hides(left, right), scale(operation, left, right));
                    case MULTIPLY, DIVIDE -> product(operation, first, second);
                    case POWER -> raised(first, plain(call, second).constant());
                    case SQRT -> raised(first, 0.5);
                    case NEGATE, ABS -> left;
                    case ATAN2 -> {
                        common(call, first, second);
                        yield kind(ANGLE, false, Scale.NONE);
                    }
                    case ASIN, ACOS, ATAN -> {
                        plain(call, first);
                        yield kind(ANGLE, false, Scale.NONE);
                    }
                    case EXP, LOG, LOG10, SIN, COS, TAN, SINH, COSH, TANH -> {
                        plain(call, first);
                        yield kind(Powers.NONE, true, Scale.NONE);
                    }
                    case ROUND, FLOOR, CEIL -> rounded(call, first);
                };
        if (!left.isConstant() || !right.isConstant()) {
            boolean isRounded =
                    operation == Operation.ROUND || operation == Operation.FLOOR || operation == Operation.CEIL;
            return type.varying(!isRounded && (left.isContinuous() || right.isContinuous()));
        }
        double value = operation.apply(left.constant(), right.constant());
        if (Double.isNaN(value)) {
            throw new BadInputException("the formula has no value: " + Wording.quote(call.text()) + " "
                    + operation.whyNoValue(left.constant(), right.constant()));
        }
        return type.fixedAt(value);
    }

    /** What a value of that type is multiplied by to be one of that measure: 1, unless turns become radians. */
    static double factor(Type type, Measure wanted) {
        Powers powers = type.powers();
        boolean isDifference = wanted == Measure.TEMPERATURE_DIFFERENCE;
        if (wanted == Measure.TEMPERATURE && type.isBareZero()) {
            throw new BadInputException("a temperature needs its unit, as in 0 degC");
        }
        if (wanted == Measure.TEMPERATURE && type.scale() == Scale.DIFFERENCE) {
            throw new BadInputException("one temperature less another is a difference, but a temperature is needed;"
                    + " write what you take off in K, as in ambient - 10 K");
        }
        if (isDifference && type.scale() == Scale.TEMPERATURE) {
            throw new BadInputException("the formula gives a temperature, but a difference is needed; write it in K");
        }
        if (!type.mayHideRadians() && wanted == Measure.SHAFT_SPEED && powers.equals(RATE)) {
            return 2 * Math.PI;
        }
        if (!type.mayHideRadians() && wanted == Measure.FREQUENCY && powers.equals(Measure.SHAFT_SPEED.powers())) {
            return 1 / (2 * Math.PI);
        }
        Type other = kind(wanted.powers(), false, Scale.NONE);
        if (shared(type, other).isEmpty()) {
            String example = powers.equals(Powers.NONE) && !wanted.powers().equals(ANGLE)
                    ? "; give its numbers their units, as in 2.5 " + wanted.usualSymbol()
                    : hint(type, other);
            throw new BadInputException(
                    "the formula gives " + type.measure().noun() + ", but " + wanted.noun() + " is needed" + example);
        }
        return 1;
    }

    /** What may be asked of a whole formula, whatever it stands for. */
    static void requireMeaning(Type type) {
        if (type.scale() == Scale.SUM) {
            throw new BadInputException("two temperatures cannot be added; write a rise in K, as in ambient + 10 K");
        }
    }

    private static Powers common(Step.Call call, Operand first, Operand second) {
        return shared(first.type(), second.type())
                .orElseThrow(() -> new BadInputException("the dimensions of " + Wording.quote(call.text())
                        + " do not fit: " + first.describe() + ", but " + second.describe()
                        + hint(first.type(), second.type())));
    }

    private static Optional<Powers> shared(Type first, Type second) {
        if (first.powers().equals(second.powers()) || second.isBareZero()) {
            return Optional.of(first.powers());
        }
        if (first.isBareZero()) {
            return Optional.of(second.powers());
        }
        Powers rest = first.powers().withoutAngle();
        if (!rest.equals(second.powers().withoutAngle()) || rest.equals(RATE)) {
            return Optional.empty();
        }
        if (first.powers().equals(ANGLE) || second.powers().equals(ANGLE)) {
            return hides(first, second) ? Optional.of(ANGLE) : Optional.empty();
        }
        return Optional.of(rest);
    }

    private static String hint(Type first, Type second) {
        if (first.isPlainOrAngle() && second.isPlainOrAngle()) {
            return "; write an angle as 90 deg, or divide one by 1 rad for a plain number";
        }
        return first.powers().withoutAngle().equals(second.powers().withoutAngle()) ? TURNS_OR_RADIANS : "";
    }

    private static Scale scale(Operation operation, Type left, Type right) {
        boolean both = left.scale() == Scale.TEMPERATURE && right.scale() == Scale.TEMPERATURE;
        if (operation == Operation.SUBTRACT && right.scale() == Scale.TEMPERATURE) {
            return both ? Scale.DIFFERENCE : left.scale() == Scale.SUM ? Scale.TEMPERATURE : Scale.NONE;
        }
        if (left.scale() == Scale.SUM || right.scale() == Scale.SUM || (both && operation == Operation.ADD)) {
            return Scale.SUM;
        }
        boolean either = left.scale() == Scale.TEMPERATURE || right.scale() == Scale.TEMPERATURE;
        return either ? Scale.TEMPERATURE : Scale.NONE;
    }

    private static Type product(Operation operation, Operand first, Operand second) {
        requireKelvin(first);
        requireKelvin(second);
        Type left = first.type();
        Type right = second.type();
        boolean divides = operation == Operation.DIVIDE;
        Powers powers = bounded(left.powers().times(right.powers(), divides ? -1 : 1));
        boolean mixes = !right.isPlainOrAngle() && (divides || !left.isPlainOrAngle());
        boolean isMean = divides && left.scale() == Scale.SUM && right.powers().equals(Powers.NONE);
        return kind(powers, hides(left, right) || mixes, isMean ? Scale.TEMPERATURE : Scale.NONE);
    }

    private static Type raised(Operand base, double exponent) {
        requireKelvin(base);
        Type type = base.type();
        Optional<Powers> powers = type.powers().raisedTo(exponent);
        if (powers.isEmpty() && !type.isPlainOrAngle()) {
            throw new BadInputException(base.describe() + ", so its power must be a fixed whole number or a simple"
                    + " fraction; for any other, first divide it by its unit, as in (d / (1 mm))^0.145");
        }
        return kind(
                powers.orElse(Powers.NONE),
                type.mayHideRadians() || !type.powers().equals(Powers.NONE),
                Scale.NONE);
    }

    private static Type rounded(Step.Call call, Operand operand) {
        if (!operand.type().powers().equals(Powers.NONE)) {
            throw new BadInputException(call.operation().symbol + " needs a plain number, but " + operand.describe()
                    + "; divide by the step first, as in round(width / (0.5 mm)) * 0.5 mm");
        }
        return kind(Powers.NONE, false, Scale.NONE);
    }

    private static Type plain(Step.Call call, Operand operand) {
        if (!operand.type().isPlainOrAngle()) {
            String what = call.operation() == Operation.POWER ? "an exponent" : call.operation().symbol;
            throw new BadInputException(
                    what + " needs a plain number or an angle, but " + operand.describe() + "; divide it by its unit");
        }
        return operand.type();
    }

    private static void requireKelvin(Operand operand) {
        if (operand.step() instanceof Step.Literal && operand.type().scale() == Scale.TEMPERATURE) {
            throw new BadInputException(Wording.quote(operand.step().text())
                    + " is a point on a scale, and no size; in a product write a difference or an absolute"
                    + " temperature in K");
        }
    }

    private static Powers bounded(Powers powers) {
        return powers.raisedTo(1).orElseThrow(() -> new BadInputException("the powers of the units are too high"));
    }

    private static boolean hides(Type first, Type second) {
        return first.mayHideRadians() || second.mayHideRadians();
    }

    private static Type kind(Powers powers, boolean mayHideRadians, Scale scale) {
        return new Type(powers, mayHideRadians, scale, false, Double.NaN);
    }
}
