package tribopt.optimize.methods;

import java.util.Arrays;
import java.util.function.Function;

/**
 * A linear model of several values around a point of a {@link Slice}, by forward differences.
 *
 * @param slopes for each value, along each coordinate
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
record Tangent(double[] at, double[] values, double[][] slopes) {

    /**
     * A difference that would leave the box, or meets a design without values, is taken backwards.
     *
     * @param valuesOf gives an empty array where a rating has no values
     */
    static Tangent measure(Rater rater, Slice slice, Member centre, double step, Function<Rating, double[]> valuesOf) {
        double[] at = slice.coordinates(centre.point());
        double[] values = valuesOf.apply(centre.rating());
        double[] steps = new double[at.length];
        Arrays.setAll(steps, axis -> fits(at[axis] + step) ? step : -step);
        double[][] points = new double[at.length][];
        Arrays.setAll(points, axis -> shifted(slice, at, axis, steps[axis]));
        Rating[] ratings = rater.rate(points);
        double[][] slopes = new double[values.length][at.length];
        for (int axis = 0; axis < at.length; axis++) {
            double[] beside = valuesOf.apply(ratings[axis]);
            if (beside.length == 0 && fits(at[axis] - steps[axis])) {
                steps[axis] = -steps[axis];
                beside = valuesOf.apply(
                        rater.member(shifted(slice, at, axis, steps[axis])).rating());
            }
            for (int value = 0; value < beside.length; value++) {
                double slope = (beside[value] - values[value]) / steps[axis];
                slopes[value][axis] = Double.isFinite(slope * slope) ? slope : 0;
            }
        }
        return new Tangent(at, values, slopes);
    }

    double predict(int value, double[] coordinates) {
        return values[value] + Vectors.dot(slopes[value], Vectors.minus(coordinates, at));
    }

    double steepness(int value) {
        return Math.sqrt(Vectors.dot(slopes[value], slopes[value]));
    }

    private static boolean fits(double coordinate) {
        return coordinate >= 0 && coordinate <= 1;
    }

    private static double[] shifted(Slice slice, double[] at, int axis, double step) {
        double[] coordinates = at.clone();
        coordinates[axis] += step;
        return slice.point(coordinates);
    }
}
