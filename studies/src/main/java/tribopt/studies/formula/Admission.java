package tribopt.studies.formula;

import tribopt.studies.model.Bounds;
import tribopt.studies.model.Form;
import tribopt.studies.units.Unit;

/** Whether a key takes what a formula gives. Rounding alone never keeps a value out. */
public final class Admission {
    private static final double ROUNDING = 1e-12;

    private Admission() {}

    /** The value, less its rounding at a bound or a whole number; NaN where the key does not take it. */
    public static double admit(double value, Form.Numeric form) {
        Bounds bounds = form.bounds();
        double snapped = value;
        if (form.isWhole()) {
            snapped = isNear(value, Math.rint(value)) ? Math.rint(value) : Double.NaN;
        } else if (value > bounds.most() && isNear(value, bounds.most())) {
            snapped = bounds.most();
        } else if (value < bounds.least() && isNear(value, bounds.least())) {
            snapped = bounds.least();
        }
        return bounds.contains(snapped) ? snapped + 0.0 : Double.NaN;
    }

    /** How far a value that is not admitted lies outside, from 0 to 1, so that a search can find its way back. */
    public static double distance(double value, Form.Numeric form) {
        Bounds bounds = form.bounds();
        double outside = Math.max(bounds.least() - value, value - bounds.most());
        double size = form.measure().usualSize();
        return outside >= 0 && Double.isFinite(outside) ? Math.max(ROUNDING, outside / (outside + size)) : 1;
    }

    /** Why {@link #admit} gave NaN. */
    public static String refusal(double value, Form.Numeric form) {
        Unit unit = form.measure().usualUnit();
        String rule = form.bounds().describe(unit);
        if (form.isWhole() && !isNear(value, Math.rint(value))) {
            rule = "a whole number; round( ) makes it one";
        }
        return "the formula gives " + unit.show(value, 6) + ", but the value must be "
                + (rule.isEmpty() ? "finite" : rule);
    }

    /** Near zero, the rounding is that of the terms that cancelled, whose size is not known: 10⁻¹⁵ covers angles. */
    private static boolean isNear(double value, double target) {
        return Math.abs(value - target) <= Math.max(ROUNDING * Math.abs(target), 1e-15);
    }
}
