package tribopt.engine.joint.internal.contact;

import tribopt.engine.joint.Vector3;
import tribopt.engine.joint.internal.simd.ForceSums;

/** The inverse of a 3 × 3 stiffness matrix, as L D Lᵀ factors, and its product with a force. */
public final class Compliance {
    /** The latest product. */
    public double x;

    public double y;
    public double z;

    private double lowerYx;
    private double lowerZx;
    private double lowerZy;
    private double inverseX;
    private double inverseY;
    private double inverseZ;

    /** {@code damping} is added to the diagonal: a ball that touches few columns, or none, is free some way. */
    public void factor(ForceSums stiffness, double damping) {
        inverseX = 1 / (stiffness.xx + damping);
        lowerYx = stiffness.xy * inverseX;
        lowerZx = stiffness.xz * inverseX;
        inverseY = 1 / (stiffness.yy + damping - lowerYx * stiffness.xy);
        double coupling = stiffness.yz - lowerZx * stiffness.xy;
        lowerZy = coupling * inverseY;
        inverseZ = 1 / (stiffness.zz + damping - lowerZx * stiffness.xz - lowerZy * coupling);
    }

    public void apply(double forceX, double forceY, double forceZ) {
        double forwardY = forceY - lowerYx * forceX;
        z = (forceZ - lowerZx * forceX - lowerZy * forwardY) * inverseZ;
        y = forwardY * inverseY - lowerZy * z;
        x = forceX * inverseX - lowerYx * y - lowerZx * z;
    }

    public double length() {
        return Vector3.length(x, y, z);
    }
}
