package tribopt.studies.bindings.joint.recording;

/** The ways in which a table gives the ball's motion. */
enum Motion {
    /** The angular velocity. */
    SPINS,
    /** One angle about the duty's axis. */
    ANGLE,
    /** Three angles, in the duty's sequence. */
    THREE_ANGLES
}
