package tribopt.engine.bearing;

/** How the film avoids negative pressure. */
public enum Cavitation {
    /** The complementarity problem p ≥ 0: the film ruptures where both p and its gradient vanish. */
    REYNOLDS,
    /** The full film is solved, and negative pressure is then set to zero. */
    HALF_SOMMERFELD
}
