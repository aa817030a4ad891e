package tribopt.engine.joint.internal.stepping;

import tribopt.engine.joint.Effect;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Transient;

/**
 * How friction changes with time at a given pressure. Where the torque is affine in one function of time, the trend, and
 * leaves the pressure alone, cycles can be jumped over at the pace of creep and the trend put back exactly.
 */
enum FrictionTrend {
    /** There is none, or it moves the ball, and so counts in the drift. */
    NONE,
    /** e^(−t / the time of running in). */
    RUN_IN,
    /** t, for a polynomial law of first degree in it. */
    LINEAR,
    /** Every cycle must be integrated. */
    UNKNOWN;

    static FrictionTrend of(JointDesign design) {
        Friction friction = design.friction();
        boolean runsIn = friction.runIn().ratio() != 1;
        boolean pushes = design.has(Effect.FrictionInBalance.class);
        if (!friction.lawDependsOnTime()) {
            return runsIn && !pushes ? RUN_IN : NONE;
        }
        boolean isLinear = !runsIn && !pushes;
        if (friction.law() instanceof FrictionLaw.Polynomial law) {
            for (int index = 0; index < law.terms().size(); index++) {
                isLinear &= law.terms().get(index).timePower() <= 1;
            }
        }
        return isLinear ? LINEAR : UNKNOWN;
    }

    boolean isSeparate() {
        return this == RUN_IN || this == LINEAR;
    }

    double at(Transient runIn, double time) {
        return this == RUN_IN ? Math.exp(-time / runIn.time()) : time;
    }

    /** At {@code time} into a cycle that starts at the trend {@code atStart}. */
    double later(Transient runIn, double atStart, double time) {
        return this == RUN_IN ? atStart * Math.exp(-time / runIn.time()) : atStart + time;
    }

    /** The mean over the starts of that many cycles, which need not be a whole number. */
    double mean(Transient runIn, double firstStart, double cycles, double period) {
        if (this != RUN_IN) {
            return firstStart + (cycles - 1) * period / 2;
        }
        double span = period / runIn.time();
        return at(runIn, firstStart) * Math.expm1(-span * cycles) / (cycles * Math.expm1(-span));
    }
}
