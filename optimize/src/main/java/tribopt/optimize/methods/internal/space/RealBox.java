package tribopt.optimize.methods.internal.space;

import tribopt.optimize.Dimension;
import tribopt.optimize.methods.internal.numeric.Vectors;

/** The real variables that have an effect at a point, as a box of their own, with everything else held. */
public final class RealBox {
    private final double[] base;
    private final int[] reals;

    public RealBox(Subspace subspace, double[] base) {
        this.base = base;
        reals = subspace.active(Dimension.Real.class, base);
    }

    public int size() {
        return reals.length;
    }

    public double[] coordinates(double[] point) {
        double[] coordinates = new double[reals.length];
        for (int axis = 0; axis < reals.length; axis++) {
            coordinates[axis] = point[reals[axis]];
        }
        return coordinates;
    }

    /** Coordinates beyond the box go to its faces; one that is NaN stays at the base. */
    public double[] point(double[] coordinates) {
        double[] point = base.clone();
        for (int axis = 0; axis < reals.length; axis++) {
            if (!Double.isNaN(coordinates[axis])) {
                point[reals[axis]] = Vectors.clamp(coordinates[axis], 0, 1);
            }
        }
        return point;
    }

    /** The same as {@link #point(double[])} with one coordinate replaced. */
    public double[] point(double[] coordinates, int axis, double value) {
        double[] point = point(coordinates);
        point[reals[axis]] = Vectors.clamp(value, 0, 1);
        return point;
    }
}
