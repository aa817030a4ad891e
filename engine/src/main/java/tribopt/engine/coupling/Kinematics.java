package tribopt.engine.coupling;

/** The paths that the springs' ends are taken to follow. */
public enum Kinematics {
    /** Arcs about the shaft. */
    EXACT,
    /** The tangents to those arcs. */
    APPROXIMATE
}
