package tribopt.studies.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Accuracy;
import tribopt.engine.InvalidValueException;
import tribopt.engine.Kernel;
import tribopt.optimize.Evaluator;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.Space;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Cause;

/** A study as a search sees it. */
public final class StudyProblem implements Problem {
    private static final double LAST_BITS = 1e-14;

    private final Study study;
    private final Kernel kernel;
    private final Subject[] recorded;
    private final Goal.Objective[] objectives;
    private final Goal.Limit[] limits;
    private final double[] roundings;
    private final List<Cause> causes;

    public StudyProblem(Study study, Kernel kernel) {
        this.study = study;
        this.kernel = kernel;
        recorded = study.recorded().toArray(Subject[]::new);
        objectives = study.goal().objectives().toArray(Goal.Objective[]::new);
        limits = study.goal().limits().toArray(Goal.Limit[]::new);
        roundings = Arrays.stream(limits)
                .mapToDouble(limit -> rounding(study, limit))
                .toArray();
        causes = causes(study);
    }

    /**
     * An optimizer would use all the rounding that a limit allows, and its gradients would suffer near it. So it gets that
     * only where a value may sit on the limit in every design: at zero, or at a given value, as a capacity does at the load.
     */
    private static double rounding(Study study, Goal.Limit limit) {
        boolean maySitOnIt = limit.bound() == 0 || study.design().gives(limit.bound(), Goal.Limit.ROUNDING);
        return maySitOnIt || !study.plan().method().optimizes() ? Goal.Limit.ROUNDING : LAST_BITS;
    }

    /** What {@link Score#cause()} is an index of. */
    public static List<Cause> causes(Study study) {
        List<Cause> causes = new ArrayList<>(study.model().causes());
        causes.add(Cause.OUT_OF_BOUNDS);
        causes.addAll(study.design().causes());
        causes.addAll(study.allOutputs().causes());
        Catalog catalog = study.source().catalog();
        return catalog == null ? causes : catalog.arrange(causes);
    }

    @Override
    public Space space() {
        return study.design().space();
    }

    @Override
    public Score.Shape shape() {
        return new Score.Shape(objectives.length, limits.length, recorded.length);
    }

    @Override
    public int scatterCount() {
        return study.design().toleranceCount();
    }

    @Override
    public boolean isApproximate() {
        return study.model().isApproximate();
    }

    @Override
    public Evaluator newEvaluator() {
        return new Scorer();
    }

    private final class Scorer implements Evaluator {
        private final Solver solver = new Solver(study, kernel);

        @Override
        public void evaluate(double[] point, Score score) {
            score(point, null, Accuracy.STANDARD, score);
        }

        @Override
        public void verify(double[] point, Score score) {
            score(point, null, Accuracy.FINE, score);
        }

        @Override
        public void evaluatePart(double[] point, double[] quantiles, Score score) {
            score(point, quantiles, Accuracy.STANDARD, score);
        }

        private void score(double[] point, double @Nullable [] quantiles, Accuracy accuracy, Score score) {
            Answer answer = solver.solve(point, quantiles, accuracy, null);
            try {
                if (answer.cause() == null) {
                    fill(score);
                }
            } catch (InvalidValueException refused) {
                answer.fault(Cause.OUT_OF_BOUNDS, 1);
            }
            Cause cause = answer.cause();
            if (cause != null) {
                Score.Grade grade = cause.isInvalid() ? Score.Grade.INVALID : Score.Grade.FAILED;
                score.unsolved(grade, answer.severity(), causes.indexOf(cause));
            }
        }

        private void fill(Score score) {
            score.solved();
            for (int index = 0; index < recorded.length; index++) {
                score.outputs()[index] = solver.value(recorded[index]);
            }
            for (int index = 0; index < objectives.length; index++) {
                Goal.Objective objective = objectives[index];
                score.objectives()[index] = objective.signed(solver.value(objective.subject()));
            }
            for (int index = 0; index < limits.length; index++) {
                score.limits()[index] = limits[index].excess(solver.value(limits[index].subject()), roundings[index]);
            }
        }
    }
}
