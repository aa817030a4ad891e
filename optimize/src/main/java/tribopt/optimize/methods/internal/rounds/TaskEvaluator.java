package tribopt.optimize.methods.internal.rounds;

import java.util.Arrays;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.Workbench;
import tribopt.optimize.methods.internal.evaluation.PartSample;
import tribopt.optimize.methods.internal.evaluation.TaskSettings;
import tribopt.optimize.methods.internal.ranking.Archive;
import tribopt.optimize.methods.internal.ranking.Fitness;

/** Evaluates one task's points on its workbench: numbers them, gives their fitness and archives the best. */
public final class TaskEvaluator {
    private final Workbench workbench;
    private final TaskSettings taskSettings;
    private final Workbench.Scoring scoring;
    private final Archive archive;
    private final long firstId;
    private int evaluations;
    private Score[] scores = new Score[0];

    public TaskEvaluator(Workbench workbench, TaskSettings taskSettings, long firstId) {
        this.workbench = workbench;
        this.taskSettings = taskSettings;
        this.firstId = firstId;
        Problem problem = workbench.problem();
        archive = new Archive(problem, taskSettings.withYield());
        if (taskSettings.withYield()) {
            PartSample parts = PartSample.ofSearch(problem, taskSettings);
            scoring = (evaluator, index, point, score) -> {
                evaluator.evaluate(point, score);
                parts.complete(evaluator, point, score, workbench::isStopping);
            };
        } else {
            scoring = (evaluator, index, point, score) -> evaluator.evaluate(point, score);
        }
    }

    /** The fitnesses of the first {@code count} points, or of fewer after a stop. The points may be kept. */
    public Fitness[] evaluate(double[][] points, int count) {
        long id = firstId + evaluations;
        Fitness[] fitnesses = new Fitness[score(points, count, scoring)];
        for (int index = 0; index < fitnesses.length; index++) {
            fitnesses[index] = Fitness.of(scores[index], taskSettings.withYield());
            archive.offer(id + index, points[index], scores[index], fitnesses[index]);
        }
        return fitnesses;
    }

    /** Has points scored and recorded, but not archived. Returns how many were. */
    public int score(double[][] points, int count, Workbench.Scoring how) {
        if (scores.length < count) {
            scores = new Score[count];
            Arrays.setAll(scores, index -> new Score(workbench.problem().shape()));
        }
        int done = workbench.evaluate(new Workbench.Batch(firstId + evaluations, count, points, scores, how));
        evaluations += done;
        return done;
    }

    /** The buffers that hold the last batch's scores. */
    public Score[] scores() {
        return scores;
    }

    public boolean isStopping() {
        return workbench.isStopping();
    }

    public int evaluations() {
        return evaluations;
    }

    public TaskOutcome outcome(int slot, byte[] state) {
        return new TaskOutcome(slot, evaluations, archive.summary(), state);
    }
}
