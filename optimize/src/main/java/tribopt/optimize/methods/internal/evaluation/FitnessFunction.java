package tribopt.optimize.methods.internal.evaluation;

import java.util.List;
import java.util.stream.IntStream;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;

/** Evaluates points for a method. */
@FunctionalInterface
public interface FitnessFunction {
    /**
     * The points must not be changed afterwards.
     *
     * @throws BudgetExhausted where the evaluations allowed run out first
     */
    Fitness[] evaluate(double[][] points);

    default Individual individual(double[] point) {
        return new Individual(point, evaluate(new double[][] {point})[0]);
    }

    /** Evaluates copies of the points. */
    default List<Individual> individuals(List<double[]> points) {
        double[][] copies = points.stream().map(double[]::clone).toArray(double[][]::new);
        Fitness[] fitnesses = evaluate(copies);
        return IntStream.range(0, copies.length)
                .mapToObj(index -> new Individual(copies[index], fitnesses[index]))
                .toList();
    }

    /** Unwinds a method whose evaluations have run out. */
    final class BudgetExhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        public BudgetExhausted() {
            super(null, null, false, false);
        }
    }
}
