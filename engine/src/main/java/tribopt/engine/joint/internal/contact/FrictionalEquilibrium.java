package tribopt.engine.joint.internal.contact;

import org.jspecify.annotations.Nullable;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.Vector3;
import tribopt.engine.joint.internal.simd.ForceSums;

/**
 * The balance with friction in it, ∫ p n dS + u × S = N, which is neither symmetric nor convex. From a good guess plain
 * Newton steps solve it. Failing that, the unknown becomes the normal force: {@link Equilibrium} finds the displacement that
 * gives it, which is a convex problem, and the force of friction changes smoothly with it.
 */
final class FrictionalEquilibrium {
    private static final int MOST_PLAIN_STEPS = 6;
    private static final int MOST_STEPS = 40;
    private static final double LEAST_SHARE = 1.0 / 64;
    /** A power law's shear all but jumps as a node comes into contact, which may leave this share of the force unbalanced. */
    private static final double GRAIN = 2e-3;
    /**
     * A ball that barely touches may find no balance, above all under a power law, whose μ has no bound there. Below this share
     * of the duty's largest load that is no lock, and friction is left out.
     */
    private static final double LIGHT = 0.02;

    /** The latest Newton step, or product with the inverse. */
    double stepX;

    double stepY;
    double stepZ;

    private final Equilibrium ball;
    private final Layer layer;
    private final FrictionIntegrals friction;
    /** The transposed cofactors of the Jacobian K + u × dS/da, row by row, and its determinant. */
    private final double[] adjugate = new double[9];

    private double determinant;
    /** The force of friction at the latest trial, and what that trial left of the load. */
    private double forceX;

    private double forceY;
    private double forceZ;
    private double restX;
    private double restY;
    private double restZ;
    private double loadX;
    private double loadY;
    private double loadZ;

    FrictionalEquilibrium(Equilibrium ball, Layer layer, FrictionIntegrals friction) {
        this.ball = ball;
        this.layer = layer;
        this.friction = friction;
    }

    /** Forgets the latest sums, as when the ball rests. */
    void release() {
        friction.shear.sums.clear();
        forceX = 0;
        forceY = 0;
        forceZ = 0;
    }

    /**
     * The move that answers a change of the load, and of the axis, along the latest tangent.
     *
     * @return its length; infinite where that tangent has none
     */
    double predict(double changeX, double changeY, double changeZ) {
        double beforeX = forceX;
        double beforeY = forceY;
        double beforeZ = forceZ;
        linearise();
        return apply(changeX + beforeX - forceX, changeY + beforeY - forceY, changeZ + beforeZ - forceZ);
    }

    /** Null, or why there is no balance. */
    @Nullable
    JointFault solve() {
        loadX = ball.loadX;
        loadY = ball.loadY;
        loadZ = ball.loadZ;
        double startX = ball.x;
        double startY = ball.y;
        double startZ = ball.z;
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_PLAIN_STEPS; step++) {
            double rest = residual();
            double length = apply(restX, restY, restZ);
            if (!(rest < 0.7 * before && length < ball.reach())) {
                break;
            }
            ball.move(stepX, stepY, stepZ, 1);
            if (ball.isSmall(length)) {
                ball.clear = false;
                return null;
            }
            before = rest;
        }
        ball.x = startX;
        ball.y = startY;
        ball.z = startZ;
        JointFault fault = solveForNormalForce();
        if (fault == JointFault.JOINT_LOCKS && Vector3.length(loadX, loadY, loadZ) < LIGHT * ball.peakLoad) {
            fault = ball.carry(loadX, loadY, loadZ);
            release();
        }
        ball.loadX = loadX;
        ball.loadY = loadY;
        ball.loadZ = loadZ;
        return fault;
    }

    private @Nullable JointFault solveForNormalForce() {
        JointFault fault = ball.carry(loadX, loadY, loadZ);
        if (fault != null && !carriesWithFriction()) {
            return fault;
        }
        if (ball.clear) {
            release();
            return null;
        }
        double rest = residual();
        for (int step = 0; step < MOST_STEPS; step++) {
            double length = apply(restX, restY, restZ);
            if (ball.isSmall(length)) {
                ball.move(stepX, stepY, stepZ, 1);
                return null;
            }
            double next = search(rest, Double.isFinite(length));
            if (!(next < rest)) {
                break;
            }
            rest = next;
        }
        if (rest <= GRAIN * ball.balance.totalForce) {
            return null;
        }
        ball.unbalanced = rest / Math.max(Vector3.length(loadX, loadY, loadZ), ball.balance.totalForce);
        return JointFault.JOINT_LOCKS;
    }

    /** Friction turns the normal force about the axis, and may so bring it onto inserts that the load itself misses. */
    private boolean carriesWithFriction() {
        double unbalanced = ball.unbalanced;
        Instant axis = friction.instant;
        for (double turn = 0.02; turn < 1; turn *= 2) {
            double normalX = loadX - turn * (axis.axisY * loadZ - axis.axisZ * loadY);
            double normalY = loadY - turn * (axis.axisZ * loadX - axis.axisX * loadZ);
            double normalZ = loadZ - turn * (axis.axisX * loadY - axis.axisY * loadX);
            ball.guess(Vector3.length(ball.loadX, ball.loadY, ball.loadZ));
            if (ball.carry(normalX, normalY, normalZ) == null) {
                return true;
            }
        }
        ball.unbalanced = unbalanced;
        return false;
    }

    /** Changes the normal force, by less and less until the residual falls. Returns that residual, or else the old one. */
    private double search(double rest, boolean newton) {
        ForceSums sums = ball.balance;
        double normalX = sums.forceX;
        double normalY = sums.forceY;
        double normalZ = sums.forceZ;
        double changeX = newton ? sums.xx * stepX + sums.xy * stepY + sums.xz * stepZ : restX;
        double changeY = newton ? sums.xy * stepX + sums.yy * stepY + sums.yz * stepZ : restY;
        double changeZ = newton ? sums.xz * stepX + sums.yz * stepY + sums.zz * stepZ : restZ;
        double startX = ball.x;
        double startY = ball.y;
        double startZ = ball.z;
        for (double share = 1; share >= LEAST_SHARE; share /= 2) {
            if (ball.carry(normalX + share * changeX, normalY + share * changeY, normalZ + share * changeZ) == null) {
                double next = residual();
                if (next < (1 - share / 10) * rest) {
                    return next;
                }
            }
            ball.x = startX;
            ball.y = startY;
            ball.z = startZ;
        }
        residual();
        return rest;
    }

    private double residual() {
        layer.balance(ball.x, ball.y, ball.z, ball.balance);
        friction.sumShear(ball.x, ball.y, ball.z);
        linearise();
        restX = loadX - ball.balance.forceX - forceX;
        restY = loadY - ball.balance.forceY - forceY;
        restZ = loadZ - ball.balance.forceZ - forceZ;
        return Vector3.length(restX, restY, restZ);
    }

    /** The force of friction and the Jacobian, from the latest sums and the current axis. */
    private void linearise() {
        ForceSums normal = ball.balance;
        ForceSums shear = friction.shear.sums;
        double axisX = friction.instant.axisX;
        double axisY = friction.instant.axisY;
        double axisZ = friction.instant.axisZ;
        forceX = axisY * shear.forceZ - axisZ * shear.forceY;
        forceY = axisZ * shear.forceX - axisX * shear.forceZ;
        forceZ = axisX * shear.forceY - axisY * shear.forceX;
        double damping = ball.damping() * normal.trace();
        double xx = normal.xx + damping + axisY * shear.xz - axisZ * shear.xy;
        double xy = normal.xy + axisY * shear.yz - axisZ * shear.yy;
        double xz = normal.xz + axisY * shear.zz - axisZ * shear.yz;
        double yx = normal.xy + axisZ * shear.xx - axisX * shear.xz;
        double yy = normal.yy + damping + axisZ * shear.xy - axisX * shear.yz;
        double yz = normal.yz + axisZ * shear.xz - axisX * shear.zz;
        double zx = normal.xz + axisX * shear.xy - axisY * shear.xx;
        double zy = normal.yz + axisX * shear.yy - axisY * shear.xy;
        double zz = normal.zz + damping + axisX * shear.yz - axisY * shear.xz;
        adjugate[0] = yy * zz - yz * zy;
        adjugate[1] = xz * zy - xy * zz;
        adjugate[2] = xy * yz - xz * yy;
        adjugate[3] = yz * zx - yx * zz;
        adjugate[4] = xx * zz - xz * zx;
        adjugate[5] = xz * yx - xx * yz;
        adjugate[6] = yx * zy - yy * zx;
        adjugate[7] = xy * zx - xx * zy;
        adjugate[8] = xx * yy - xy * yx;
        determinant = xx * adjugate[0] + xy * adjugate[3] + xz * adjugate[6];
    }

    /** Solves for the step and returns its length; infinite past a fold, where the determinant has changed sign. */
    double apply(double x, double y, double z) {
        if (!(determinant > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double inverse = 1 / determinant;
        stepX = (adjugate[0] * x + adjugate[1] * y + adjugate[2] * z) * inverse;
        stepY = (adjugate[3] * x + adjugate[4] * y + adjugate[5] * z) * inverse;
        stepZ = (adjugate[6] * x + adjugate[7] * y + adjugate[8] * z) * inverse;
        return Vector3.length(stepX, stepY, stepZ);
    }
}
