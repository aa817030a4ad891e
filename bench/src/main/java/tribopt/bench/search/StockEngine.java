package tribopt.bench.search;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.util.SplittableRandom;
import tribopt.bench.search.problems.Formula;

/**
 * Jenetics as it comes: its default population, selectors and alterers. It is given the same ranking as the searches,
 * any feasible design before any other and those by their violation, and credit for the best that it ever saw.
 */
final class StockEngine {
    private record Fitness(double violation, double cost) implements Comparable<Fitness> {
        @Override
        public int compareTo(Fitness other) {
            int order = Double.compare(violation, other.violation);
            return order != 0 ? order : Double.compare(cost, other.cost);
        }
    }

    private final Formula problem;
    private long left;
    private double best = Double.POSITIVE_INFINITY;

    private StockEngine(Formula problem, long budget) {
        this.problem = problem;
        left = budget;
    }

    /** Infinite where it found nothing feasible. */
    static double minimum(Formula problem, long seed, long budget) {
        StockEngine run = new StockEngine(problem, budget);
        return RandomRegistry.with(new SplittableRandom(seed), random -> {
            Engine.builder(
                            run::fitness,
                            DoubleChromosome.of(0, 1, problem.ranges().size()))
                    .minimizing()
                    .executor(Runnable::run)
                    .build()
                    .stream()
                    .limit(result -> run.left > 0)
                    .forEach(result -> {});
            return run.best;
        });
    }

    private Fitness fitness(Genotype<DoubleGene> genotype) {
        double[] point = genotype.chromosome().as(DoubleChromosome.class).toArray();
        for (int index = 0; index < point.length; index++) {
            int steps = problem.ranges().get(index).steps();
            point[index] = steps == 0 ? point[index] : Math.floor(point[index] * (steps + 1));
        }
        double[] values = problem.valuesAt(point);
        double violation = 0;
        for (int limit = 1; limit < values.length; limit++) {
            violation += Math.max(0, values[limit]);
        }
        if (left-- > 0 && violation == 0) {
            best = Math.min(best, values[0]);
        }
        return new Fitness(violation, values[0]);
    }
}
