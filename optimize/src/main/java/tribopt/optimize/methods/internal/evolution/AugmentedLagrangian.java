package tribopt.optimize.methods.internal.evolution;

import java.util.Arrays;
import java.util.List;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;

/**
 * The merit function of annealing: an augmented Lagrangian. The objective and each limit count in typical changes, the
 * median that one move makes to them, so that no unit or size of a problem matters. Value 0 is the objective.
 */
final class AugmentedLagrangian {
    private static final double SCALE_RATE = 0.02;
    private static final double MULTIPLIER_RATE = 0.015;
    /** Lets a multiplier grow in proportion to itself, as one far above the temperature must. */
    private static final double COMPOUNDING = 0.2;
    /** Bounds the multiplier of a limit that cannot be met. */
    private static final double LARGEST_MULTIPLIER = 1e6;
    /** Soft enough for a layout to cross a limit by a few moves. */
    private static final double PENALTY = 0.15;

    private double[] scales = new double[0];
    private double[] multipliers = new double[0];

    /** Whether any move has changed a value yet. */
    boolean isCalibrated() {
        return Arrays.stream(scales).anyMatch(scale -> scale > 0);
    }

    /** Follows the size of changes, and moves each multiplier so that the parent hovers around a limit that holds it. */
    void calibrate(Fitness parent, List<Individual> children, double temperature) {
        double[] own = parent.values();
        if (scales.length == 0) {
            scales = new double[own.length];
            multipliers = new double[own.length];
        }
        for (int value = 0; value < own.length; value++) {
            double median = medianChange(own[value], children, value);
            if (median > 0) {
                scales[value] += scales[value] == 0 ? median : SCALE_RATE * (median - scales[value]);
            }
            if (value > 0 && scales[value] > 0) {
                // Only a yield can be NaN, where the limits that are missed take its place.
                double push = Double.isNaN(own[value]) ? 0 : Vectors.clamp(own[value] / scales[value], -1, 1);
                double pace = MULTIPLIER_RATE * (Math.max(temperature, PENALTY / 3) + COMPOUNDING * multipliers[value]);
                multipliers[value] = Vectors.clamp(multipliers[value] + pace * push, 0, LARGEST_MULTIPLIER);
            }
        }
    }

    /** How much worse the child is, in typical changes of the objective. */
    double rise(Fitness parent, Fitness child) {
        if (!parent.hasValues() || !child.hasValues()) {
            return parent.beats(child) ? Double.POSITIVE_INFINITY : child.beats(parent) ? -1 : 0;
        }
        double rise = scales[0] > 0 ? (child.objective() - parent.objective()) / scales[0] : 0;
        for (int value = 1; value < scales.length; value++) {
            double before = Math.max(0, multipliers[value] + PENALTY * parent.value(value) / scales[value]);
            double after = Math.max(0, multipliers[value] + PENALTY * child.value(value) / scales[value]);
            double penalty = (after - before) * (after + before) / (2 * PENALTY);
            rise += scales[value] == 0 || Double.isNaN(penalty) ? 0 : penalty;
        }
        return rise;
    }

    void write(StateWriter out) {
        out.putDoubles(scales).putDoubles(multipliers);
    }

    void read(StateReader in) {
        scales = in.getDoubles();
        multipliers = in.getDoubles();
    }

    /** Among the children that differ in a value; zero where none does. */
    private static double medianChange(double own, List<Individual> children, int value) {
        double[] changes = new double[children.size()];
        int count = 0;
        for (Individual child : children) {
            double change =
                    child.fitness().hasValues() ? Math.abs(child.fitness().value(value) - own) : 0;
            if (change > 0 && Double.isFinite(change)) {
                changes[count++] = change;
            }
        }
        Arrays.sort(changes, 0, count);
        return changes[count / 2];
    }
}
