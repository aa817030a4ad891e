package tribopt.engine.joint;

import tribopt.engine.Require;

/**
 * A friction law and the two factors that may multiply it.
 *
 * @param slowRatio μ at rest over μ at speed: the factor is 1 − (1 − slowRatio) e^(−v / slowSpeed)
 * @param runIn the factor against the time since the duty began
 */
public record Friction(FrictionLaw law, double slowRatio, double slowSpeed, Transient runIn) {
    public Friction {
        Require.notNegative("slowRatio", slowRatio);
        Require.positive("slowSpeed", slowSpeed);
    }

    /** The law alone. */
    public static Friction of(FrictionLaw law) {
        return new Friction(law, 1, 1, Transient.NONE);
    }

    /** The factor for slow sliding. */
    public double slowFactor(double slidingSpeed) {
        return slowRatio == 1 ? 1 : 1 - (1 - slowRatio) * Math.exp(-slidingSpeed / slowSpeed);
    }

    /** μp, with both factors. */
    public double shear(double pressure, double slidingSpeed, double elapsed) {
        return law.shear(pressure, slidingSpeed, elapsed) * slowFactor(slidingSpeed) * runIn.factorAt(elapsed);
    }

    public boolean lawDependsOnTime() {
        if (law instanceof FrictionLaw.Polynomial polynomial) {
            for (int index = 0; index < polynomial.terms().size(); index++) {
                if (polynomial.terms().get(index).timePower() > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    public boolean dependsOnSpeed() {
        return slowRatio != 1 || lawDependsOnSpeed();
    }

    public boolean lawDependsOnSpeed() {
        if (law instanceof FrictionLaw.Polynomial polynomial) {
            for (int index = 0; index < polynomial.terms().size(); index++) {
                if (polynomial.terms().get(index).speedPower() > 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
