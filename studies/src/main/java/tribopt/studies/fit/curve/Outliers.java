package tribopt.studies.fit.curve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Finds bad readings in a smooth curve. Three lines through pairs of a row's four neighbours predict it, on logarithmic
 * axes. A reading is bad where they agree with one another and all miss it. At a kink or a step they disagree, so the
 * end of a ramp and an unloading stay. Gross faults go first, by a rule that needs no close or sound neighbours.
 */
final class Outliers {
    static final int LONGEST_RUN = 3;

    private static final int NEIGHBOURS = 4;
    private static final double OVER_NOISE = 6;
    private static final double OVER_DISAGREEMENT = 3;
    /** At its ends a curve may truly bend away, and no row beyond shows it. */
    private static final double OVER_DISAGREEMENT_AT_AN_END = 10;
    /** The standard deviation of normal noise over the median of its size. */
    private static final double DEVIATION_OVER_MEDIAN = 1.4826;

    /** A gross fault is off by a factor between these two, by how noisy the curve is. */
    private static final double LEAST_GROSS = Math.log(1.25);

    private static final double SURELY_GROSS = Math.log(3);

    private final double[] times;
    private final double[] x;
    private final double[] y;
    private final int first;
    /** The last digit of readings that are so coarse that many repeat; otherwise zero. */
    private final double resolution;

    private final BitSet bad = new BitSet();

    Outliers(double[] times, double[] values) {
        this.times = times;
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(row -> Math.abs(values[row] - values[row - 1]))
                .filter(step -> step > 0)
                .toArray();
        double finest = Arrays.stream(steps).min().orElse(0);
        boolean isCoarse = steps.length < 0.9 * values.length
                && Arrays.stream(steps).filter(step -> step < 1.5 * finest).count() > 2 * LONGEST_RUN;
        resolution = isCoarse ? finest : 0;
        x = Arrays.stream(times).map(Math::log).toArray();
        y = Arrays.stream(values).map(value -> Math.log(Math.max(0, value))).toArray();
        first = (int) Arrays.stream(times).filter(time -> time <= 0).count();
    }

    /** The scatter of the readings, as a share, from how far each lies off the line through its two neighbours. */
    double noise() {
        double[] sizes = IntStream.range(first + 1, x.length - 1)
                .mapToDouble(row -> Math.abs(y[row] - line(row - 1, row + 1, row)))
                .filter(Double::isFinite)
                .toArray();
        return sizes.length == 0 ? 0 : DEVIATION_OVER_MEDIAN * new Median().evaluate(sizes) / Math.sqrt(1.5);
    }

    /** Those that are off by more than that share, and by far more than the noise. */
    BitSet beyond(double share, boolean falls) {
        findGross(Math.max(LEAST_GROSS, Math.min(SURELY_GROSS, OVER_NOISE * noise())));
        double least = Math.max(share, OVER_NOISE * noise());
        for (int length = 1; length <= LONGEST_RUN && x.length - first >= NEIGHBOURS + 2 * length - 1; length++) {
            for (int from = first; from + length <= x.length; from++) {
                if (isBad(from, from + length, least, falls)) {
                    bad.set(from, from + length);
                }
            }
        }
        return bad;
    }

    /** A curve under a steady load runs one way, and ever more slowly. The faults give way to a line, for what follows. */
    private void findGross(double gross) {
        int last = x.length - 1;
        for (int row = first + 1; row < last; row++) {
            double dip = Math.min(y[row - 1], y[row + 1]) - y[row];
            double spike = y[row] - Math.max(y[row - 1], y[row + 1]);
            // The sound row between two faults is a spike or a dip too, but near the median of five.
            if (Math.max(dip, spike) > Math.max(gross, 3 * resolution / Math.exp(y[row - 1]))
                    && Double.isFinite(y[row - 1] + y[row + 1])
                    && Math.abs(y[row] - middleOf(Math.max(first, row - 2), Math.min(last, row + 2))) > gross) {
                bad.set(row);
                y[row] = line(row - 1, row + 1, row);
            }
        }
        if (last - 3 >= first) {
            double before = Math.abs(y[last - 1] - y[last - 3]) / (times[last - 1] - times[last - 3]);
            if (Math.abs(y[last] - y[last - 1]) > gross + 2 * before * (times[last] - times[last - 1])) {
                bad.set(last);
            }
        }
    }

    private double middleOf(int from, int to) {
        return Arrays.stream(y, from, to + 1).sorted().toArray()[(to - from + 1) / 2];
    }

    private boolean isBad(int from, int to, double least, boolean falls) {
        boolean isAtAnEnd = from == first || to == x.length;
        if (isAtAnEnd && to - from > 1) {
            return false;
        }
        int before = Math.max(Math.min(NEIGHBOURS / 2, from - first), NEIGHBOURS - (x.length - to));
        int[] near = new int[NEIGHBOURS];
        Arrays.setAll(near, index -> index < before ? from - before + index : to + index - before);
        for (int row = from; row < to; row++) {
            double lowest = Double.POSITIVE_INFINITY;
            double highest = Double.NEGATIVE_INFINITY;
            for (int pair = 0; pair + 1 < NEIGHBOURS; pair++) {
                double predicted = line(near[pair], near[pair + 1], row);
                lowest = Math.min(lowest, predicted);
                highest = Math.max(highest, predicted);
            }
            boolean isHigh = y[row] > highest;
            double miss = isHigh ? y[row] - highest : lowest - y[row];
            double disagreement = highest - lowest;
            boolean isOff = Double.isFinite(disagreement)
                    && miss > Math.max(least, 3 * resolution / Math.exp(highest))
                    && miss > (isAtAnEnd ? OVER_DISAGREEMENT_AT_AN_END : OVER_DISAGREEMENT) * disagreement;
            // A low first row lies on the ramp, and a somewhat high one may show a quick relaxation.
            if (!isOff || (row == first && (!isHigh || (falls && miss < Math.log(1.5))))) {
                return false;
            }
        }
        return true;
    }

    private double line(int left, int right, int row) {
        double share = x[right] == x[left] ? 0.5 : (x[row] - x[left]) / (x[right] - x[left]);
        return y[left] + share * (y[right] - y[left]);
    }
}
