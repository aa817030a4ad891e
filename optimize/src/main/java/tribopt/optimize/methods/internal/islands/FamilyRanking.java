package tribopt.optimize.methods.internal.islands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.methods.internal.ranking.Evaluated;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/** The best design of each subspace as one island knows it, and the rank-based selection of the next to search. */
final class FamilyRanking {
    private final List<Subspace> subspaces;
    private final List<Individual> front;
    private final @Nullable Individual[] incumbents;

    FamilyRanking(List<Subspace> subspaces, Migration migration) {
        this.subspaces = subspaces;
        front = migration.front();
        incumbents = new Individual[subspaces.size()];
        for (Individual incumbent : migration.incumbents()) {
            offer(subspaceOf(incumbent.point()), incumbent);
        }
    }

    int subspaceOf(double[] point) {
        int index = 0;
        while (!subspaces.get(index).contains(point)) {
            index++;
        }
        return index;
    }

    void offer(int subspace, Individual individual) {
        Individual incumbent = incumbents[subspace];
        incumbents[subspace] = incumbent == null ? individual : incumbent.orBetter(individual);
    }

    Optional<Individual> incumbent(int subspace) {
        return Optional.ofNullable(incumbents[subspace]);
    }

    Optional<Individual> leader() {
        return IntStream.range(0, incumbents.length)
                .mapToObj(this::incumbent)
                .flatMap(Optional::stream)
                .min(Evaluated.BEST_FIRST);
    }

    List<Individual> frontIn(int subspace) {
        return front.stream()
                .filter(individual -> subspaces.get(subspace).contains(individual.point()))
                .toList();
    }

    /**
     * Draws a subspace that still has designs to try. Its chance falls with its rank, but never to zero.
     */
    int draw(RandomGenerator random) {
        List<Integer> open = new ArrayList<>();
        for (int index = 0; index < subspaces.size(); index++) {
            if (!subspaces.get(index).isListable()) {
                open.add(index);
            }
        }
        open.sort(Comparator.comparing(index -> incumbents[index], Comparator.nullsLast(Evaluated.BEST_FIRST)));
        double[] bounds = new double[open.size()];
        double sum = 0;
        for (int rank = 0; rank < bounds.length; rank++) {
            int index = open.get(rank);
            double merit = front.isEmpty()
                    ? (incumbents[index] == null ? 1 : Math.pow(1 + rank, -1))
                    : 0.1 + (double) frontIn(index).size() / front.size();
            sum += merit;
            bounds[rank] = sum;
        }
        double ticket = sum * random.nextDouble();
        int rank = 0;
        while (rank < bounds.length - 1 && bounds[rank] <= ticket) {
            rank++;
        }
        return open.get(rank);
    }
}
