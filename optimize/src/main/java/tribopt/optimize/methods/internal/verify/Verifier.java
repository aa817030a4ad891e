package tribopt.optimize.methods.internal.verify;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Evaluator;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.Trial;
import tribopt.optimize.methods.internal.evaluation.PartSample;
import tribopt.optimize.methods.internal.evaluation.TaskSettings;
import tribopt.optimize.methods.internal.numeric.Seeds;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Elite;
import tribopt.optimize.methods.internal.ranking.Fitness;

/** Evaluates designs after the search, outside its budget and unrecorded. */
final class Verifier {
    /** How many times the search's sample of parts the confirming one is. */
    private static final int CONFIRMATION = 16;

    private static final double NORMAL_95 = 1.96;

    private final Problem problem;
    private final boolean withYield;
    private final Evaluator evaluator;
    /** Empty without a yield, and in a hurry, when the search's own estimate on a design has to stand. */
    private final Optional<PartSample> confirming;

    private final Map<Long, Elite> verified = new HashMap<>();
    private final Map<Long, PartSample.YieldEstimate> estimates = new HashMap<>();

    /** If {@code cautious}, it wants the whole 95% interval of a yield above the one required. */
    Verifier(Problem problem, TaskSettings taskSettings, boolean hurry, boolean cautious) {
        this.problem = problem;
        withYield = taskSettings.withYield();
        evaluator = problem.newEvaluator();
        int parts = CONFIRMATION * PartSample.searchSize(taskSettings);
        double required = taskSettings.requiredYield();
        double wanted =
                cautious ? Math.min(1, required + NORMAL_95 * Math.sqrt(required * (1 - required) / parts)) : required;
        confirming = withYield && !hurry
                ? Optional.of(new PartSample(problem, wanted, parts, Seeds.mix(taskSettings.seed(), parts)))
                : Optional.empty();
    }

    /** Whether verifying takes evaluations. */
    boolean isCostly() {
        return problem.isApproximate() || confirming.isPresent();
    }

    /** Whether it can judge a design that the search has not seen. */
    boolean takesNewDesigns() {
        return !withYield || confirming.isPresent();
    }

    /** The nominal design at the search's accuracy. */
    Score plain(double[] point) {
        Score score = new Score(problem.shape());
        evaluator.evaluate(point, score);
        return score;
    }

    Elite verify(Elite found) {
        Trial trial = found.trial();
        return isCostly() ? verify(trial.id(), trial.point(), trial.score().yieldExcess()) : found;
    }

    Elite verifyNew(double[] point) {
        return verify(Verification.UNRECORDED, point, 0);
    }

    /** What scatter adds to each limit of a design, in the parts that have to pass; −∞ without a yield. */
    double[] scatterOfLimits(double[] point) {
        double[] none = new double[problem.shape().limits()];
        Arrays.fill(none, Double.NEGATIVE_INFINITY);
        return estimate(point)
                .map(estimate -> Vectors.minus(estimate.limits(), plain(point).limits()))
                .orElse(none);
    }

    Optional<Conclusion.Share> yieldOf(Elite found) {
        return estimate(found.point()).map(estimate -> PartSample.share(estimate.passed(), estimate.parts()));
    }

    private Elite verify(long id, double[] point, double knownYieldExcess) {
        return verified.computeIfAbsent(Seeds.hash(point), hash -> {
            Score score = new Score(problem.shape());
            evaluator.verify(point, score);
            if (withYield) {
                score.yieldExcess(
                        score.isFeasible()
                                ? estimate(point)
                                        .map(PartSample.YieldEstimate::excess)
                                        .orElse(knownYieldExcess)
                                : Double.NaN);
            }
            return new Elite(new Trial(id, point, score), Fitness.of(score, withYield));
        });
    }

    private Optional<PartSample.YieldEstimate> estimate(double[] point) {
        return confirming.map(parts ->
                estimates.computeIfAbsent(Seeds.hash(point), hash -> parts.judge(evaluator, point, () -> false)));
    }
}
