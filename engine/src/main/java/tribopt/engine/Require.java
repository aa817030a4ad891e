package tribopt.engine;

/** Checks of single values in the constructors of designs. Each throws {@link InvalidValueException}. */
public final class Require {
    private Require() {}

    public static void finite(String name, double value) {
        check(Double.isFinite(value), name, value, "finite");
    }

    public static void positive(String name, double value) {
        check(value > 0 && Double.isFinite(value), name, value, "positive");
    }

    public static void notNegative(String name, double value) {
        check(value >= 0 && Double.isFinite(value), name, value, "zero or more");
    }

    /** Both ends are included. */
    public static void between(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            check(false, name, value, "from " + least + " to " + most);
        }
    }

    public static void that(boolean condition, String rule) {
        if (!condition) {
            throw new InvalidValueException(rule);
        }
    }

    private static void check(boolean condition, String name, double value, String rule) {
        if (!condition) {
            throw new InvalidValueException(name + " must be " + rule + ", not " + value);
        }
    }
}
