package tribopt.studies.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import tribopt.optimize.Round;
import tribopt.optimize.Trial;
import tribopt.studies.store.Improvement;
import tribopt.studies.study.Goal;

/** Follows the best feasible value of each objective. */
final class Convergence {
    private final List<Goal.Objective> objectives;
    private final double[] lowest;

    Convergence(Goal goal, List<Improvement> earlier) {
        objectives = goal.objectives();
        lowest = new double[objectives.size()];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        earlier.forEach(step ->
                lowest[step.objective()] = objectives.get(step.objective()).signed(step.value()));
    }

    /** The improvements among a round's notable trials; the counts are of evaluations before and after the round. */
    List<Improvement> add(List<Trial> notable, Round round, long before, long after) {
        List<Improvement> improvements = new ArrayList<>();
        for (Trial trial :
                notable.stream().sorted(Comparator.comparingLong(Trial::id)).toList()) {
            double share = (trial.id() - round.firstId() + 1.0) / (double) (round.endId() - round.firstId());
            long evaluations = before + (long) Math.ceil(share * (double) (after - before));
            for (int index = 0; index < lowest.length && trial.score().isFeasible(); index++) {
                double value = trial.score().objectives()[index];
                if (value < lowest[index]) {
                    lowest[index] = value;
                    improvements.add(new Improvement(
                            trial.id(),
                            evaluations,
                            index,
                            objectives.get(index).signed(value)));
                }
            }
        }
        return improvements;
    }
}
