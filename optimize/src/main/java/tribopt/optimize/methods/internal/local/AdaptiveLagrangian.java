package tribopt.optimize.methods.internal.local;

import java.util.Arrays;
import java.util.stream.Stream;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.ranking.Fitness;

/**
 * Ranks a generation of {@link CmaEs} by an augmented Lagrangian, whose multipliers and penalties adapt as in Atamna,
 * Auger and Hansen (2016). The generation's mean values stand for those at its centre. Value 0 is the objective.
 */
final class AdaptiveLagrangian {
    private static final double MULTIPLIER_DAMPING = 5;
    /** A penalty grows while its term is small beside the merit's change, or its limit changes slowly. */
    private static final double SMALL_TERM = 10;

    private static final double SLOW_CHANGE = 5;
    private static final double LARGEST_PENALTY = 1e100;

    private final int variables;
    private final double[] multipliers;
    /** Zero until the limit has varied within a generation. */
    private final double[] penalties;

    private final double[] means;
    private final double[] lastMeans;
    private final double[] deviations;

    AdaptiveLagrangian(int variables, int limits) {
        this.variables = variables;
        multipliers = new double[1 + limits];
        penalties = new double[1 + limits];
        means = new double[1 + limits];
        lastMeans = new double[1 + limits];
        deviations = new double[1 + limits];
    }

    void read(StateReader in) {
        Stream.of(multipliers, penalties, lastMeans).forEach(in::getDoubles);
    }

    void write(StateWriter out) {
        out.putDoubles(multipliers).putDoubles(penalties).putDoubles(lastMeans);
    }

    /** Infinite for a design without values. */
    double merit(Fitness fitness) {
        if (!isComplete(fitness)) {
            return Double.POSITIVE_INFINITY;
        }
        double merit = fitness.objective();
        for (int limit = 1; limit < penalties.length; limit++) {
            merit += term(limit, fitness.value(limit));
        }
        return merit;
    }

    void adapt(Fitness[] generation) {
        if (penalties.length == 1 || !measure(generation)) {
            return;
        }
        double change = means[0] - lastMeans[0];
        for (int limit = 1; limit < penalties.length; limit++) {
            change += term(limit, means[limit]) - term(limit, lastMeans[limit]);
        }
        double growth = Math.pow(2, 1 / Math.sqrt(variables));
        for (int limit = 1; limit < penalties.length; limit++) {
            double excess = means[limit];
            double penalty = penalties[limit];
            if (penalty == 0) {
                double first = 2 * (deviations[0] > 0 ? deviations[0] : 1) / (deviations[limit] * deviations[limit]);
                penalties[limit] = first < LARGEST_PENALTY ? first : 0;
            } else if (penalty * excess > -multipliers[limit]) {
                boolean grows = penalty * excess * excess < SMALL_TERM * Math.abs(change) / variables
                        || SLOW_CHANGE * Math.abs(excess - lastMeans[limit]) < Math.abs(lastMeans[limit]);
                penalties[limit] =
                        Math.min(LARGEST_PENALTY, grows ? penalty * Math.pow(growth, 0.25) : penalty / growth);
            }
            multipliers[limit] = Math.max(0, multipliers[limit] + penalty * excess / MULTIPLIER_DAMPING);
        }
        System.arraycopy(means, 0, lastMeans, 0, means.length);
    }

    private double term(int limit, double excess) {
        double penalty = penalties[limit];
        double held = penalty > 0 ? Math.max(excess, -multipliers[limit] / penalty) : 0;
        return held * (multipliers[limit] + penalty * held / 2);
    }

    /** Welford's update of means and deviations. False where no design has values. */
    private boolean measure(Fitness[] generation) {
        Arrays.fill(means, 0);
        Arrays.fill(deviations, 0);
        int count = 0;
        for (Fitness fitness : generation) {
            count += isComplete(fitness) ? 1 : 0;
            for (int value = 0; value < means.length && isComplete(fitness); value++) {
                double gap = fitness.value(value) - means[value];
                means[value] += gap / count;
                deviations[value] += gap * gap * (count - 1) / count;
            }
        }
        for (int value = 0; value < means.length; value++) {
            deviations[value] = Math.sqrt(deviations[value] / count);
        }
        return count > 0;
    }

    /** Under a required yield, a design that misses its limits has none, and is worse than any that has. */
    private static boolean isComplete(Fitness fitness) {
        return fitness.hasValues() && !ExactPenalty.lacksYield(fitness);
    }
}
