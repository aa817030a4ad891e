package tribopt.engine.joint;

/** Whether the inserts can pull on the ball. */
public enum Contact {
    /** A column that would pull lifts off and recovers freely. */
    UNILATERAL,
    /** Pressure may be negative. */
    BILATERAL
}
