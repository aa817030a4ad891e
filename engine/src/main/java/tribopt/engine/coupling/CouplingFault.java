package tribopt.engine.coupling;

/** Why a coupling has no outputs. */
public enum CouplingFault {
    /** The corrector's outer radius is not beyond its inner one. */
    RADII_OUT_OF_ORDER,
    /** A negative preload leaves the main springs no free length. */
    MAIN_HAS_NO_LENGTH,
    /** A negative preload leaves the corrector no free length. */
    CORRECTOR_HAS_NO_LENGTH,
    /** The twist closes a main spring. */
    SPRING_CLOSES,
    /** The twist is 90° or more from the corrector's offset. */
    CORRECTOR_TURNS_OVER
}
