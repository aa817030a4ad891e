package tribopt.optimize.methods.internal.ranking;

import java.io.Serializable;
import java.util.Arrays;
import tribopt.optimize.Score;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;

/**
 * What a search keeps of a score. Lesser is better: by tier, then by violation, then by the objectives in turn. No
 * number that is compared is NaN.
 *
 * @param limits the problem's, and after them that of the yield where one is required
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
public record Fitness(Tier tier, double violation, double[] objectives, double[] limits)
        implements Comparable<Fitness>, Serializable {

    /** From best to worst. */
    public enum Tier {
        FEASIBLE,
        SHORT_OF_YIELD,
        OVER_LIMITS,
        /** Solved, but an objective or a limited output has no finite value. */
        UNDEFINED,
        FAILED,
        INVALID
    }

    /** Stands for a design that was not evaluated. */
    public static final Fitness WORST =
            new Fitness(Tier.INVALID, Double.POSITIVE_INFINITY, new double[0], new double[0]);

    private static final Tier[] TIERS = Tier.values();
    /** Stands for an infinite margin, so that differences of limits stay finite. */
    private static final double AMPLE = -1e30;

    public static Fitness of(Score score, boolean withYield) {
        double[] objectives = score.objectives().clone();
        double[] limits = Arrays.copyOf(score.limits(), score.limits().length + (withYield ? 1 : 0));
        if (withYield) {
            limits[limits.length - 1] = score.yieldExcess();
        }
        if (score.grade() != Score.Grade.SOLVED) {
            Tier tier = score.grade() == Score.Grade.FAILED ? Tier.FAILED : Tier.INVALID;
            double severity = Double.isNaN(score.severity()) ? Double.MAX_VALUE : score.severity();
            return new Fitness(tier, severity, objectives, limits);
        }
        return solved(objectives, limits, withYield);
    }

    /** Takes the arrays for its own. */
    public static Fitness solved(double[] objectives, double[] limits, boolean withYield) {
        int undefined = 0;
        for (double objective : objectives) {
            undefined += Double.isFinite(objective) ? 0 : 1;
        }
        double violation = 0;
        for (int limit = 0; limit < limits.length - (withYield ? 1 : 0); limit++) {
            limits[limit] = Math.max(limits[limit], AMPLE);
            if (Double.isFinite(limits[limit])) {
                violation += Math.max(0, limits[limit]);
            } else {
                undefined++;
            }
        }
        if (undefined > 0) {
            return new Fitness(Tier.UNDEFINED, undefined + 1 - 1 / (1 + violation), objectives, limits);
        } else if (violation > 0) {
            return new Fitness(Tier.OVER_LIMITS, violation, objectives, limits);
        }
        double yieldExcess = withYield ? limits[limits.length - 1] : 0;
        return yieldExcess <= 0
                ? new Fitness(Tier.FEASIBLE, 0, objectives, limits)
                : new Fitness(
                        Tier.SHORT_OF_YIELD,
                        Double.isNaN(yieldExcess) ? Double.MAX_VALUE : yieldExcess,
                        objectives,
                        limits);
    }

    public boolean isFeasible() {
        return tier == Tier.FEASIBLE;
    }

    /** Whether the objectives and the problem's limits are all finite. */
    public boolean hasValues() {
        return tier.compareTo(Tier.OVER_LIMITS) <= 0;
    }

    public double objective() {
        return objectives[0];
    }

    /** The same with the first objective and another exchanged, so that a search for one sees that other. */
    public Fitness swapping(int objective) {
        if (objective == 0) {
            return this;
        }
        double[] swapped = objectives.clone();
        swapped[0] = objectives[objective];
        swapped[objective] = objectives[0];
        return new Fitness(tier, violation, swapped, limits);
    }

    /** One of the {@link #values}. */
    public double value(int index) {
        return index == 0 ? objective() : limits[index - 1];
    }

    /** The objective followed by the limits, in a new array; empty where it has no values. */
    public double[] values() {
        if (!hasValues()) {
            return new double[0];
        }
        double[] values = new double[1 + limits.length];
        values[0] = objective();
        System.arraycopy(limits, 0, values, 1, limits.length);
        return values;
    }

    /** The least room to any limit. What equals its limit exactly is a count or a given value, which accuracy leaves. */
    public double margin() {
        double margin = Double.POSITIVE_INFINITY;
        for (double excess : limits) {
            margin = excess == 0 ? margin : Math.min(margin, -excess);
        }
        return margin;
    }

    public boolean beats(Fitness other) {
        return compareTo(other) < 0;
    }

    /** Whether it beats {@code other} by more than the given share of the value that decides. */
    public boolean clearlyBeats(Fitness other, double share) {
        if (tier != other.tier) {
            return beats(other);
        }
        return isFeasible()
                ? objective() < other.objective() - share * Math.abs(other.objective())
                : violation < other.violation * (1 - share);
    }

    @Override
    public int compareTo(Fitness other) {
        int order = tier != other.tier ? tier.compareTo(other.tier) : Double.compare(violation, other.violation);
        for (int index = 0; order == 0 && hasValues() && index < objectives.length; index++) {
            // Adding zero makes −0 equal to 0.
            order = Double.compare(objectives[index] + 0.0, other.objectives[index] + 0.0);
        }
        return order;
    }

    public void write(StateWriter out) {
        out.putEnum(tier).putDouble(violation).putDoubles(objectives).putDoubles(limits);
    }

    public static Fitness read(StateReader in) {
        return new Fitness(in.getEnum(TIERS), in.getDouble(), in.getDoubles(), in.getDoubles());
    }
}
