package tribopt.engine.joint.internal.outline;

/** A point of the unit sphere, as a direction and on the map (θ cos φ, θ sin φ). It is set again and again. */
final class Place {
    double mapX;
    double mapY;
    double polar;
    double x;
    double y;
    double z;

    /** sin θ / θ: the area on the sphere of a unit area of the map. */
    double areaScale;

    Place onMap(double newX, double newY) {
        mapX = newX;
        mapY = newY;
        polar = length(newX, newY);
        areaScale = polar == 0 ? 1 : Math.max(0, Math.sin(polar)) / polar;
        x = newX * areaScale;
        y = newY * areaScale;
        z = Math.cos(polar);
        return this;
    }

    /** For a unit vector. */
    Place towards(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
        double sine = length(newX, newY);
        polar = Math.atan2(sine, newZ);
        areaScale = sine == 0 ? 1 : sine / polar;
        mapX = newX / areaScale;
        mapY = newY / areaScale;
        return this;
    }

    /** Without the care for overflow that makes {@link Math#hypot} slow. */
    static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
