package tribopt.studies.model;

import tribopt.studies.units.Unit;

/** The SI values that a number may take. */
public record Bounds(double least, boolean includesLeast, double most, boolean includesMost) {
    public static final Bounds ANY = new Bounds(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);
    public static final Bounds POSITIVE = above(0);
    public static final Bounds NOT_NEGATIVE = from(0);

    public static Bounds above(double least) {
        return new Bounds(least, false, Double.POSITIVE_INFINITY, false);
    }

    public static Bounds from(double least) {
        return new Bounds(least, true, Double.POSITIVE_INFINITY, false);
    }

    public Bounds upTo(double newMost) {
        return new Bounds(least, includesLeast, newMost, true);
    }

    public Bounds below(double newMost) {
        return new Bounds(least, includesLeast, newMost, false);
    }

    public boolean contains(double value) {
        return (includesLeast ? value >= least : value > least) && (includesMost ? value <= most : value < most);
    }

    /** "above 0 mm", "at least 0 deg and at most 180 deg"; empty for any number. */
    public String describe(Unit unit) {
        String lower = Double.isFinite(least) ? (includesLeast ? "at least " : "above ") + unit.show(least, 6) : "";
        String upper = Double.isFinite(most) ? (includesMost ? "at most " : "below ") + unit.show(most, 6) : "";
        return lower + (lower.isEmpty() || upper.isEmpty() ? "" : " and ") + upper;
    }
}
