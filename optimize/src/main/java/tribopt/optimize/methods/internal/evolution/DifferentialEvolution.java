package tribopt.optimize.methods.internal.evolution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.ranking.Evaluated;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/** For one objective: current-to-pbest variation (Zhang and Sanderson 2009), and each child against its parent. */
public final class DifferentialEvolution extends GeneticOperators {
    private static final double GUIDING_SHARE = 0.25;
    private static final int PATIENCE = 60;

    private final Variation variation;
    private final double tolerance;
    private int stalledGenerations;

    /** It has converged once the whole population is within the share {@code tolerance} of its best. */
    public DifferentialEvolution(Subspace subspace, double tolerance) {
        super(subspace);
        variation = new Variation(subspace);
        this.tolerance = tolerance;
    }

    @Override
    double[][] children(List<Individual> parents, RandomGenerator random) {
        List<Individual> ranked = new ArrayList<>(parents);
        ranked.sort(Evaluated.BEST_FIRST);
        int size = parents.size();
        int guides = Math.min(size, Math.max(2, (int) (GUIDING_SHARE * size)));
        double[][] children = new double[size][];
        for (int index = 0; index < size; index++) {
            int plus = random.nextInt(size);
            int minus = (plus + 1 + random.nextInt(Math.max(1, size - 1))) % size;
            double[][] relatives = {
                parents.get(index).point(),
                ranked.get(random.nextInt(guides)).point(),
                parents.get(plus).point(),
                parents.get(minus).point()
            };
            // Most children move in all variables, as slanted limits need; the rest exploit independent ones.
            double crossoverRate = random.nextInt(4) == 0 ? 0.2 : 0.95;
            children[index] = variation.differential(relatives, random.nextDouble(0.4, 0.95), crossoverRate, random);
        }
        return children;
    }

    @Override
    public List<Individual> survivors(List<Individual> parents, List<Individual> children, RandomGenerator random) {
        List<Individual> survivors = new ArrayList<>(parents.size());
        boolean gained = false;
        for (int index = 0; index < parents.size(); index++) {
            Individual child = children.get(index);
            gained |= child.fitness().clearlyBeats(parents.get(index).fitness(), tolerance / PATIENCE);
            // A tie goes to the child, so that a population drifts across a plateau.
            survivors.add(child.orBetter(parents.get(index)));
        }
        stalledGenerations = gained ? 0 : stalledGenerations + 1;
        return survivors;
    }

    @Override
    boolean hasConverged(List<Individual> population) {
        Fitness best = Collections.min(population, Evaluated.BEST_FIRST).fitness();
        Fitness worst = Collections.max(population, Evaluated.BEST_FIRST).fitness();
        return stalledGenerations >= PATIENCE || !best.clearlyBeats(worst, tolerance);
    }

    @Override
    public void write(StateWriter out) {
        out.putInt(stalledGenerations);
    }

    @Override
    public void read(StateReader in) {
        stalledGenerations = in.getInt();
    }
}
