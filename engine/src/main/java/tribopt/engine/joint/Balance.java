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

    void scaleStiffness(double factor) {
        xx *= factor;
        xy *= factor;
        xz *= factor;
        yy *= factor;
        yz *= factor;
        zz *= factor;
    }
}
