package tribopt.engine.joint.internal.mesh;

/** Interpolation between three samples. */
public final class Parabola {
    private Parabola() {}

    /** The value at a place of the parabola through three points. */
    public static double at(double[] places, double place, double first, double second, double third) {
        double slope = (second - first) / (places[1] - places[0]);
        double bend = ((third - second) / (places[2] - places[1]) - slope) / (places[2] - places[0]);
        return first + (place - places[0]) * (slope + (place - places[1]) * bend);
    }

    /** The largest value, between its outer points, of the parabola through three points with the given gaps. */
    public static double top(double gapBefore, double gapAfter, double before, double middle, double after) {
        double slopeBefore = (middle - before) / gapBefore;
        double slopeAfter = (after - middle) / gapAfter;
        double bend = (slopeAfter - slopeBefore) / (gapBefore + gapAfter);
        double slope = slopeBefore + bend * gapBefore;
        if (bend < 0 && slope - 2 * bend * gapBefore > 0 && slope + 2 * bend * gapAfter < 0) {
            return middle - slope * slope / (4 * bend);
        }
        return Math.max(middle, Math.max(before, after));
    }
}
