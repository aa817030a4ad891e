package tribopt.optimize.methods.internal.local;

import java.util.Arrays;
import tribopt.optimize.methods.internal.numeric.Vectors;

/** The weights and learning rates of active CMA-ES, as in Hansen's tutorial (2016), table 1. */
final class CmaParameters {
    /** By rank: positive for the better half, summing to 1, and negative for the rest. */
    final double[] weights;

    final int parents;
    final double effectiveParents;
    final double stepRate;
    final double damping;
    final double pathRate;
    final double rankOneRate;
    final double rankManyRate;
    /** The mean length of a standard normal vector. */
    final double usualLength;

    CmaParameters(int variables, int population) {
        double size = Math.max(1, variables);
        parents = population / 2;
        weights = new double[population];
        Arrays.setAll(weights, rank -> Math.log((population + 1) / 2.0 / (rank + 1)));
        double[] better = Arrays.copyOf(weights, parents);
        double[] worse = Arrays.copyOfRange(weights, parents, population);
        double positive = Arrays.stream(better).sum();
        double negative = -Arrays.stream(worse).sum();
        double effective = positive * positive / Vectors.dot(better, better);
        effectiveParents = effective;
        stepRate = (effective + 2) / (size + effective + 3);
        damping = 1 + 2 * Math.max(0, Math.sqrt((effective - 1) / (size + 1)) - 1) + stepRate;
        pathRate = (4 + effective / size) / (size + 4 + 2 * effective / size);
        rankOneRate = 2 / ((size + 1.3) * (size + 1.3) + effective);
        rankManyRate = Math.min(
                1 - rankOneRate, 2 * (effective - 1.75 + 1 / effective) / ((size + 2) * (size + 2) + effective));
        usualLength = Math.sqrt(size) * (1 - 1 / (4 * size) + 1 / (21 * size * size));
        double withoutDecay = 1 + rankOneRate / rankManyRate;
        double balanced = 1 + 2 * negative * negative / Vectors.dot(worse, worse) / (effective + 2);
        double keepingPositive = (1 - rankOneRate - rankManyRate) / (size * rankManyRate);
        double negativeSum = Math.min(withoutDecay, Math.min(balanced, keepingPositive));
        Arrays.setAll(weights, rank -> weights[rank] * (rank < parents ? 1 / positive : negativeSum / negative));
    }
}
