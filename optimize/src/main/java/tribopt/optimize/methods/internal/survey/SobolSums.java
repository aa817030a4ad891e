package tribopt.optimize.methods.internal.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import tribopt.optimize.Conclusion.Indices;
import tribopt.optimize.Conclusion.Share;
import tribopt.optimize.Conclusion.Validity;

/**
 * The running sums of one output, as a view of part of an array: the count of missing values, and then six sums for
 * each variable and replicate. The estimators are Saltelli's (2010) for the first order and Jansen's for the total.
 */
final class SobolSums {
    static final int REPLICATES = 16;
    /** Student's t for 95% and 15 degrees of freedom. */
    private static final double STUDENT = 2.1314;
    /** Leaving failed designs out ties the variables to each other, which biases the indices by about their share. */
    private static final double MOST_MISSING = 0.02;

    private static final int FEWEST_ROWS = 4 * REPLICATES;
    /** An output whose deviation is this small a share of its mean varies by rounding alone. */
    private static final double ROUNDING = 1e-12;

    private static final int ROWS = 0;
    private static final int LEVEL = 1;
    private static final int VARIANCE = 2;
    private static final int CHANGE = 3;
    private static final int PRODUCT = 4;
    private static final int SQUARE = 5;
    private static final int SUMS = 6;

    private final double[] statistics;
    private final int offset;
    private final int variables;

    SobolSums(double[] statistics, int offset, int variables) {
        this.statistics = statistics;
        this.offset = offset;
        this.variables = variables;
    }

    static int length(int variables) {
        return 1 + variables * REPLICATES * SUMS;
    }

    /** Takes a row's values: at A, at B, and at A with each variable from B. */
    void count(int replicate, double[] values) {
        for (double value : values) {
            statistics[offset] += Double.isFinite(value) ? 0 : 1;
        }
        for (int variable = 0; variable < variables; variable++) {
            double gap = values[1] - values[0];
            double change = values[2 + variable] - values[0];
            if (Double.isFinite(gap) && Double.isFinite(change)) {
                int at = at(variable, replicate);
                statistics[at + ROWS]++;
                statistics[at + LEVEL] += values[1];
                statistics[at + VARIANCE] += gap * gap / 2;
                statistics[at + CHANGE] += change;
                statistics[at + PRODUCT] += values[1] * change;
                statistics[at + SQUARE] += change * change / 2;
            }
        }
    }

    Indices indices(long rows, int evaluationsARow) {
        double missing = rows == 0 ? 0 : statistics[offset] / rows / evaluationsARow;
        Validity validity = validity(rows, missing);
        List<Share> firstOrder = new ArrayList<>();
        List<Share> total = new ArrayList<>();
        for (int variable = 0; variable < variables && validity == Validity.VALID; variable++) {
            firstOrder.add(jackknife(
                    variable, sums -> (sums[PRODUCT] - sums[LEVEL] / sums[ROWS] * sums[CHANGE]) / sums[VARIANCE]));
            total.add(jackknife(variable, sums -> sums[SQUARE] / sums[VARIANCE]));
        }
        // What varies in a single replicate, as a rare event does, has no interval.
        if (firstOrder.stream().anyMatch(share -> !Double.isFinite(share.high()))) {
            return new Indices(Validity.TOO_FEW_SAMPLES, missing, List.of(), List.of());
        }
        return new Indices(validity, missing, firstOrder, total);
    }

    private Validity validity(long rows, double missing) {
        if (missing > MOST_MISSING) {
            return Validity.TOO_MANY_MISSING;
        } else if (variables == 0) {
            return Validity.CONSTANT;
        } else if (rows < FEWEST_ROWS) {
            return Validity.TOO_FEW_SAMPLES;
        }
        double[] sums = sumsWithout(0, -1);
        double deviation = Math.sqrt(sums[VARIANCE] / sums[ROWS]);
        return deviation <= ROUNDING * Math.abs(sums[LEVEL] / sums[ROWS]) ? Validity.CONSTANT : Validity.VALID;
    }

    private Share jackknife(int variable, ToDoubleFunction<double[]> estimator) {
        double value = estimator.applyAsDouble(sumsWithout(variable, -1));
        double squares = 0;
        for (int replicate = 0; replicate < REPLICATES; replicate++) {
            double shift = estimator.applyAsDouble(sumsWithout(variable, replicate)) - value;
            squares += shift * shift;
        }
        double reach = STUDENT * Math.sqrt(squares * (REPLICATES - 1) / REPLICATES);
        return new Share(value, value - reach, value + reach);
    }

    private double[] sumsWithout(int variable, int leftOut) {
        double[] sums = new double[SUMS];
        for (int replicate = 0; replicate < REPLICATES; replicate++) {
            for (int sum = 0; sum < SUMS && replicate != leftOut; sum++) {
                sums[sum] += statistics[at(variable, replicate) + sum];
            }
        }
        return sums;
    }

    private int at(int variable, int replicate) {
        return offset + 1 + (variable * REPLICATES + replicate) * SUMS;
    }
}
