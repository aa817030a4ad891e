package tribopt.engine;

import java.util.Arrays;

/**
 * What is wrong with a design, and how badly. A severity is a positive pure number that shrinks as the design nears
 * a valid one, so that a search can follow it.
 *
 * @param <F> the model's kinds of fault
 */
public final class Faults<F extends Enum<F>> {
    private static final double LEAST_SEVERITY = 1e-12;
    private static final double GREATEST_SEVERITY = 1e12;

    private final double[] severities;
    private boolean any;

    public Faults(Class<F> kinds) {
        severities = new double[kinds.getEnumConstants().length];
    }

    public boolean any() {
        return any;
    }

    public boolean has(F fault) {
        return severity(fault) > 0;
    }

    /** Zero where the design does not have that fault. */
    @SuppressWarnings("EnumOrdinal") // An EnumMap would box every severity.
    public double severity(F fault) {
        return severities[fault.ordinal()];
    }

    /** For solvers: records a fault, also one whose measure is zero or overflows. */
    @SuppressWarnings("EnumOrdinal")
    public void add(F fault, double severity) {
        severities[fault.ordinal()] +=
                severity < GREATEST_SEVERITY ? Math.max(severity, LEAST_SEVERITY) : GREATEST_SEVERITY;
        any = true;
    }

    /** For solvers: forgets the previous design. */
    public void clear() {
        Arrays.fill(severities, 0);
        any = false;
    }
}
