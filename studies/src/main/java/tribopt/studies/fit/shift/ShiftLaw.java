package tribopt.studies.fit.shift;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import tribopt.studies.fit.Constants;
import tribopt.studies.fit.Figures;
import tribopt.studies.units.Measure;

/** By how much the material's time runs slower at a temperature than at the reference. */
sealed interface ShiftLaw {
    /** In J/(mol K). */
    double GAS_CONSTANT = 8.314462618;

    /** The logarithm of that factor, to the base 10. */
    double decades(double temperature);

    /** The same law about another temperature, rounded as it is printed. */
    ShiftLaw about(double temperature);

    String kind();

    Constants constants();

    record Arrhenius(double reference, double energy) implements ShiftLaw {
        static Arrhenius fit(double reference, double[] temperatures, double[] decades) {
            return new Arrhenius(reference, scale(new Arrhenius(reference, 1), temperatures, decades));
        }

        @Override
        public double decades(double temperature) {
            return energy * (1 / temperature - 1 / reference) / (GAS_CONSTANT * Math.log(10));
        }

        @Override
        public ShiftLaw about(double temperature) {
            return new Arrhenius(temperature, Figures.round(energy, Figures.USUAL));
        }

        @Override
        public String kind() {
            return "arrhenius";
        }

        @Override
        public Constants constants() {
            return new Constants()
                    .word("kind", kind())
                    .number("reference", reference, Measure.TEMPERATURE)
                    .number("energy", energy, Measure.MOLAR_ENERGY);
        }
    }

    /** The law of Williams, Landel and Ferry. It has a pole at c2 below the reference. */
    record Wlf(double reference, double c1, double c2) implements ShiftLaw {
        /** The least and the greatest distance of the pole below the coldest test, in kelvin. */
        private static final double NEAREST = 1;

        private static final double FARTHEST = 2000;

        /** The temperatures rise. */
        static Wlf fit(double reference, double[] temperatures, double[] decades) {
            DoubleFunction<Wlf> withPole = logDistance -> {
                double c2 = reference - temperatures[0] + Math.exp(logDistance);
                return new Wlf(reference, scale(new Wlf(reference, 1, c2), temperatures, decades), c2);
            };
            return withPole.apply(new BrentOptimizer(1e-9, 1e-9)
                    .optimize(
                            new MaxEval(1000),
                            new UnivariateObjectiveFunction(
                                    pole -> withPole.apply(pole).rmsError(temperatures, decades)),
                            GoalType.MINIMIZE,
                            new SearchInterval(Math.log(NEAREST), Math.log(FARTHEST)))
                    .getPoint());
        }

        @Override
        public double decades(double temperature) {
            return -c1 * (temperature - reference) / (c2 + temperature - reference);
        }

        @Override
        public ShiftLaw about(double temperature) {
            double moved = c2 + temperature - reference;
            return new Wlf(
                    temperature, Figures.round(c1 * c2 / moved, Figures.USUAL), Figures.round(moved, Figures.USUAL));
        }

        @Override
        public String kind() {
            return "wlf";
        }

        @Override
        public Constants constants() {
            return new Constants()
                    .word("kind", kind())
                    .number("reference", reference, Measure.TEMPERATURE)
                    .number("c1", c1, Measure.NUMBER)
                    .number("c2", c2, Measure.TEMPERATURE_DIFFERENCE);
        }
    }

    /** In decades. */
    default double rmsError(double[] temperatures, double[] measured) {
        return Math.sqrt(IntStream.range(0, measured.length)
                .mapToDouble(test -> Math.pow(decades(temperatures[test]) - measured[test], 2))
                .average()
                .orElseThrow());
    }

    /** The factor on a law that fits best, by least squares. */
    private static double scale(ShiftLaw shape, double[] temperatures, double[] measured) {
        double products = 0;
        double squares = 0;
        for (int test = 0; test < measured.length; test++) {
            products += shape.decades(temperatures[test]) * measured[test];
            squares += Math.pow(shape.decades(temperatures[test]), 2);
        }
        return products / squares;
    }
}
