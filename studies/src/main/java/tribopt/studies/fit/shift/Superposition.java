package tribopt.studies.fit.shift;

import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import tribopt.studies.fit.curve.Curve;

/** Slides one curve along the axis of log time until it lies on another. */
final class Superposition {
    /** The least overlap, in natural logarithms of time. */
    private static final double LEAST_OVERLAP = 0.5;

    private static final int SAMPLES = 60;
    private static final int STEPS = 1000;
    /** Curves that differ by more than this share of their own variance have nothing in common. */
    private static final double LARGEST_MISMATCH = 0.25;

    private final Curve fixed;
    private final Curve moved;

    private Superposition(Curve fixed, Curve moved) {
        this.fixed = fixed.thinned(SAMPLES);
        this.moved = moved.thinned(SAMPLES);
    }

    /** By how many decades the time of {@code moved} runs slower; empty where the curves share no stretch. */
    static OptionalDouble decades(Curve fixed, Curve moved) {
        return new Superposition(fixed, moved).search();
    }

    private OptionalDouble search() {
        double least = Math.log(moved.firstTimeAfterZero() / fixed.lastTime()) + LEAST_OVERLAP;
        double most = Math.log(moved.lastTime() / fixed.firstTimeAfterZero()) - LEAST_OVERLAP;
        double rough = best(least, most, true);
        // Dividing by the variance keeps two flat ends from matching, but favours a long overlap.
        double shift = best(Math.max(least, rough - 0.5), Math.min(most, rough + 0.5), false);
        return least < shift && shift < most && mismatch(shift, true) < LARGEST_MISMATCH
                ? OptionalDouble.of(shift / Math.log(10))
                : OptionalDouble.empty();
    }

    private double best(double from, double to, boolean isRelative) {
        double best = from;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= STEPS; step++) {
            double shift = step == STEPS ? to : from + (to - from) * step / STEPS;
            double mismatch = mismatch(shift, isRelative);
            if (mismatch < least) {
                least = mismatch;
                best = shift;
            }
        }
        return best;
    }

    /** The mean square of the difference of the logarithms, where both curves have values. */
    private double mismatch(double shift, boolean isRelative) {
        double from = Math.max(Math.log(fixed.firstTimeAfterZero()), Math.log(moved.firstTimeAfterZero()) - shift);
        double to = Math.min(Math.log(fixed.lastTime()), Math.log(moved.lastTime()) - shift);
        double[] means = new double[SAMPLES];
        double squares = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            double logTime = from + (to - from) * (sample + 0.5) / SAMPLES;
            double first = Math.log(fixed.at(Math.exp(logTime)));
            double second = Math.log(moved.at(Math.exp(logTime + shift)));
            means[sample] = (first + second) / 2;
            squares += (first - second) * (first - second) / SAMPLES;
        }
        return isRelative ? squares / StatUtils.populationVariance(means) : squares;
    }
}
