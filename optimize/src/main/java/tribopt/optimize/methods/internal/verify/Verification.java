package tribopt.optimize.methods.internal.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Problem;
import tribopt.optimize.methods.internal.evaluation.TaskSettings;
import tribopt.optimize.methods.internal.ranking.Archive;
import tribopt.optimize.methods.internal.ranking.Elite;
import tribopt.optimize.methods.internal.ranking.FrontPruning;
import tribopt.optimize.methods.internal.ranking.MarginArchive;
import tribopt.optimize.methods.internal.ranking.Pareto;
import tribopt.optimize.methods.internal.ranking.ParetoArchive;

/** Turns an archive into a conclusion whose designs meet their limits at the higher accuracy, and keep their yield. */
public final class Verification {
    /** The id of a design that the search itself never evaluated. */
    public static final long UNRECORDED = 0;

    private static final int FRONT_IN_A_HURRY = 24;
    /** Confirming a yield takes thousands of evaluations a design. */
    private static final int FRONT_WITH_YIELD = 48;

    private static final int FAMILIES_IN_A_HURRY = 12;

    private final Problem problem;
    private final TaskSettings taskSettings;
    private final boolean hurry;
    private final Verifier verifier;
    private final Repair repair;
    private final Map<Long, Elite> settled = new HashMap<>();

    public Verification(Problem problem, TaskSettings taskSettings, boolean hurry, boolean cautious) {
        this.problem = problem;
        this.taskSettings = taskSettings;
        this.hurry = hurry;
        verifier = new Verifier(problem, taskSettings, hurry, cautious);
        repair = new Repair(problem, taskSettings, verifier);
    }

    public Conclusion conclude(Archive archive) {
        List<Elite> front = front(archive.front());
        Optional<Elite> overall = Pareto.compromise(front).or(() -> settle(archive.overall(), true));
        List<Conclusion.FamilyBest> familyBests = new ArrayList<>();
        List<Elite> rivals = new ArrayList<>();
        // Beside a front, every family is shown by its best in the first objective.
        boolean isAlone = front.isEmpty();
        archive.families().forEach((family, elites) -> {
            Optional<Elite> leading = overall.filter(found -> isAlone && family.holds(problem.space(), found.point()));
            boolean affordable = !hurry || !verifier.isCostly() || rivals.size() < FAMILIES_IN_A_HURRY;
            leading.or(() -> affordable ? settle(elites, !hurry) : Optional.empty())
                    .ifPresent(found -> {
                        familyBests.add(new Conclusion.FamilyBest(family.dimension(), family.option(), found.trial()));
                        rivals.add(found);
                    });
        });
        // Verifying may have changed the order of two families that were close.
        Optional<Elite> best = front.isEmpty()
                ? Stream.concat(overall.stream(), rivals.stream()).min(Elite.ORDER)
                : overall;
        if (front.isEmpty() && problem.shape().objectives() > 1) {
            front = best.filter(found -> found.fitness().isFeasible()).stream().toList();
        }
        return new Conclusion(
                best.map(Elite::trial),
                familyBests,
                front.stream().map(Elite::trial).toList(),
                best.flatMap(verifier::yieldOf),
                Optional.empty(),
                Optional.empty());
    }

    private List<Elite> front(List<Elite> found) {
        int affordable =
                hurry ? FRONT_IN_A_HURRY : taskSettings.withYield() ? FRONT_WITH_YIELD : ParetoArchive.CAPACITY;
        List<Elite> feasible =
                FrontPruning.keep(found, verifier.isCostly() ? affordable : ParetoArchive.CAPACITY).stream()
                        .map(verifier::verify)
                        .map(verified ->
                                hurry || !taskSettings.method().optimizes() ? verified : repair.restore(verified))
                        .filter(verified -> verified.fitness().isFeasible())
                        .sorted(Elite.ORDER)
                        .toList();
        return Pareto.firstFront(feasible, new ArrayList<>());
    }

    /** The better of the repaired best design and the first with a margin that passes as it is. */
    private Optional<Elite> settle(MarginArchive elites, boolean mayRepair) {
        return elites.best()
                .map(best -> settled.computeIfAbsent(best.trial().id(), id -> {
                    Elite verified = verifier.verify(best);
                    if (verified.fitness().isFeasible() || !best.fitness().isFeasible()) {
                        return verified;
                    }

                    // A survey answers with one of its own points.
                    boolean moves = mayRepair && taskSettings.method().optimizes();
                    Elite repaired = !moves ? verified : hurry ? repair.restore(verified) : repair.reoptimize(verified);
                    Elite safe = elites.all().stream()
                            .takeWhile(safer -> safer.beats(repaired))
                            .filter(safer -> !hurry
                                    || safer.fitness().margin()
                                            >= Math.min(0.01, verified.fitness().violation()))
                            .map(verifier::verify)
                            .filter(safer -> safer.fitness().isFeasible())
                            .findFirst()
                            .orElse(repaired);
                    return safe.beats(repaired) ? safe : repaired;
                }));
    }
}
