package tribopt.engine.joint.internal.contact;

import tribopt.engine.joint.Effect;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.internal.simd.ColumnLoops;
import tribopt.engine.joint.internal.simd.Field;
import tribopt.engine.joint.internal.simd.ShearSums;
import tribopt.engine.joint.internal.simd.StepUpdate;

/** The friction law at each column: its weights about the current axis, and μ where no loop has the law built in. */
final class FrictionCoefficient {
    /** On the axis the shear has no direction; a lever below this counts as none. */
    private static final double LEAST_LEVER = 1e-5;
    /** The slope of a power law is infinite where contact ends, so it is taken at no less than this share of the peak. */
    private static final double LEAST_SLOPE_PRESSURE = 0.01;

    /** The least μ in contact at the latest instant; only a polynomial law can make it negative. */
    double leastMu;
    /** The slope of the latest {@link #sumTorque} against time, from the terms that are linear in it. */
    double sumRate;

    private final Layer layer;
    private boolean slows;
    private boolean inBalance;

    FrictionCoefficient(Layer layer) {
        this.layer = layer;
    }

    void clear(JointDesign design, ShearSums shear) {
        leastMu = 0;
        slows = design.friction().slowRatio() != 1;
        inBalance = design.has(Effect.FrictionInBalance.class);
        boolean builtIn = isBuiltIn(design.friction().law());
        shear.dragField = slows ? Field.DRAG : Field.INVERSE_LEVER;
        shear.muField = builtIn ? Field.ONE : Field.SHEAR;
        shear.slopeField = builtIn ? Field.ONE : Field.SHEAR_SLOPE;
        shear.slopeScale = design.friction().law() instanceof FrictionLaw.Power law ? 1 - law.exponent() : 1;
    }

    static boolean isBuiltIn(FrictionLaw law) {
        return law instanceof FrictionLaw.Hyperbolic || law instanceof FrictionLaw.Constant;
    }

    /** Gives the loops a law that is built in, or else the factor on the field that {@link #tabulate} writes. */
    void setLaw(FrictionLaw law, double unit) {
        StepUpdate update = layer.update;
        update.knee = 1;
        update.excess = 0;
        if (law instanceof FrictionLaw.Hyperbolic hyperbolic) {
            update.knee = hyperbolic.pressure() / unit;
            update.high = hyperbolic.muHigh();
            update.excess = (hyperbolic.muLow() - hyperbolic.muHigh()) * update.knee;
        } else if (law instanceof FrictionLaw.Power power) {
            update.high = power.mu() * Math.pow(power.pressure() / unit, power.exponent());
        } else {
            update.high = law instanceof FrictionLaw.Constant constant ? constant.mu() : -1;
        }
    }

    void turnTo(Instant instant) {
        ColumnLoops loops = layer.loops;
        loops.turn(layer.shape, instant.axisX, instant.axisY, instant.axisZ);
        loops.combine(slows ? Field.FULL_ARM : Field.ARM, 1, Field.LEVER, Field.AREA, 0, Field.ONE);
        if (inBalance) {
            loops.invert(Field.INVERSE_LEVER, Field.LEVER, LEAST_LEVER);
        }
    }

    void setSpeed(Friction friction, double equatorSpeed) {
        if (slows) {
            ColumnLoops loops = layer.loops;
            double change = friction.slowRatio() - 1;
            loops.exp(Field.ARM, -equatorSpeed / friction.slowSpeed(), Field.LEVER);
            if (inBalance) {
                loops.combine(Field.DRAG, change, Field.ARM, Field.INVERSE_LEVER, 1, Field.INVERSE_LEVER);
            }
            loops.combine(Field.ARM, change, Field.ARM, Field.FULL_ARM, 1, Field.FULL_ARM);
        }
    }

    /**
     * Writes μ to SHEAR, or the slope of μ |p| to SHEAR_SLOPE, less the factors of {@link #setLaw} and {@link #clear}.
     *
     * @param pressure the field that holds compliance · |pressure|, whose largest value is {@code highest}
     */
    void tabulate(
            FrictionLaw law,
            int target,
            int pressure,
            double highest,
            double unit,
            double equatorSpeed,
            double elapsed) {
        ColumnLoops loops = layer.loops;
        if (law instanceof FrictionLaw.Power power) {
            loops.log(target, pressure, 1e-30 + (target == Field.SHEAR ? 0 : LEAST_SLOPE_PRESSURE * highest));
            loops.exp(target, -power.exponent(), target);
        } else if (law instanceof FrictionLaw.Polynomial polynomial) {
            if (highest < 1e-30) {
                loops.fill(target, 0);
            } else {
                sumTerms(polynomial, target, pressure, highest, unit, equatorSpeed, elapsed);
            }
        }
    }

    /** Σ ARM · μ · |pressure| at the end of the step, term by term. μ itself is built only where it may be negative. */
    double sumTorque(FrictionLaw.Polynomial law, double unit, double equatorSpeed, double elapsed) {
        StepUpdate update = layer.update;
        double sum = 0;
        double floor = 0;
        sumRate = 0;
        leastMu = 0;
        for (int index = 0; index < law.terms().size() && update.highest >= 1e-30; index++) {
            FrictionLaw.Term term = law.terms().get(index);
            double size = law.valueOf(term, unit * update.highest, equatorSpeed, elapsed);
            double moment = moment(term.pressurePower(), term.speedPower());
            floor += term.pressurePower() + term.speedPower() == 0 ? size : Math.min(0, size);
            sum += size * moment;
            sumRate += term.timePower() == 1 ? law.valueOf(term, unit * update.highest, equatorSpeed, 1) * moment : 0;
        }
        if (floor < 0) {
            sumTerms(law, Field.SHEAR, update.sizeField, update.highest, unit, equatorSpeed, elapsed);
            findLeastMu(update.sizeField);
        }
        return sum;
    }

    /** Σ ARM · |pressure| · (|pressure| / its highest)^pressurePower · LEVER^speedPower. */
    private double moment(int pressurePower, int speedPower) {
        StepUpdate update = layer.update;
        int factors = pressurePower + speedPower;
        if (factors == 0) {
            // The step's own pass has this sum, times the −1 that setLaw gave it.
            return -update.friction;
        }
        int product = update.sizeField;
        for (int factor = 0; factor < factors - 1; factor++) {
            boolean isPressure = factor < pressurePower;
            int field = isPressure ? update.sizeField : Field.LEVER;
            layer.loops.combine(Field.SCRATCH, isPressure ? 1 / update.highest : 1, field, product, 0, Field.ONE);
            product = Field.SCRATCH;
        }
        return speedPower > 0
                ? layer.loops.sum(Field.ARM, product, Field.LEVER)
                : layer.loops.sum(Field.ARM, product, update.sizeField) / update.highest;
    }

    /** Builds −μ, with powers of the pressure over its highest so that they stay in range. */
    private void sumTerms(
            FrictionLaw.Polynomial law,
            int target,
            int pressure,
            double highest,
            double unit,
            double equatorSpeed,
            double elapsed) {
        ColumnLoops loops = layer.loops;
        double constant = 0;
        int sum = Field.ONE;
        for (int index = 0; index < law.terms().size(); index++) {
            FrictionLaw.Term term = law.terms().get(index);
            double size = law.valueOf(term, unit * highest, equatorSpeed, elapsed);
            size *= target == Field.SHEAR ? 1 : 1 + term.pressurePower();
            int factors = term.pressurePower() + term.speedPower();
            constant += factors == 0 ? size : 0;
            int product = Field.ONE;
            for (int factor = 0; factor < factors; factor++) {
                int field = factor < term.pressurePower() ? pressure : Field.LEVER;
                double scale = factor < term.pressurePower() ? 1 / highest : 1;
                if (factor < factors - 1) {
                    loops.combine(Field.SCRATCH, scale, product, field, 0, Field.ONE);
                    product = Field.SCRATCH;
                } else {
                    loops.combine(target, -size * scale, product, field, sum == Field.ONE ? 0 : 1, sum);
                    sum = target;
                }
            }
        }
        loops.combine(target, -constant, Field.ONE, Field.ONE, sum == Field.ONE ? 0 : 1, sum);
    }

    private void findLeastMu(int pressure) {
        ColumnLoops loops = layer.loops;
        loops.combine(Field.SCRATCH, 1, Field.SHEAR, pressure, 0, Field.ONE);
        if (loops.largest(Field.SCRATCH) > 0) {
            for (int node = 0; loops.place(node) < loops.end; node++) {
                leastMu = Math.min(leastMu, loops.get(pressure, node) > 0 ? -loops.get(Field.SHEAR, node) : 0);
            }
        }
    }
}
