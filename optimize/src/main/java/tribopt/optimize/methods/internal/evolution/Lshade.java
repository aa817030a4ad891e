package tribopt.optimize.methods.internal.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.Algorithm;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Evaluated;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * L-SHADE (Tanabe and Fukunaga 2014): differential evolution that draws its weight and crossover rate near those that
 * succeeded, with a population that shrinks as its evaluations run out. A success counts by the distance that it moved
 * (Viktorin et al. 2019), which needs no common scale for objectives and violations.
 */
public final class Lshade implements Algorithm {
    private static final int SMALLEST = 5;
    private static final double GUIDING_SHARE = 0.15;
    /** The polish that follows is quicker once the population agrees to this share. */
    private static final double CONVERGED = 1e-5;

    private final Subspace subspace;
    private final Variation variation;
    private final int firstSize;
    private final double[] weightMemory = {0.5, 0.5, 0.5, 0.5, 0.5, 0.5};
    /** Both ends from the start: low rates suit independent variables, and high ones slanted valleys and limits. */
    private final double[] crossoverMemory = {0.9, 0.2, 0.9, 0.5, 0.2, 0.9};

    private final double[] weights;
    private final double[] crossoverRates;
    private final double[][] relatives = new double[4][];
    /** From best to worst. */
    private final List<Individual> population = new ArrayList<>();
    /** Parents that were replaced, which keep the differences diverse. */
    private final List<double[]> replaced = new ArrayList<>();

    private int nextMemory;

    public Lshade(Subspace subspace, List<Individual> first) {
        this(subspace, first, first.size());
    }

    private Lshade(Subspace subspace, List<Individual> individuals, int firstSize) {
        this.subspace = subspace;
        this.firstSize = firstSize;
        variation = new Variation(subspace);
        weights = new double[firstSize];
        crossoverRates = new double[firstSize];
        population.addAll(individuals);
        population.sort(Evaluated.BEST_FIRST);
    }

    public static Lshade read(StateReader in, Subspace subspace) {
        Lshade evolution = new Lshade(subspace, in.getList(Individual::read), in.getInt());
        evolution.replaced.addAll(in.getList(StateReader::getDoubles));
        in.getDoubles(evolution.weightMemory);
        in.getDoubles(evolution.crossoverMemory);
        evolution.nextMemory = in.getInt();
        return evolution;
    }

    @Override
    public void write(StateWriter out) {
        out.putList(population, Individual::write).putInt(firstSize);
        out.putList(replaced, (point, item) -> item.putDoubles(point));
        out.putDoubles(weightMemory).putDoubles(crossoverMemory).putInt(nextMemory);
    }

    @Override
    public boolean step(FitnessFunction function, RandomGenerator random, double progress) {
        double[][] children = new double[population.size()][];
        for (int index = 0; index < children.length; index++) {
            children[index] = child(index, random);
        }
        select(children, function.evaluate(children));
        population.sort(Evaluated.BEST_FIRST);
        int size = Math.max(SMALLEST, (int) Math.round(firstSize * (1 - progress)));
        population.subList(Math.min(size, population.size()), population.size()).clear();
        while (replaced.size() > population.size()) {
            replaced.remove(random.nextInt(replaced.size()));
        }
        return population
                .get(0)
                .fitness()
                .clearlyBeats(population.get(population.size() - 1).fitness(), CONVERGED);
    }

    @Override
    public List<Individual> individuals() {
        return population;
    }

    private double[] child(int index, RandomGenerator random) {
        int size = population.size();
        int memory = random.nextInt(weightMemory.length);
        crossoverRates[index] = Vectors.clamp(crossoverMemory[memory] + 0.1 * random.nextGaussian(), 0, 1);
        do {
            weights[index] = Math.min(1, weightMemory[memory] + 0.1 * Math.tan(Math.PI * (random.nextDouble() - 0.5)));
        } while (weights[index] <= 0);
        int plus = (index + 1 + random.nextInt(size - 1)) % size;
        int minus = (plus + 1 + random.nextInt(size + replaced.size() - 1)) % (size + replaced.size());
        relatives[0] = population.get(index).point();
        relatives[1] = population
                .get(random.nextInt(Math.max(2, (int) (GUIDING_SHARE * size))))
                .point();
        relatives[2] = population.get(plus).point();
        relatives[3] = minus < size ? population.get(minus).point() : replaced.get(minus - size);
        return subspace.canonical(variation.differential(relatives, weights[index], crossoverRates[index], random));
    }

    /** Each child against its parent; the weight's memory takes the Lehmer mean of the successes. */
    private void select(double[][] children, Fitness[] fitnesses) {
        double total = 0;
        double crossoverSum = 0;
        double weightSum = 0;
        double weightSquares = 0;
        for (int index = 0; index < children.length; index++) {
            Individual parent = population.get(index);
            if (fitnesses[index].beats(parent.fitness())) {
                double share = Math.min(1, Vectors.reach(children[index], parent.point()));
                total += share;
                crossoverSum += share * crossoverRates[index];
                weightSum += share * weights[index];
                weightSquares += share * weights[index] * weights[index];
                replaced.add(parent.point());
            }
            // A tie goes to the child, so that a population drifts across a plateau.
            if (!parent.fitness().beats(fitnesses[index])) {
                population.set(index, new Individual(children[index], fitnesses[index]));
            }
        }
        if (weightSum > 0) {
            weightMemory[nextMemory] = weightSquares / weightSum;
            crossoverMemory[nextMemory] = crossoverSum / total;
            // The last pair of the memory stays as it is, so that high rates never die out.
            nextMemory = (nextMemory + 1) % (weightMemory.length - 1);
        }
    }
}
