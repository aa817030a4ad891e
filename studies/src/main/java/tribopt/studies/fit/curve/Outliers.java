package tribopt.studies.fit.curve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Finds bad readings in a smooth curve. Three lines through pairs of a row's four neighbours predict it, on logarithmic
 * axes. A reading is bad where they agree with one another and all miss it. At a kink or a step they disagree, so the
 * end of a ramp and an unloading stay.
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

    private final double[] x;
    private final double[] y;
    private final int first;
    private final BitSet bad = new BitSet();

    Outliers(double[] times, double[] values) {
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
                    && miss > least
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
