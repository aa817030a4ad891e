package tribopt.studies.store;

import java.util.ArrayList;
import java.util.List;
import tribopt.optimize.Score;
import tribopt.studies.model.Cause;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudyProblem;

/** Numbers the ways in which a study's designs can turn out. */
public final class Verdicts {
    public static final String FEASIBLE = "feasible";

    /**
     * How one design turned out.
     *
     * @param status feasible, infeasible (it misses a limit), overloaded or invalid
     * @param cause what the limit that it misses most is on, or its fault; empty for a feasible design
     */
    public record Verdict(String status, String cause) {}

    private final List<Verdict> all = new ArrayList<>();
    private final int limits;

    public Verdicts(Study study) {
        all.add(new Verdict(FEASIBLE, ""));
        all.add(new Verdict("infeasible", "no_objective"));
        study.goal()
                .limits()
                .forEach(limit ->
                        all.add(new Verdict("infeasible", limit.subject().name())));
        limits = study.goal().limits().size();
        for (Cause cause : StudyProblem.causes(study)) {
            all.add(new Verdict(cause.isInvalid() ? "invalid" : "overloaded", cause.name()));
        }
        if (study.goal().requiredYield() > 0) {
            all.add(new Verdict("infeasible", "yield"));
        }
    }

    public int count() {
        return all.size();
    }

    public Verdict get(int number) {
        return all.get(number);
    }

    public int numberOf(Score score) {
        if (score.grade() != Score.Grade.SOLVED) {
            return 2 + limits + score.cause();
        }
        int worst = -1;
        double greatest = 0;
        for (int index = 0; index < limits; index++) {
            double excess = Double.isNaN(score.limits()[index]) ? Double.POSITIVE_INFINITY : score.limits()[index];
            if (excess > greatest) {
                worst = index;
                greatest = excess;
            }
        }
        if (worst >= 0) {
            return 2 + worst;
        }
        return score.isFeasible() ? 0 : score.yieldExcess() > 0 ? all.size() - 1 : 1;
    }
}
