package tribopt.engine.joint.internal.mesh;

/** Sines and arcs to about 10⁻⁷ for distances to edges, where those of {@link Math} would take most of the time. */
public final class Angles {
    private Angles() {}

    /** For angles from −π to π. */
    public static double sin(double angle) {
        double size = Math.abs(angle);
        double near = size > Math.PI / 2 ? Math.PI - size : size;
        double square = near * near;
        double fourth = square * square;
        // Taylor's series in pairs of terms, which do not wait for each other.
        double head = 1 - square * (1.0 / 6) + fourth * (1.0 / 120 - square * (1.0 / 5040));
        return Math.copySign(near * (head + fourth * fourth * (1.0 / 362880 - square * (1.0 / 39916800))), angle);
    }

    /** For angles from −π to π. */
    public static double cos(double angle) {
        return sin(Math.PI / 2 - Math.abs(angle));
    }

    /** For a value from 0 to 1. */
    public static double asin(double sine) {
        double square = sine * sine;
        return sine > 0.3
                ? Math.asin(Math.min(1, sine))
                : sine * (1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (15.0 / 336 + square * 0.033))));
    }

    /** The arc between two points of the unit sphere, by the haversine formula; {@code sines} is sin θ₁ sin θ₂. */
    static double between(double polarGap, double azimuthGap, double sines) {
        double along = sin(polarGap / 2);
        double across = sin(azimuthGap / 2);
        return 2 * asin(Math.sqrt(along * along + Math.max(0, sines) * across * across));
    }
}
