package tribopt.engine.bearing;

/** Which of the film's forces carries the load. */
public enum Centres {
    /** The supports hold the line of centres and take the tangential force, so the radial force does. */
    FIXED,
    /** The shaft finds its own attitude, so the resultant does. */
    FREE
}
