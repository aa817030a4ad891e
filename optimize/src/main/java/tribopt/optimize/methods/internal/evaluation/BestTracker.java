package tribopt.optimize.methods.internal.evaluation;

import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;

/** A function that keeps the best point that it was asked for, and counts them against an allowance. */
public final class BestTracker implements FitnessFunction {
    private final FitnessFunction function;
    private long left;
    private Individual best;

    public BestTracker(FitnessFunction function, Individual start, long allowance) {
        this.function = function;
        best = start;
        left = allowance;
    }

    @Override
    public Fitness[] evaluate(double[][] points) {
        Fitness[] fitnesses = function.evaluate(points);
        left -= points.length;
        for (int index = 0; index < points.length; index++) {
            if (fitnesses[index].beats(best.fitness())) {
                best = new Individual(points[index], fitnesses[index]);
            }
        }
        return fitnesses;
    }

    public long left() {
        return left;
    }

    public Individual best() {
        return best;
    }
}
