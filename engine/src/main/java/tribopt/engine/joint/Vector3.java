package tribopt.engine.joint;

import tribopt.engine.Require;

/** A vector in the frame of the part that carries the inserts, with the pole at +z. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);

    public Vector3 {
        Require.finite("x", x);
        Require.finite("y", y);
        Require.finite("z", z);
    }

    public double length() {
        return length(x, y, z);
    }

    public static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
