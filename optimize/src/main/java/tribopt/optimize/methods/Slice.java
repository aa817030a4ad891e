package tribopt.optimize.methods;

import java.util.Arrays;
import tribopt.optimize.Dimension;

/** The real variables that have an effect at a point, as a box of their own, with everything else held. */
final class Slice {
    private final double[] base;
    private final int[] reals;

    Slice(Region region, double[] base) {
        this.base = base;
        reals = region.active(Dimension.Real.class, base);
    }

    int size() {
        return reals.length;
    }

    double[] coordinates(double[] point) {
        return Arrays.stream(reals).mapToDouble(index -> point[index]).toArray();
    }

    /** Coordinates beyond the box go to its faces; one that is NaN stays at the base. */
    double[] point(double[] coordinates) {
        double[] point = base.clone();
        for (int axis = 0; axis < reals.length; axis++) {
            if (!Double.isNaN(coordinates[axis])) {
                point[reals[axis]] = Vectors.clamp(coordinates[axis], 0, 1);
            }
        }
        return point;
    }
}
