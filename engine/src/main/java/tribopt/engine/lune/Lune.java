package tribopt.engine.lune;

import tribopt.engine.Require;

/** The dimple that the ball sits in. */
public sealed interface Lune {
    /**
     * A conical dimple in a flat face.
     *
     * @param halfAngle between the axis and the wall, above 0 and below 90°
     * @param offset from the ball's centre to the face
     */
    record Cone(double halfAngle, double offset) implements Lune {
        public Cone {
            Require.between("halfAngle", halfAngle, Double.MIN_NORMAL, Math.nextDown(Math.PI / 2));
            Require.notNegative("offset", offset);
        }
    }

    /** Curved across, and straight along its length. */
    record Groove(double radius) implements Lune {
        public Groove {
            Require.positive("radius", radius);
        }
    }

    record Sphere(double radius) implements Lune {
        public Sphere {
            Require.positive("radius", radius);
        }
    }
}
