package tribopt.studies.outputs;

/**
 * How far a value stays within a limit that a formula sets anew for each design: zero or more where it is met.
 *
 * @param slack by how much the value may pass the formula's, in SI
 * @param slackShare the same, as a share of the formula's value
 */
public record Margin(Source subject, boolean isUpper, double slack, double slackShare) {
    /**
     * A value this near to the formula's, as a share of that, is on the limit. It is a hair below the share that a fixed
     * limit allows, which is what this one becomes in a design's own study.
     */
    private static final double ROUNDING = 0.999e-9;

    private static final String TO_MAX = ".margin_to_max";
    private static final String TO_MIN = ".margin_to_min";

    public static String nameFor(String subject, boolean isUpper) {
        return subject + (isUpper ? TO_MAX : TO_MIN);
    }

    /** Whether the output of that name is a margin, and so has had its allowance for rounding. */
    public static boolean isMargin(String output) {
        return output.endsWith(TO_MAX) || output.endsWith(TO_MIN);
    }

    double of(double value, double bound) {
        if (Double.isNaN(value) && subject instanceof Source.OfField) {
            // A key that a design does not have cannot break a limit.
            return Double.isNaN(bound) ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        double margin = (isUpper ? bound - value : value - bound) + slack;
        if (!Double.isFinite(bound)) {
            return margin;
        }
        margin += slackShare * Math.abs(bound);
        return Math.abs(margin) <= ROUNDING * Math.abs(bound) ? 0 : margin;
    }
}
