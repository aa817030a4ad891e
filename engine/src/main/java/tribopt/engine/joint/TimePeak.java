package tribopt.engine.joint;

/** The largest value of a series in time, between even steps too. */
final class TimePeak {
    private double peak;
    private double beforeLast;
    private double last;
    private int evenRun;

    void clear() {
        peak = Double.NEGATIVE_INFINITY;
        evenRun = 0;
    }

    /** Ends the run of samples that may be interpolated. */
    void skip() {
        evenRun = 0;
    }

    /** {@code even} says that a regular step in a smooth stretch led here. */
    void add(double value, boolean even) {
        evenRun = even ? evenRun + 1 : 1;
        if (value > peak) {
            peak = value;
        }
        // The test spares the divisions wherever the vertex lies outside the three points.
        double bend = 2 * last - beforeLast - value;
        if (evenRun >= 3 && bend > 0 && Math.abs(value - beforeLast) < 2 * bend) {
            peak = Math.max(peak, Parabola.top(1, 1, beforeLast, last, value));
        }
        beforeLast = last;
        last = value;
    }

    /** −∞ before the first sample. */
    double value() {
        return peak;
    }
}
