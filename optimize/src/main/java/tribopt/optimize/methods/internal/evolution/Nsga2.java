package tribopt.optimize.methods.internal.evolution;

import io.jenetics.Selector;
import io.jenetics.TournamentSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.methods.internal.ranking.Evaluated;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.ranking.Pareto;
import tribopt.optimize.methods.internal.space.Subspace;

/** For several objectives: NSGA-II's survival of parents and children together, with a mix of variations. */
public final class Nsga2 extends GeneticOperators {
    /** In the order of the first objective, designs this near each other are alike. */
    private static final int NEIGHBOURHOOD = 8;
    /** The other children come from differential variation. */
    private static final double SIMULATED_BINARY_SHARE = 0.6;

    private final Variation variation;

    public Nsga2(Subspace subspace) {
        super(subspace);
        variation = new Variation(subspace);
    }

    /** NSGA-II's binary tournament. Survival has evened out the crowding already. */
    @Override
    Selector<PointGene, Fitness> mating() {
        return new TournamentSelector<>((first, second) -> dominance(first.fitness(), second.fitness()), 2);
    }

    @Override
    double[][] children(List<Individual> winners, RandomGenerator random) {
        List<Individual> parents = new ArrayList<>(winners);
        parents.sort(Evaluated.BEST_FIRST);
        double[][] children = new double[parents.size()][];
        for (int chosen = 0; chosen < children.length; chosen++) {
            double[] parent = parents.get(chosen).point();
            boolean near = random.nextDouble() < 0.5;
            if (random.nextDouble() < SIMULATED_BINARY_SHARE) {
                children[chosen] = variation.simulatedBinary(parent, mate(parents, chosen, near, random), random);
            } else {
                double[][] relatives = {
                    parent,
                    mate(parents, chosen, true, random),
                    mate(parents, chosen, near, random),
                    mate(parents, chosen, near, random)
                };
                double crossoverRate = random.nextDouble() < 0.5 ? 0.2 : 0.95;
                children[chosen] =
                        variation.differential(relatives, random.nextDouble(0.3, 0.8), crossoverRate, random);
            }
        }
        return children;
    }

    @Override
    public List<Individual> survivors(List<Individual> parents, List<Individual> children, RandomGenerator random) {
        return admit(parents, children);
    }

    @Override
    public List<Individual> admit(List<Individual> population, List<Individual> migrants) {
        List<Individual> all = new ArrayList<>(population);
        all.addAll(migrants);
        return Pareto.survivors(all, population.size());
    }

    /** Objectives that do not conflict leave a single point. */
    @Override
    boolean hasConverged(List<Individual> population) {
        Fitness first = population.get(0).fitness();
        return population.stream().allMatch(individual -> individual.fitness().compareTo(first) == 0);
    }

    private static int dominance(Fitness first, Fitness second) {
        return dominates(first, second) ? -1 : dominates(second, first) ? 1 : 0;
    }

    private static boolean dominates(Fitness first, Fitness second) {
        return first.beats(second) && (!second.isFeasible() || Pareto.weaklyDominates(first, second));
    }

    private static double[] mate(List<Individual> parents, int index, boolean near, RandomGenerator random) {
        int reach = near ? NEIGHBOURHOOD : parents.size();
        return parents.get(random.nextInt(Math.max(0, index - reach), Math.min(parents.size(), index + reach + 1)))
                .point();
    }
}
