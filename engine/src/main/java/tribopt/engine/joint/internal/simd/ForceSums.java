package tribopt.engine.joint.internal.simd;

/** The force of the layer on the ball, and its derivative with respect to the ball's displacement. */
public final class ForceSums {
    public double forceX;
    public double forceY;
    public double forceZ;

    public double xx;
    public double xy;
    public double xz;
    public double yy;
    public double yz;
    public double zz;

    /** ∫ |p| dS. */
    public double totalForce;

    public double contactArea;

    public double trace() {
        return xx + yy + zz;
    }

    /** The stiffness along a direction, times that direction's squared length. */
    public double curvature(double x, double y, double z) {
        return xx * x * x + yy * y * y + zz * z * z + 2 * (xy * x * y + xz * x * z + yz * y * z);
    }

    public void scale(double factor) {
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

    public void clear() {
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

    /** The stiffness of columns with those directions and weights. Local sums stay in registers, as fields would not. */
    public void setStiffness(double[] x, double[] y, double[] z, double[] weights, int size) {
        double sumXx = 0;
        double sumXy = 0;
        double sumXz = 0;
        double sumYy = 0;
        double sumYz = 0;
        double sumZz = 0;
        for (int node = 0; node < size; node++) {
            double alongX = weights[node] * x[node];
            double alongY = weights[node] * y[node];
            sumXx += alongX * x[node];
            sumXy += alongX * y[node];
            sumXz += alongX * z[node];
            sumYy += alongY * y[node];
            sumYz += alongY * z[node];
            sumZz += weights[node] * z[node] * z[node];
        }
        xx = sumXx;
        xy = sumXy;
        xz = sumXz;
        yy = sumYy;
        yz = sumYz;
        zz = sumZz;
    }

    /** Adds one column in contact, given as its {@link Field}s and its weights in the force and in the stiffness. */
    public void addColumn(double x, double y, double z, double force, double weight) {
        forceX += force * x;
        forceY += force * y;
        forceZ += force * z;
        xx += weight * x * x;
        xy += weight * x * y;
        xz += weight * x * z;
        yy += weight * y * y;
        yz += weight * y * z;
        zz += weight * z * z;
    }
}
