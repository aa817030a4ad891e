package tribopt.optimize.methods.internal.evaluation;

import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.ranking.Evaluated;
import tribopt.optimize.methods.internal.ranking.Individual;

/** One algorithm at work in one subspace, between two of its steps. */
public interface Algorithm {
    /**
     * Takes a step, and must change nothing until its last fitness is in: see {@code StepReplay}.
     *
     * @param progress the share of its evaluations that the algorithm has used
     * @return false once it has converged
     */
    boolean step(FitnessFunction function, RandomGenerator random, double progress);

    /** The designs that it holds; at least one after a step. */
    List<Individual> individuals();

    default Individual best() {
        return Collections.min(individuals(), Evaluated.BEST_FIRST);
    }

    /** Where a local search should carry on from. */
    default Individual polishStart() {
        return best();
    }

    void write(StateWriter out);
}
