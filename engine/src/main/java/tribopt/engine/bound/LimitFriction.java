package tribopt.engine.bound;

import java.util.List;
import java.util.function.ToIntFunction;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;

/** μ at the pressure limit, and whether no lower pressure has a lower one, on which the bound rests. */
record LimitFriction(Friction friction, double pressure) {
    private static final int PRESSURE_CHECKS = 64;
    private static final int OTHER_CHECKS = 16;

    /** Without run-in, which is the same everywhere and so belongs to an instant's weight. */
    double mu(double slidingSpeed, double time) {
        double slow = 1 - (1 - friction.slowRatio()) * Math.exp(-slidingSpeed / friction.slowSpeed());
        return slow * lawMu(pressure, slidingSpeed, time);
    }

    double runIn(double time) {
        return 1
                - (friction.runIn().ratio() - 1)
                        * Math.expm1(-time / friction.runIn().time());
    }

    boolean dependsOnSpeed() {
        return friction.slowRatio() != 1 || hasPowerOf(FrictionLaw.Term::speedPower);
    }

    boolean dependsOnTime() {
        return hasPowerOf(FrictionLaw.Term::timePower);
    }

    /** Looks over all the speeds and times that occur. Only a polynomial can turn between two checks. */
    boolean isLeastAtLimit(List<State> states, double radius) {
        double fastest = radius * states.stream().mapToDouble(State::spin).max().orElse(0);
        double latest = states.stream().mapToDouble(State::time).max().orElse(0);
        for (int speed = 0; speed <= OTHER_CHECKS; speed++) {
            for (int time = 0; time <= OTHER_CHECKS; time++) {
                if (!isLeastAtLimit(fastest * speed / OTHER_CHECKS, latest * time / OTHER_CHECKS)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isLeastAtLimit(double slidingSpeed, double time) {
        double atLimit = lawMu(pressure, slidingSpeed, time);
        for (int check = 0; check < PRESSURE_CHECKS; check++) {
            double lower = pressure * Math.max(1e-9, (double) check / PRESSURE_CHECKS);
            if (lawMu(lower, slidingSpeed, time) < atLimit * (1 - 1e-12)) {
                return false;
            }
        }
        return atLimit >= 0;
    }

    private double lawMu(double localPressure, double slidingSpeed, double time) {
        return friction.law().shear(localPressure, slidingSpeed, time) / localPressure;
    }

    private boolean hasPowerOf(ToIntFunction<FrictionLaw.Term> power) {
        return friction.law() instanceof FrictionLaw.Polynomial polynomial
                && polynomial.terms().stream().anyMatch(term -> power.applyAsInt(term) > 0);
    }
}
