package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Evaluator;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.Trial;

/** Turns findings into a conclusion whose designs meet their limits at the higher accuracy. */
final class Verification {
    /** The id of a design that the search itself never evaluated. */
    static final long UNRECORDED = 0;

    private final Problem problem;
    private final Evaluator evaluator;

    Verification(Problem problem, Brief brief, boolean hurry) {
        this.problem = problem;
        evaluator = problem.newEvaluator();
    }

    Conclusion conclude(Findings findings) {
        List<Conclusion.FamilyBest> bests = new ArrayList<>();
        findings.families().forEach((family, list) -> best(list)
                .ifPresent(best -> bests.add(new Conclusion.FamilyBest(family.dimension(), family.option(), best))));
        List<Found> front = findings.front().stream()
                .map(this::verify)
                .filter(found -> found.rating().isFeasible())
                .toList();
        return new Conclusion(
                Pareto.compromise(front).map(Found::trial).or(() -> best(findings.overall())),
                bests,
                front.stream().map(Found::trial).toList(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    private Optional<Trial> best(Shortlist list) {
        return list.all().stream().map(this::verify).min(Found.ORDER).map(Found::trial);
    }

    private Found verify(Found found) {
        Score score = new Score(problem.shape());
        evaluator.verify(found.point(), score);
        return new Found(new Trial(found.trial().id(), found.point(), score), Rating.of(score, false));
    }
}
