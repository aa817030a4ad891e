package tribopt.studies.outline;

import java.util.Arrays;

/** A closed polygon on the map (θ cos φ, θ sin φ), with the insert to its left. */
@SuppressWarnings("ArrayRecordComponent") // Made for each design, and never changed.
public record Loop(double[] x, double[] y) {
    /** Angles are given in whole steps of this share of a degree, so that a study file holds them exactly. */
    private static final double STEPS_A_DEGREE = 1e4;

    public int size() {
        return x.length;
    }

    /** Rounded down, so that the corner stays within its limit. */
    public double polarDegrees(int corner) {
        double polar = Math.sqrt(x[corner] * x[corner] + y[corner] * y[corner]);
        return Math.max(0, Math.floor(Math.toDegrees(polar) * STEPS_A_DEGREE - 1e-3)) / STEPS_A_DEGREE;
    }

    public double azimuthDegrees(int corner) {
        return Math.rint(Math.toDegrees(Math.atan2(y[corner], x[corner])) * STEPS_A_DEGREE) / STEPS_A_DEGREE + 0.0;
    }

    /** On the map; negative for a hole. */
    double area() {
        double twice = 0;
        for (int from = 0; from < size(); from++) {
            int to = (from + 1) % size();
            twice += x[from] * y[to] - x[to] * y[from];
        }
        return twice / 2;
    }

    /** With each corner cut off, as by Chaikin, where the loop turns by more than that angle. Itself if none does. */
    Loop withCornersCut(double mostTurn) {
        double leastCosine = Math.cos(mostTurn);
        double[] cutX = new double[2 * size()];
        double[] cutY = new double[2 * size()];
        int count = 0;
        for (int at = 0; at < size(); at++) {
            int before = (at + size() - 1) % size();
            int after = (at + 1) % size();
            double inX = x[at] - x[before];
            double inY = y[at] - y[before];
            double outX = x[after] - x[at];
            double outY = y[after] - y[at];
            double in = Math.sqrt(inX * inX + inY * inY);
            double out = Math.sqrt(outX * outX + outY * outY);
            double cut = inX * outX + inY * outY < leastCosine * in * out ? Math.min(in, out) / 4 : 0;
            cutX[count] = x[at] - cut * inX / in;
            cutY[count++] = y[at] - cut * inY / in;
            if (cut > 0) {
                cutX[count] = x[at] + cut * outX / out;
                cutY[count++] = y[at] + cut * outY / out;
            }
        }
        return count == size() ? this : new Loop(Arrays.copyOf(cutX, count), Arrays.copyOf(cutY, count));
    }
}
