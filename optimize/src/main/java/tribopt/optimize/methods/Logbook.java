package tribopt.optimize.methods;

import java.util.Arrays;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.Workbench;

/** One task's dealings with its workbench: it numbers the evaluations, rates them and keeps the findings. */
final class Logbook {
    private final Workbench workbench;
    private final Brief brief;
    private final Workbench.Scoring scoring;
    private final Findings findings;
    private final long firstId;
    private int evaluations;
    private Score[] scores = new Score[0];

    Logbook(Workbench workbench, Brief brief, long firstId) {
        this.workbench = workbench;
        this.brief = brief;
        this.firstId = firstId;
        Problem problem = workbench.problem();
        findings = new Findings(problem, brief.withYield());
        if (brief.withYield()) {
            PartSample parts = PartSample.ofSearch(problem, brief);
            scoring = (evaluator, index, point, score) -> {
                evaluator.evaluate(point, score);
                parts.complete(evaluator, point, score, workbench::isStopping);
            };
        } else {
            scoring = (evaluator, index, point, score) -> evaluator.evaluate(point, score);
        }
    }

    /** The ratings of the first {@code count} points, or of fewer after a stop. The points may be kept. */
    Rating[] rate(double[][] points, int count) {
        long id = firstId + evaluations;
        Rating[] ratings = new Rating[evaluate(points, count, scoring)];
        for (int index = 0; index < ratings.length; index++) {
            ratings[index] = Rating.of(scores[index], brief.withYield());
            findings.offer(id + index, points[index], scores[index], ratings[index]);
        }
        return ratings;
    }

    /** Has points scored and recorded, with no claim to be findings. Returns how many were. */
    int evaluate(double[][] points, int count, Workbench.Scoring how) {
        if (scores.length < count) {
            scores = new Score[count];
            Arrays.setAll(scores, index -> new Score(workbench.problem().shape()));
        }
        int done = workbench.evaluate(new Workbench.Batch(firstId + evaluations, count, points, scores, how));
        evaluations += done;
        return done;
    }

    /** The buffers that hold the last batch's scores. */
    Score[] scores() {
        return scores;
    }

    boolean isStopping() {
        return workbench.isStopping();
    }

    int evaluations() {
        return evaluations;
    }

    Report report(int slot, byte[] state) {
        return new Report(slot, evaluations, findings.summary(), state);
    }
}
