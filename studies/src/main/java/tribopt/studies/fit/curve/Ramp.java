package tribopt.studies.fit.curve;

import java.util.Arrays;
import tribopt.studies.fit.Misfit;

/** Finds where the load has come on in full, from the shape of a curve whose table does not show the load. */
final class Ramp {
    private static final double LEAST_KINK = 0.01;

    /** What a steep rise at the start of a creep curve is. */
    enum Rise {
        /** It has a kink, or too few rows to tell. */
        RAMP,
        /** It is smooth, but begins at zero: a gentle ramp, or the creep of a very soft material. */
        SMOOTH_FROM_ZERO,
        /** It is smooth, and begins with an instantaneous compliance. */
        CREEP
    }

    private final double[] times;
    private final double[] values;

    Ramp(TestLog log) {
        times = log.times();
        values = log.values();
    }

    /** Judges the rows up to the knee by how well a creep curve can follow them and those just after. */
    Rise judge(int loaded, int knee, double noise) {
        if (knee - loaded < (times[knee] >= 10 * times[loaded] ? 2 : 3) || times[loaded] < 1e-60) {
            return Rise.RAMP;
        }
        int end = knee + 1;
        while (end < times.length
                && (times[end] <= 3 * times[knee] || end < knee + 4)
                && values[end] > 0.9 * values[knee]) {
            end++;
        }
        Curve rise = Curve.of(
                Loading.CREEP, Arrays.copyOfRange(times, loaded, end), Arrays.copyOfRange(values, loaded, end));
        if (Arrays.stream(rise.values()).anyMatch(value -> !(value > 1e-30 && value < 1e30))) {
            return Rise.RAMP;
        }
        Exponentials fitted =
                PronyFitter.best(rise, CurveOptions.USUAL_ERROR, 8).curve();
        Misfit misfit = Misfit.of(rise.values(), row -> fitted.at(rise.times()[row]));
        if (misfit.rms() > Math.max(LEAST_KINK, 1.5 * noise)) {
            return Rise.RAMP;
        }
        return fitted.initial() > 1.2 * PronyFitter.LEAST_INITIAL * values[loaded] ? Rise.CREEP : Rise.SMOOTH_FROM_ZERO;
    }

    /**
     * A true creep curve is concave, so J/t never rises; where it peaks, the load was still coming on. The ramp lasts
     * while the curve rises faster than √t, or much faster than it does just after.
     */
    int creepKnee(int loaded) {
        int knee = loaded;
        for (int row = loaded; row < times.length; row++) {
            knee = values[row] / times[row] > 1.1 * values[knee] / times[knee] ? row : knee;
        }
        for (int row = knee; row < times.length && overRoot(row) > 0.9 * overRoot(knee); row++) {
            knee = overRoot(row) > 1.02 * overRoot(knee) ? row : knee;
        }
        while (knee + 2 < times.length
                && values[knee + 1] > 1.06 * values[knee]
                && logSlope(knee) > Math.max(0.25, 2 * logSlope(knee + 1))) {
            knee++;
        }
        return knee;
    }

    private double overRoot(int row) {
        return values[row] / Math.sqrt(times[row]);
    }

    private double logSlope(int row) {
        return Math.log(values[row + 1] / values[row]) / Math.log(times[row + 1] / times[row]);
    }

    /** The stress peaks as the ramp ends. A peak little above the first row is only noise. */
    int relaxationKnee(int loaded) {
        double peak = Arrays.stream(values, loaded, times.length).max().orElseThrow();
        return values[loaded] > 0.92 * peak ? loaded : Window.firstReaching(values, loaded, 0.97 * peak);
    }
}
