package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Problem;

/** Turns findings into a conclusion whose designs meet their limits at the higher accuracy, and keep their yield. */
final class Verification {
    /** The id of a design that the search itself never evaluated. */
    static final long UNRECORDED = 0;

    private static final int FRONT_IN_A_HURRY = 24;
    /** Confirming a yield takes thousands of evaluations a design. */
    private static final int FRONT_WITH_YIELD = 48;

    private static final int FAMILIES_IN_A_HURRY = 12;

    private final Problem problem;
    private final Brief brief;
    private final boolean hurry;
    private final Inspector inspector;
    private final Repair repair;
    private final Map<Long, Found> settled = new HashMap<>();

    Verification(Problem problem, Brief brief, boolean hurry, boolean cautious) {
        this.problem = problem;
        this.brief = brief;
        this.hurry = hurry;
        inspector = new Inspector(problem, brief, hurry, cautious);
        repair = new Repair(problem, brief, inspector);
    }

    Conclusion conclude(Findings findings) {
        List<Found> front = front(findings.front());
        Optional<Found> overall = Pareto.compromise(front).or(() -> settle(findings.overall(), true));
        List<Conclusion.FamilyBest> familyBests = new ArrayList<>();
        List<Found> rivals = new ArrayList<>();
        // Beside a front, every family is shown by its best in the first objective.
        boolean isAlone = front.isEmpty();
        findings.families().forEach((family, shortlist) -> {
            Optional<Found> leading = overall.filter(found -> isAlone && family.holds(problem.space(), found.point()));
            boolean affordable = !hurry || !inspector.isCostly() || rivals.size() < FAMILIES_IN_A_HURRY;
            leading.or(() -> affordable ? settle(shortlist, !hurry) : Optional.empty())
                    .ifPresent(found -> {
                        familyBests.add(new Conclusion.FamilyBest(family.dimension(), family.option(), found.trial()));
                        rivals.add(found);
                    });
        });
        // Verifying may have changed the order of two families that were close.
        Optional<Found> best = front.isEmpty()
                ? Stream.concat(overall.stream(), rivals.stream()).min(Found.ORDER)
                : overall;
        if (front.isEmpty() && problem.shape().objectives() > 1) {
            front = best.filter(found -> found.rating().isFeasible()).stream().toList();
        }
        return new Conclusion(
                best.map(Found::trial),
                familyBests,
                front.stream().map(Found::trial).toList(),
                best.flatMap(inspector::yieldOf),
                Optional.empty(),
                Optional.empty());
    }

    private List<Found> front(List<Found> found) {
        int affordable = hurry ? FRONT_IN_A_HURRY : brief.withYield() ? FRONT_WITH_YIELD : Front.CAPACITY;
        List<Found> feasible = Thinning.keep(found, inspector.isCostly() ? affordable : Front.CAPACITY).stream()
                .map(inspector::verify)
                .map(verified -> hurry || !brief.method().optimizes() ? verified : repair.land(verified))
                .filter(verified -> verified.rating().isFeasible())
                .sorted(Found.ORDER)
                .toList();
        return Pareto.peel(feasible, new ArrayList<>());
    }

    /** The better of the repaired best design and the first with a margin that passes as it is. */
    private Optional<Found> settle(Shortlist shortlist, boolean mayRepair) {
        return shortlist
                .best()
                .map(best -> settled.computeIfAbsent(best.trial().id(), id -> {
                    Found verified = inspector.verify(best);
                    if (verified.rating().isFeasible() || !best.rating().isFeasible()) {
                        return verified;
                    }

                    // A survey answers with one of its own points.
                    boolean moves = mayRepair && brief.method().optimizes();
                    Found repaired = !moves ? verified : hurry ? repair.land(verified) : repair.rework(verified);
                    Found safe = shortlist.all().stream()
                            .takeWhile(safer -> safer.beats(repaired))
                            .filter(safer -> !hurry
                                    || safer.rating().margin()
                                            >= Math.min(0.01, verified.rating().violation()))
                            .map(inspector::verify)
                            .filter(safer -> safer.rating().isFeasible())
                            .findFirst()
                            .orElse(repaired);
                    return safe.beats(repaired) ? safe : repaired;
                }));
    }
}
