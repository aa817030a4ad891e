package tribopt.studies.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The exponents of a physical dimension. Angle counts as one, so that degrees are never taken for a ratio. */
public final class Powers {
    private static final List<String> BASE_UNITS = List.of("kg", "m", "s", "rad", "K", "mol");
    /** Exponents are counted in sixtieths, so that roots up to the sixth stay exact. */
    private static final int PARTS = 60;

    private static final int GREATEST_EXPONENT = 99;

    public static final Powers NONE = new Powers(new int[BASE_UNITS.size()]);
    static final Powers MASS = base("kg");
    static final Powers LENGTH = base("m");
    static final Powers TIME = base("s");
    static final Powers ANGLE = base("rad");
    static final Powers TEMPERATURE = base("K");
    static final Powers AMOUNT = base("mol");
    static final Powers AREA = LENGTH.times(LENGTH, 1);
    static final Powers VOLUME = AREA.times(LENGTH, 1);
    static final Powers RATE = NONE.over(TIME);
    static final Powers SPIN = ANGLE.over(TIME);
    static final Powers SPEED = LENGTH.over(TIME);
    static final Powers FORCE = MASS.times(SPEED, 1).over(TIME);
    static final Powers PRESSURE = FORCE.over(AREA);
    static final Powers VISCOSITY = PRESSURE.times(TIME, 1);
    static final Powers ENERGY = FORCE.times(LENGTH, 1);
    static final Powers POWER = ENERGY.over(TIME);

    private final int[] parts;

    private Powers(int[] parts) {
        this.parts = parts;
    }

    private static Powers base(String symbol) {
        int[] parts = new int[BASE_UNITS.size()];
        parts[BASE_UNITS.indexOf(symbol)] = PARTS;
        return new Powers(parts);
    }

    public Powers times(Powers other, int exponent) {
        int[] product = new int[parts.length];
        Arrays.setAll(product, base -> parts[base] + exponent * other.parts[base]);
        return new Powers(product);
    }

    public Powers over(Powers other) {
        return times(other, -1);
    }

    /** Empty where an exponent of the result would be no simple fraction, or absurdly large. */
    public Optional<Powers> raisedTo(double exponent) {
        int[] raised = new int[parts.length];
        for (int base = 0; base < parts.length; base++) {
            double exact = parts[base] * exponent;
            if (!(Math.abs(exact - Math.rint(exact)) < 1e-6 && Math.abs(exact) <= GREATEST_EXPONENT * PARTS)) {
                return Optional.empty();
            }
            raised[base] = (int) Math.rint(exact);
        }
        return Optional.of(new Powers(raised));
    }

    /** The dimension as SI has it, with the radian a plain number. */
    public Powers withoutAngle() {
        int[] rest = parts.clone();
        rest[BASE_UNITS.indexOf("rad")] = 0;
        return new Powers(rest);
    }

    /** The coherent SI unit, in newtons wherever there is a mass and a time: "N m2", "m4", "N/m^1.5". */
    String siSymbol() {
        int forces = parts[BASE_UNITS.indexOf("s")] == 0 ? 0 : parts[BASE_UNITS.indexOf("kg")];
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        addFactor("N", forces, above, below);
        for (int base = 0; base < parts.length; base++) {
            addFactor(BASE_UNITS.get(base), parts[base] - forces * (FORCE.parts[base] / PARTS), above, below);
        }
        String top = String.join(" ", above);
        if (below.isEmpty()) {
            return top;
        }
        return (top.isEmpty() ? "1" : top)
                + (below.size() == 1 ? "/" + below.get(0) : "/(" + String.join(" ", below) + ")");
    }

    private static void addFactor(String symbol, int parts, List<String> above, List<String> below) {
        int size = Math.abs(parts);
        if (size > 0) {
            String exponent =
                    (size % PARTS == 0 && size < 10 * PARTS ? "" : "^") + Numbers.rounded((double) size / PARTS, 10);
            (parts > 0 ? above : below).add(size == PARTS ? symbol : symbol + exponent);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Powers powers && Arrays.equals(parts, powers.parts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(parts);
    }
}
