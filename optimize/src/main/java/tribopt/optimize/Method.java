package tribopt.optimize;

/** The ways to explore a space. */
public enum Method {
    AUTO,
    GENETIC,
    CMAES,
    BOBYQA,
    SWEEP,
    SAMPLE,
    SENSITIVITY,
    TOLERANCE;

    /** Whether the method looks for an optimum, and so needs an objective. */
    public boolean optimizes() {
        return this == AUTO || this == GENETIC || this == CMAES || this == BOBYQA;
    }
}
