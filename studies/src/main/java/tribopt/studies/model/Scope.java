package tribopt.studies.model;

/** All the designs of one study, as far as a bound on them needs to know. Paths are dotted. */
public interface Scope {
    /**
     * A value of an output that no design can go below.
     *
     * @param premise a phrase such as "no layout up to 84 deg that keeps within 60 MPa"
     */
    record Bound(Output output, double value, String premise) {}

    Values someDesign();

    /** Whether the value, and all within it, is the same in every design. */
    boolean isFixed(String path);

    /** The largest nominal value in any design; NaN where none has it. */
    double greatest(String path);

    /** NaN where the goal sets none. */
    double upperLimit(Output output);
}
