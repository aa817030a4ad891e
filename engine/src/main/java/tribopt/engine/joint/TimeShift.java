package tribopt.engine.joint;

import tribopt.engine.Require;

/** Time-temperature superposition: at a temperature T, in kelvin, the creep kernel is Γ(t / s) / s. */
public sealed interface TimeShift {
    TimeShift NONE = new Arrhenius(1, 0);

    /** ln s. */
    double logSlowing(double temperature);

    /** Williams, Landel and Ferry: log₁₀ s = −c1 (T − reference) / (c2 + T − reference). Below its pole, nothing creeps. */
    record Wlf(double reference, double c1, double c2) implements TimeShift {
        public Wlf {
            Require.positive("reference", reference);
            Require.positive("c1", c1);
            Require.positive("c2", c2);
        }

        @Override
        public double logSlowing(double temperature) {
            double rise = temperature - reference;
            return c2 + rise > 0 ? -Math.log(10) * c1 * rise / (c2 + rise) : Double.POSITIVE_INFINITY;
        }
    }

    /** ln s = energy (1 / T − 1 / reference) / R, with the activation energy in J/mol. */
    record Arrhenius(double reference, double energy) implements TimeShift {
        private static final double GAS_CONSTANT = 8.314462618;

        public Arrhenius {
            Require.positive("reference", reference);
            Require.notNegative("energy", energy);
        }

        @Override
        public double logSlowing(double temperature) {
            return energy * (1 / temperature - 1 / reference) / GAS_CONSTANT;
        }
    }
}
