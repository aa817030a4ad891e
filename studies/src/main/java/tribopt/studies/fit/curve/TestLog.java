package tribopt.studies.fit.curve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import tribopt.studies.table.Readings;
import tribopt.studies.text.BadInputException;

/**
 * Rows of one creep or relaxation test, as a compliance or a modulus.
 *
 * @param rows where each stands in the readings
 * @param values positive under load, whatever the file's sign
 * @param heldShares the stress or strain that was held, over its steady value, if the file has it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record TestLog(Readings readings, int[] rows, double[] times, double[] values, double @Nullable [] heldShares) {

    TestLog without(BitSet dropped) {
        int[] kept = IntStream.range(0, rows.length)
                .filter(index -> !dropped.get(index))
                .toArray();
        return new TestLog(
                readings,
                Arrays.stream(kept).map(index -> rows[index]).toArray(),
                pick(times, kept),
                pick(values, kept),
                heldShares == null ? null : pick(heldShares, kept));
    }

    int rowNumber(int index) {
        return readings.rowNumber(rows[index]);
    }

    BadInputException refusal(int index, String reason) {
        return readings.refusal(rows[index], reason);
    }

    /** The median of the values that are not near zero, with their sign. */
    static double steadyLevel(double[] values) {
        double least = lastingPeak(values) / 4;
        double[] loaded =
                Arrays.stream(values).filter(value -> Math.abs(value) > least).toArray();
        return loaded.length == 0 ? 0 : new Median().evaluate(loaded);
    }

    /** The largest size that several rows in a run reach, so that a bad reading does not set it. */
    static double lastingPeak(double[] values) {
        int run = Math.min(Outliers.LONGEST_RUN + 1, (values.length + 2) / 3);
        double peak = 0;
        for (int from = 0; run > 0 && from + run <= values.length; from++) {
            double least = Double.POSITIVE_INFINITY;
            for (int index = from; index < from + run; index++) {
                least = Math.min(least, Math.abs(values[index]));
            }
            peak = Math.max(peak, least);
        }
        return peak;
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
    }
}
