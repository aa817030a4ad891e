package tribopt.optimize.methods;

import io.jenetics.Selector;
import io.jenetics.TournamentSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** For several objectives: NSGA-II's survival of parents and children together, with a mix of variations. */
final class ParetoBreeding extends Breeding {
    /** In the order of the first objective, designs this near each other are alike. */
    private static final int NEIGHBOURHOOD = 8;

    private final Variation variation;

    ParetoBreeding(Region region) {
        super(region);
        variation = new Variation(region);
    }

    /** NSGA-II's binary tournament. Survival has evened out the crowding already. */
    @Override
    Selector<PointGene, Rating> mating() {
        return new TournamentSelector<>((first, second) -> dominance(first.fitness(), second.fitness()), 2);
    }

    @Override
    double[][] children(List<Member> winners, RandomGenerator random) {
        List<Member> parents = new ArrayList<>(winners);
        parents.sort(Rated.BEST_FIRST);
        double[][] children = new double[parents.size()][];
        for (int chosen = 0; chosen < children.length; chosen++) {
            double[] parent = parents.get(chosen).point();
            boolean near = random.nextBoolean();
            if (random.nextBoolean()) {
                children[chosen] = variation.blend(parent, mate(parents, chosen, near, random), random);
            } else {
                double[][] relatives = {
                    parent,
                    mate(parents, chosen, true, random),
                    mate(parents, chosen, near, random),
                    mate(parents, chosen, near, random)
                };
                double crossing = random.nextBoolean() ? 0.2 : 0.95;
                children[chosen] = variation.differential(relatives, random.nextDouble(0.3, 0.8), crossing, random);
            }
        }
        return children;
    }

    @Override
    List<Member> survivors(List<Member> parents, List<Member> children, RandomGenerator random) {
        return admit(parents, children);
    }

    @Override
    List<Member> admit(List<Member> population, List<Member> migrants) {
        List<Member> all = new ArrayList<>(population);
        all.addAll(migrants);
        return Pareto.survivors(all, population.size());
    }

    /** Objectives that do not conflict leave a single point. */
    @Override
    boolean hasConverged(List<Member> population) {
        Rating first = population.get(0).rating();
        return population.stream().allMatch(member -> member.rating().compareTo(first) == 0);
    }

    private static int dominance(Rating first, Rating second) {
        return dominates(first, second) ? -1 : dominates(second, first) ? 1 : 0;
    }

    private static boolean dominates(Rating first, Rating second) {
        return first.beats(second) && (!second.isFeasible() || Pareto.covers(first, second));
    }

    private static double[] mate(List<Member> parents, int index, boolean near, RandomGenerator random) {
        int reach = near ? NEIGHBOURHOOD : parents.size();
        return parents.get(random.nextInt(Math.max(0, index - reach), Math.min(parents.size(), index + reach + 1)))
                .point();
    }
}
