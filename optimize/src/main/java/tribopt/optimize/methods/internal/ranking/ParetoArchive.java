package tribopt.optimize.methods.internal.ranking;

import java.util.ArrayList;
import java.util.List;

/** A bounded archive of feasible designs, of which none dominates or equals another. */
public final class ParetoArchive {
    public static final int CAPACITY = 200;

    /** Pruning a few at a time evens the front out better than halving it. */
    private static final int SURPLUS = 40;

    private List<Elite> individuals = new ArrayList<>();

    boolean wants(Fitness fitness) {
        if (!fitness.isFeasible()) {
            return false;
        }
        for (Elite individual : individuals) {
            if (Pareto.weaklyDominates(individual.fitness(), fitness)) {
                return false;
            }
        }
        return true;
    }

    /** Adds a design that it {@link #wants}. */
    public void add(Elite found) {
        individuals.removeIf(individual -> Pareto.weaklyDominates(found.fitness(), individual.fitness()));
        individuals.add(found);
        if (individuals.size() >= CAPACITY + SURPLUS) {
            prune();
        }
    }

    /** At most {@link #CAPACITY}, in order of the first objective. */
    public List<Elite> individuals() {
        prune();
        return List.copyOf(individuals);
    }

    private void prune() {
        individuals = FrontPruning.keep(individuals, CAPACITY);
    }
}
