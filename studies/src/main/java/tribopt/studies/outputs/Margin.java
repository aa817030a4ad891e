package tribopt.studies.outputs;

/**
 * How far a value stays within a limit that a formula sets anew for each design: zero or more where it is met.
 *
 * @param slack by how much the value may pass the formula's, in SI
 * @param slackShare the same, as a share of the formula's value
 */
public record Margin(Source subject, boolean isUpper, double slack, double slackShare) {
    double of(double value, double bound) {
        if (Double.isNaN(value) && subject instanceof Source.OfField) {
            // A key that a design does not have cannot break a limit.
            return Double.isNaN(bound) ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        return (isUpper ? bound - value : value - bound) + slack + (slackShare == 0 ? 0 : slackShare * Math.abs(bound));
    }
}
