package tribopt.engine.joint;

import java.util.List;
import tribopt.engine.Require;

/** The coefficient of friction μ against local pressure p, sliding speed v and time t. */
public sealed interface FrictionLaw {

    /** μp, which is finite at p = 0 even where μ is not. */
    double shear(double localPressure, double slidingSpeed, double elapsed);

    record Constant(double mu) implements FrictionLaw {
        public Constant {
            Require.notNegative("mu", mu);
        }

        @Override
        public double shear(double localPressure, double slidingSpeed, double elapsed) {
            return mu * localPressure;
        }
    }

    /** μ = muHigh + (muLow − muHigh) / (1 + p / pressure). */
    record Hyperbolic(double muLow, double muHigh, double pressure) implements FrictionLaw {
        public Hyperbolic {
            Require.notNegative("muLow", muLow);
            Require.notNegative("muHigh", muHigh);
            Require.positive("pressure", pressure);
        }

        @Override
        public double shear(double localPressure, double slidingSpeed, double elapsed) {
            return (muHigh + (muLow - muHigh) / (1 + localPressure / pressure)) * localPressure;
        }
    }

    /** μ = mu · (p / pressure)^(−exponent). */
    record Power(double mu, double pressure, double exponent) implements FrictionLaw {
        public Power {
            Require.notNegative("mu", mu);
            Require.positive("pressure", pressure);
            Require.between("exponent", exponent, 0, Math.nextDown(1.0));
        }

        @Override
        public double shear(double localPressure, double slidingSpeed, double elapsed) {
            return mu * pressure * Math.pow(localPressure / pressure, 1 - exponent);
        }
    }

    /** μ = Σ coefficient · (p / pressure)^i (v / speed)^j (t / time)^k. */
    record Polynomial(double pressure, double speed, double time, List<Term> terms) implements FrictionLaw {
        public Polynomial {
            Require.positive("pressure", pressure);
            Require.positive("speed", speed);
            Require.positive("time", time);
            terms = List.copyOf(terms);
        }

        @Override
        public double shear(double localPressure, double slidingSpeed, double elapsed) {
            double mu = 0;
            for (int index = 0; index < terms.size(); index++) {
                mu += valueOf(terms.get(index), localPressure, slidingSpeed, elapsed);
            }
            return mu * localPressure;
        }

        /** One term's part of μ. */
        public double valueOf(Term term, double localPressure, double slidingSpeed, double elapsed) {
            return term.coefficient
                    * power(localPressure / pressure, term.pressurePower)
                    * power(slidingSpeed / speed, term.speedPower)
                    * power(elapsed / time, term.timePower);
        }

        private static double power(double base, int exponent) {
            return exponent == 0 ? 1 : exponent == 1 ? base : Math.pow(base, exponent);
        }
    }

    /** One term of a {@link Polynomial}. */
    record Term(double coefficient, int pressurePower, int speedPower, int timePower) {
        public Term {
            Require.finite("coefficient", coefficient);
            Require.notNegative("pressurePower", pressurePower);
            Require.notNegative("speedPower", speedPower);
            Require.notNegative("timePower", timePower);
        }
    }
}
