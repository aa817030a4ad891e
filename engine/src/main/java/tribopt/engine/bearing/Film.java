package tribopt.engine.bearing;

/** Which terms of Reynolds' equation are kept. */
public enum Film {
    FINITE,
    /** No flow along the shaft. */
    LONG,
    /** No pressure flow around the shaft. */
    SHORT
}
