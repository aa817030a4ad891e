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
    CORRECTOR_TURNS_OVER,
    /** The vibration's band ends below its start. */
    BAND_OUT_OF_ORDER,
    /** A load is given, but the unloaded coupling has no stable twist to start from. */
    NO_REST,
    /** No valid twist carries the load. */
    OVERLOAD,
    /** A motion on the response curve reaches an invalid twist. */
    VIBRATION_OVERLOAD,
    /** The response curve could not be followed to its end. */
    NO_PERIODIC_MOTION
}
