package tribopt.studies.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tribopt.studies.outputs.Margin;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Quantity;

/**
 * What a study is after.
 *
 * @param requiredYield the share of manufactured parts that must meet the limits; 0 for no such demand
 */
public record Goal(List<Objective> objectives, List<Limit> limits, double requiredYield) {
    static final Goal NONE = new Goal(List.of(), List.of(), 0);

    public record Objective(Subject subject, boolean isMaximized) {
        /** Stands for infinity in a search, which ranks finite values only. */
        private static final double BEYOND_RANGE = 1e30;

        /** The value as the search sees it, lowest being best; and the other way round. */
        public double signed(double value) {
            double size = Math.abs(value);
            double other =
                    size == BEYOND_RANGE ? Double.POSITIVE_INFINITY : Double.isInfinite(size) ? BEYOND_RANGE : size;
            return Math.copySign(other, isMaximized ? -value : value);
        }

        public String describe() {
            return (isMaximized ? "maximize " : "minimize ") + subject.name();
        }
    }

    /**
     * One side of a limit.
     *
     * @param scale what an excess is divided by, so that those of different limits can be added
     */
    public record Limit(Subject subject, boolean isUpper, Quantity written, double scale) {
        private static final double GREATEST_EXCESS = 1e9;
        /** A value this near, as a share of the scale, is on the limit, whichever side its last bits fall. */
        static final double ROUNDING = 1e-9;

        /** In SI. */
        public double bound() {
            return written.si();
        }

        /** Zero or less where the value meets the limit. A key that a design does not have cannot break one. */
        public double excess(double value) {
            return excess(value, ROUNDING);
        }

        double excess(double value, double rounding) {
            if (Double.isNaN(value) && subject.output() == null) {
                return -1;
            }
            double excess = (isUpper ? value - bound() : bound() - value) / scale;
            return Math.abs(excess) <= rounding && !Margin.isMargin(subject.name())
                    ? 0
                    : Math.max(-GREATEST_EXCESS, Math.min(excess, GREATEST_EXCESS));
        }

        public boolean isMetBy(double value) {
            return excess(value) <= 0;
        }

        /** "at most 60 MPa". */
        public String describe() {
            return (isUpper ? "at most " : "at least ") + subject.unit().showResult(bound(), 6);
        }

        /** "met", or by how much the value misses. */
        public String verdict(double value) {
            if (isMetBy(value)) {
                return "met";
            }
            if (!Double.isFinite(value)) {
                return "MISSED, as there is no value";
            }
            return "MISSED by " + subject.unit().difference().showResult(Math.abs(value - bound()), 3)
                    + (bound() == 0 || subject.unit().zero() != 0
                            ? ""
                            : " (" + Numbers.percent(Math.abs(value / bound() - 1), 2) + ")");
        }
    }

    Map<String, String> fingerprint() {
        Map<String, String> values = new LinkedHashMap<>();
        if (!objectives.isEmpty()) {
            values.put("goal", objectives.stream().map(Objective::describe).collect(Collectors.joining(", ")));
        }
        for (Limit limit : limits) {
            values.put(
                    "goal.limits." + limit.subject.name() + (limit.isUpper ? ".max" : ".min"),
                    limit.subject.measure().usualUnit().show(limit.bound(), 13));
        }
        if (requiredYield > 0) {
            values.put("goal.yield", Numbers.exact(requiredYield));
        }
        return values;
    }
}
