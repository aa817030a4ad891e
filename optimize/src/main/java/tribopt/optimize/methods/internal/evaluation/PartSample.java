package tribopt.optimize.methods.internal.evaluation;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Evaluator;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.methods.internal.numeric.Sobol;
import tribopt.optimize.methods.internal.numeric.Vectors;

/** A fixed sample of manufactured parts, by which a design's yield is judged. Threads may share it. */
public final class PartSample {
    private static final int FEWEST_PARTS = 64;
    private static final int MOST_PARTS = 1 << 12;
    /** The excess of a part that has no values: far above any that a near miss has. */
    private static final double UNSOLVED_EXCESS = 1e3;

    /**
     * How the parts of one design fared.
     *
     * @param excess the worst excess of the last part that has to pass; it varies continuously with the design
     * @param limits each limit's largest excess among the parts that have to pass
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
    public record YieldEstimate(double excess, double[] limits, int passed, int parts) {}

    private final Score.Shape shape;
    private final double requiredYield;
    private final double[][] quantiles;

    public PartSample(Problem problem, double requiredYield, int parts, long seed) {
        shape = problem.shape();
        this.requiredYield = requiredYield;
        Sobol sobol = new Sobol(problem.scatterCount());
        quantiles = new double[parts][];
        Arrays.setAll(quantiles, part -> sobol.point(part, seed));
    }

    /** The sample on which a search judges every design. */
    public static PartSample ofSearch(Problem problem, TaskSettings taskSettings) {
        return new PartSample(problem, taskSettings.requiredYield(), searchSize(taskSettings), taskSettings.seed());
    }

    /** The least power of two in which two parts may fail, within bounds; 256 for a yield of 0.99. */
    public static int searchSize(TaskSettings taskSettings) {
        int parts = FEWEST_PARTS;
        while (parts < MOST_PARTS && parts * (1 - taskSettings.requiredYield()) < 2) {
            parts *= 2;
        }
        return parts;
    }

    /** Adds the yield to the score of a nominal design; its parts are not tried if it fails already. */
    public void complete(Evaluator evaluator, double[] point, Score nominal, BooleanSupplier stopping) {
        nominal.yieldExcess(0);
        nominal.yieldExcess(
                nominal.isFeasible() ? judge(evaluator, point, stopping).excess() : Double.NaN);
    }

    public YieldEstimate judge(Evaluator evaluator, double[] point, BooleanSupplier stopping) {
        Score score = new Score(shape);
        double[] excesses = new double[quantiles.length];
        double[][] limits = new double[quantiles.length][];
        int passed = 0;
        for (int part = 0; part < excesses.length; part++) {
            if (stopping.getAsBoolean()) {
                return new YieldEstimate(Double.NaN, score.limits(), passed, part);
            }
            score.solved();
            evaluator.evaluatePart(point, quantiles[part], score);
            excesses[part] = worstExcess(score);
            limits[part] = score.limits().clone();
            passed += excesses[part] <= 0 ? 1 : 0;
        }
        double[] sorted = excesses.clone();
        Arrays.sort(sorted);
        double excess = sorted[(int) Math.ceil(requiredYield * sorted.length) - 1];
        double[] largest = new double[shape.limits()];
        Arrays.fill(largest, Double.NEGATIVE_INFINITY);
        for (int part = 0; part < excesses.length; part++) {
            for (int limit = 0; limit < largest.length && excesses[part] <= excess; limit++) {
                largest[limit] = Math.max(largest[limit], limits[part][limit]);
            }
        }
        return new YieldEstimate(excess, largest, passed, excesses.length);
    }

    /** With Wilson's interval, which holds for independent parts and so is cautious for a Sobol sample. */
    public static Conclusion.Share share(long good, long parts) {
        if (parts == 0) {
            return new Conclusion.Share(Double.NaN, 0, 1);
        }
        double value = (double) good / parts;
        // The library counts in an int; fewer trials only widen the interval.
        int trials = (int) Math.min(parts, 1 << 30);
        ConfidenceInterval interval =
                IntervalUtils.getWilsonScoreInterval(trials, (int) Math.round(value * trials), 0.95);
        return new Conclusion.Share(
                value,
                Vectors.clamp(interval.getLowerBound(), 0, value),
                Vectors.clamp(interval.getUpperBound(), value, 1));
    }

    /** Zero or below for a part that is solved and meets every limit. */
    public static double worstExcess(Score score) {
        double worst = score.grade() == Score.Grade.SOLVED ? -1 : UNSOLVED_EXCESS;
        for (double excess : score.limits()) {
            // A count that equals its limit would hide the margin that the other limits have.
            worst = excess == 0 ? worst : Math.max(worst, excess < UNSOLVED_EXCESS ? excess : UNSOLVED_EXCESS);
        }
        return worst;
    }
}
