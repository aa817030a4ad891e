package tribopt.engine.joint;

/** The force of the layer on the ball, and its derivative with respect to the ball's displacement. */
final class Balance {
    double forceX;
    double forceY;
    double forceZ;

    double xx;
    double xy;
    double xz;
    double yy;
    double yz;
    double zz;

    /** ∫ |p| dS. */
    double totalForce;

    double contactArea;

    double trace() {
        return xx + yy + zz;
    }

    /** The stiffness along a direction, times that direction's squared length. */
    double curvature(double x, double y, double z) {
        return xx * x * x + yy * y * y + zz * z * z + 2 * (xy * x * y + xz * x * z + yz * y * z);
    }

    void scale(double factor) {
        forceX *= factor;
        forceY *= factor;
        forceZ *= factor;
        xx *= factor;
        xy *= factor;
        xz *= factor;
        yy *= factor;
        yz *= factor;
        zz *= factor;
        totalForce *= factor;
    }

    void clear() {
        forceX = 0;
        forceY = 0;
        forceZ = 0;
        xx = 0;
        xy = 0;
        xz = 0;
        yy = 0;
        yz = 0;
        zz = 0;
        totalForce = 0;
        contactArea = 0;
    }

    /** Adds one column in contact, given as its {@link Field}s. */
    void addColumn(double x, double y, double z, double weight, double pressure) {
        forceX += weight * x * pressure;
        forceY += weight * y * pressure;
        forceZ += weight * z * pressure;
        xx += weight * x * x;
        xy += weight * x * y;
        xz += weight * x * z;
        yy += weight * y * y;
        yz += weight * y * z;
        zz += weight * z * z;
    }
}
