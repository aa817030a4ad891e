package tribopt.engine.joint;

/**
 * A history of load and motion, played {@link #cycles()} times on an undisturbed layer. One cycle is a chain of
 * segments. Load and spin are smooth within a segment, and may kink or jump between two. The solver puts a step on
 * every segment's end, and at least 12 in a cycle: give a history that swings faster than that more segments.
 */
public interface Duty {
    /** This duty's share of the joint's service, before the weights are divided by their sum. */
    double weight();

    int cycles();

    int segments();

    /** The time from the cycle's start to the end of a segment. It never falls; the last one is the period. */
    double segmentEnd(int segment);

    /** Writes the state at a time within a segment, ends included, into the caller's {@code motion}. */
    void sample(int segment, double time, Motion motion);

    default double period() {
        return segmentEnd(segments() - 1);
    }

    /** Receives the load on the ball and its angular velocity. */
    interface Motion {
        void load(double x, double y, double z);

        void spin(double x, double y, double z);
    }
}
