package tribopt.optimize.methods.internal.local;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.RealBox;

/**
 * A linear model of several values around a point of a {@link RealBox}, by one-sided differences.
 *
 * @param gradients for each value, along each coordinate
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
record Linearization(double[] at, double[] values, double[][] gradients) {

    /**
     * A difference that would leave the box, or meets a design without values, is taken the other way.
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
        double sum = 0;
        for (int axis = 0; axis < at.length; axis++) {
            sum += gradients[value][axis] * (coordinates[axis] - at[axis]);
        }
        return values[value] + sum;
    }

    static Linearization read(StateReader in) {
        return new Linearization(
                in.getDoubles(),
                in.getDoubles(),
                in.getList(StateReader::getDoubles).toArray(double[][]::new));
    }

    void write(StateWriter out) {
        out.putDoubles(at).putDoubles(values).putList(List.of(gradients), (row, item) -> item.putDoubles(row));
    }

    double gradientNorm(int value) {
        return Math.sqrt(Vectors.dot(gradients[value], gradients[value]));
    }

    private static boolean fits(double coordinate) {
        return coordinate >= 0 && coordinate <= 1;
    }

    private static double[] shifted(RealBox box, double[] at, int axis, double step) {
        return box.point(at, axis, at[axis] + step);
    }
}
