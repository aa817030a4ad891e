package tribopt.engine.bearing;

/**
 * The pressure at one place on the mid-plane.
 *
 * @param angle from the widest gap, in the direction of rotation
 */
public record FilmPoint(double angle, double gap, double pressure) {}
