package tribopt.optimize.methods.internal.local;

import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.ranking.Fitness;

/**
 * The merit function of SQP: the objective plus each limit's weighted excess. Value 0 is the objective.
 *
 * @param yieldGap by how much the yield's excess last stood above that of the worst limit
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
record ExactPenalty(double[] weights, double yieldGap) {
    /** The weight of a limit that no small step changes, such as a count, in gradients of the objective. */
    private static final double FLAT_WEIGHT = 1e3;

    static ExactPenalty at(Fitness start) {
        return new ExactPenalty(new double[1 + start.limits().length], 0).withYieldOf(start);
    }

    static ExactPenalty read(StateReader in) {
        return new ExactPenalty(in.getDoubles(), in.getDouble());
    }

    void write(StateWriter out) {
        out.putDoubles(weights).putDouble(yieldGap);
    }

    /** Powell's rule: each weight stays above its multiplier, and forgets a large one slowly. */
    ExactPenalty weighted(LocalModel model, double[] multipliers) {
        double[] next = new double[weights.length];
        for (int limit = 1; limit < next.length; limit++) {
            double norm = model.centre().gradientNorm(limit);
            double least = model.objectiveScale() * (norm > 0 ? 0.01 / norm : FLAT_WEIGHT);
            double wanted = Math.max(least, 1.5 * multipliers[limit]);
            next[limit] = Math.max(wanted, Math.sqrt(wanted * weights[limit]));
        }
        return new ExactPenalty(next, yieldGap);
    }

    ExactPenalty withYieldOf(Fitness fitness) {
        double[] values = values(fitness);
        return values.length < 3
                ? this
                : new ExactPenalty(weights, values[values.length - 1] - worstBeforeLast(values));
    }

    double merit(double[] values) {
        double merit = values.length == 0 ? Double.POSITIVE_INFINITY : values[0];
        for (int limit = 1; limit < values.length; limit++) {
            merit += weights[limit] * Math.max(0, values[limit]);
        }
        return merit;
    }

    /** A design that misses its limits has no yield, so that is carried on from the worst of them. */
    double[] values(Fitness fitness) {
        double[] values = fitness.values();
        if (lacksYield(fitness)) {
            values[values.length - 1] = worstBeforeLast(values) + yieldGap;
        }
        return values;
    }

    static boolean lacksYield(Fitness fitness) {
        double[] limits = fitness.limits();
        return fitness.hasValues() && limits.length > 1 && Double.isNaN(limits[limits.length - 1]);
    }

    private static double worstBeforeLast(double[] values) {
        double worst = Double.NEGATIVE_INFINITY;
        for (int limit = 1; limit < values.length - 1; limit++) {
            worst = Math.max(worst, values[limit]);
        }
        return worst;
    }
}
