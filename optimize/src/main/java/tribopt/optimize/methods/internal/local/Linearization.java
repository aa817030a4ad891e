package tribopt.optimize.methods.internal.local;

import java.util.Arrays;
import java.util.function.Function;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.RealBox;

/**
 * A linear model of several values around a point of a {@link RealBox}, by forward differences.
 *
 * @param gradients for each value, along each coordinate
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
record Linearization(double[] at, double[] values, double[][] gradients) {

    /**
     * A difference that would leave the box, or meets a design without values, is taken backwards.
     *
     * @param valuesOf gives an empty array where a fitness has no values
     */
    static Linearization measure(
            FitnessFunction function,
            RealBox box,
            Individual centre,
            double step,
            Function<Fitness, double[]> valuesOf) {
        double[] at = box.coordinates(centre.point());
        double[] values = valuesOf.apply(centre.fitness());
        double[] steps = new double[at.length];
        Arrays.setAll(steps, axis -> fits(at[axis] + step) ? step : -step);
        double[][] points = new double[at.length][];
        Arrays.setAll(points, axis -> shifted(box, at, axis, steps[axis]));
        Fitness[] fitnesses = function.evaluate(points);
        double[][] gradients = new double[values.length][at.length];
        for (int axis = 0; axis < at.length; axis++) {
            double[] beside = valuesOf.apply(fitnesses[axis]);
            if (beside.length == 0 && fits(at[axis] - steps[axis])) {
                steps[axis] = -steps[axis];
                beside = valuesOf.apply(
                        function.individual(shifted(box, at, axis, steps[axis])).fitness());
            }
            for (int value = 0; value < beside.length; value++) {
                double slope = (beside[value] - values[value]) / steps[axis];
                gradients[value][axis] = Double.isFinite(slope * slope) ? slope : 0;
            }
        }
        return new Linearization(at, values, gradients);
    }

    double predict(int value, double[] coordinates) {
        return values[value] + Vectors.dot(gradients[value], Vectors.minus(coordinates, at));
    }

    double gradientNorm(int value) {
        return Math.sqrt(Vectors.dot(gradients[value], gradients[value]));
    }

    private static boolean fits(double coordinate) {
        return coordinate >= 0 && coordinate <= 1;
    }

    private static double[] shifted(RealBox box, double[] at, int axis, double step) {
        double[] coordinates = at.clone();
        coordinates[axis] += step;
        return box.point(coordinates);
    }
}
