package tribopt.engine.joint.internal.contact;

import org.jspecify.annotations.Nullable;
import tribopt.engine.joint.Contact;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.Vector3;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.simd.ForceSums;

/**
 * Finds the displacement at which the layer balances the load. The layer's energy is convex in it, so Newton's method
 * with a line search converges wherever a balance exists. Forces are in units of the modulus.
 */
public final class Equilibrium {
    /** The index of an instant that is not part of the open cycle. */
    public static final int OFF_PATH = -1;

    /** A correction this small beside the mean penetration is applied unchecked: its error is of second order. */
    private static final double TOLERANCE = 0.03;

    private static final int MOST_ITERATIONS = 200;
    private static final int MOST_BACKTRACKS = 60;
    /** A ball that has moved this many radii has left the socket. */
    private static final double ESCAPE = 10;

    /** The displacement of the ball's centre. */
    public double x;

    public double y;
    public double z;
    /** Whether the ball is unloaded and touches nothing, so that its displacement is undefined. */
    public boolean clear;
    /** After a fault, the least share of the load that stayed unbalanced. */
    public double unbalanced;

    public final ForceSums balance = new ForceSums();

    private final Layer layer;
    private final Mesh mesh;
    private final Compliance compliance = new Compliance();
    private final FrictionIntegrals friction;
    private final FrictionalEquilibrium frictional;
    private boolean inBalance;
    private double tolerance;
    private double stiffening;
    private double escapeDistance;
    private double freePlay;
    private double thickness;
    private double safeSquared;
    private boolean unilateral;

    double loadX;
    double loadY;
    double loadZ;
    /** The duty's largest. */
    double peakLoad;
    /** What the latest step moved beyond its elastic response: creep, mostly. The next is likely to repeat it. */
    private double driftX;

    private double driftY;
    private double driftZ;
    private double driftTime;

    /** Where the ball was at each instant of the cycle, when that was last integrated. */
    private double[] path = new double[0];

    private boolean repeats;
    /** Where the ball was one instant earlier on that path. */
    private double pathX;

    private double pathY;
    private double pathZ;

    public Equilibrium(Layer layer, Mesh mesh, FrictionIntegrals friction) {
        this.friction = friction;
        frictional = new FrictionalEquilibrium(this, layer, friction);
        this.layer = layer;
        this.mesh = mesh;
    }

    public void reset(JointDesign design, int refinement, double largestLoad) {
        peakLoad = largestLoad;
        stiffening = design.material().stiffening();
        // Near zero strain a softening law bends so sharply that its tangent holds for far less.
        tolerance = TOLERANCE / (refinement * refinement * refinement) / (stiffening < 1 ? 20 : 1);
        freePlay = Math.max(Math.abs(mesh.leastClearance), Math.abs(mesh.greatestClearance)) + design.thickness() / 20;
        escapeDistance = ESCAPE * (design.radius() + freePlay);
        unilateral = design.contact() == Contact.UNILATERAL;
        inBalance = design.has(Effect.FrictionInBalance.class);
        clear = true;

        thickness = design.thickness();
        double slack = 1 / mesh.greatestInverseThickness
                + Math.min(0, mesh.leastClearance)
                - (unilateral ? 0 : Math.max(0, mesh.greatestClearance));
        safeSquared = slack > 0 ? slack * slack : 0;
    }

    /** {@code sameInstants} tells that the cycle has the steps of the one before, whose path then serves as the guess. */
    public void openCycle(int instants, boolean sameInstants) {
        repeats = sameInstants;
        if (path.length < 3 * instants) {
            path = new double[4 * instants];
        }
    }

    /** False while the ball is too near the centre for any strain to reach 1. */
    public boolean mayCrush() {
        return x * x + y * y + z * z >= safeSquared;
    }

    /**
     * Balances an instant's load.
     *
     * @param scale 1 / modulus, or 0 for a load that counts as none
     * @return null, or why there is no balance
     */
    @Nullable
    public JointFault solve(int index, Instant instant, double scale) {
        double changeX = scale * instant.loadX - loadX;
        double changeY = scale * instant.loadY - loadY;
        double changeZ = scale * instant.loadZ - loadZ;
        loadX = scale * instant.loadX;
        loadY = scale * instant.loadY;
        loadZ = scale * instant.loadZ;
        double load = scale * instant.loadSize;
        JointFault fault;
        if (index == 0 && !clear && stiffening == 1 && !inBalance && staysPut(changeX, changeY, changeZ, load)) {
            fault = null;
        } else if (repeats && index > 0 && !clear && load > 0) {
            move(path[3 * index] - pathX, path[3 * index + 1] - pathY, path[3 * index + 2] - pathZ, 1);
            driftTime = 0;
            fault = solveFromHere(load);
        } else {
            fault = solveAfresh(instant, load, !clear && load > 0 && predict(changeX, changeY, changeZ));
        }
        if (fault == JointFault.NO_CONVERGENCE && load > 0 && escapesUnderFullLoad(load)) {
            return JointFault.BALL_ESCAPES;
        }
        if (index != OFF_PATH) {
            followPath(index);
        }
        return fault;
    }

    /** A cycle begins in the balance that the one before ended in, unless the load jumps. */
    private static boolean staysPut(double changeX, double changeY, double changeZ, double load) {
        return Math.abs(changeX) + Math.abs(changeY) + Math.abs(changeZ) < Instant.SAME_LOAD * load;
    }

    /** A very light load rolls the ball out too slowly to see. Whether it escapes depends only on the direction. */
    private boolean escapesUnderFullLoad(double load) {
        double full = 0.05 * mesh.totalArea;
        loadX *= full / load;
        loadY *= full / load;
        loadZ *= full / load;
        guess(full);
        return iterate(full) == JointFault.BALL_ESCAPES;
    }

    /** How much further the ball would move under twice the load, along the latest tangent. */
    public double give() {
        if (friction.pushes) {
            compliance.factor(balance, damping() * balance.trace());
        }
        compliance.apply(loadX, loadY, loadZ);
        return compliance.length();
    }

    private void followPath(int index) {
        pathX = path[3 * index];
        pathY = path[3 * index + 1];
        pathZ = path[3 * index + 2];
        path[3 * index] = x;
        path[3 * index + 1] = y;
        path[3 * index + 2] = z;
    }

    private @Nullable JointFault solveAfresh(Instant instant, double load, boolean predicted) {
        if (!predicted && (clear || mesh.leastClearance >= 0)) {
            guess(load);
        }
        double elasticX = x;
        double elasticY = y;
        double elasticZ = z;
        if (predicted && driftTime > 0) {
            double share = Math.min(1, instant.step / driftTime);
            move(driftX, driftY, driftZ, share);
        }
        JointFault fault = solveFromHere(load);
        driftX = x - elasticX;
        driftY = y - elasticY;
        driftZ = z - elasticZ;
        driftTime = predicted ? instant.step : 0;
        return fault;
    }

    /** Follows the latest tangent, unless that is too soft some way to be trusted. */
    private boolean predict(double changeX, double changeY, double changeZ) {
        if (inBalance) {
            boolean trusted = frictional.predict(changeX, changeY, changeZ) <= reach();
            if (trusted) {
                move(frictional.stepX, frictional.stepY, frictional.stepZ, 1);
            }
            return trusted;
        }
        compliance.apply(changeX, changeY, changeZ);
        if (!(compliance.length() <= reach())) {
            return false;
        }
        move(compliance.x, compliance.y, compliance.z, 1);
        return true;
    }

    /** Along the load, and far enough to touch. */
    void guess(double load) {
        double strain = Math.pow(2 * load / mesh.totalArea, 1 / stiffening);
        double distance = 1.5 * Math.max(0, mesh.leastClearance) + strain * mesh.totalArea / mesh.totalStiffness;
        double scale = load > 0 ? Math.min(distance, escapeDistance / 2) / load : 0;
        x = scale * loadX;
        y = scale * loadY;
        z = scale * loadZ;
    }

    private @Nullable JointFault solveFromHere(double load) {
        if (friction.pushes) {
            return frictional.solve();
        }
        if (inBalance) {
            frictional.release();
        }
        return iterate(load);
    }

    /** Balances a normal force in place of the load, without friction. */
    @Nullable
    JointFault carry(double forceX, double forceY, double forceZ) {
        loadX = forceX;
        loadY = forceY;
        loadZ = forceZ;
        return iterate(Vector3.length(forceX, forceY, forceZ));
    }

    /** Whether a correction of that length may be applied unchecked. */
    boolean isSmall(double length) {
        return length * balance.trace() < tolerance * balance.totalForce;
    }

    /** What is added to the stiffness' diagonal, as a share of its trace. */
    double damping() {
        return Math.max(1e-13, 2 * layer.loops.precision());
    }

    private @Nullable JointFault iterate(double load) {
        unbalanced = 1;
        clear = false;
        layer.balance(x, y, z, balance);
        double precision = layer.loops.precision();
        double damping = damping();
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double trace = balance.trace();
            double noise = trace * precision * Math.min(freePlay + thickness, Math.abs(x) + Math.abs(y) + Math.abs(z));
            if (load == 0 && balance.totalForce <= 4 * noise + 1e-15 * trace * thickness) {
                clear = unilateral;
                compliance.factor(balance, damping * mesh.totalStiffness);
                return null;
            }
            double restX = loadX - balance.forceX;
            double restY = loadY - balance.forceY;
            double restZ = loadZ - balance.forceZ;
            compliance.factor(balance, trace > 0 ? damping * trace : 1e-3 * load / reach());
            compliance.apply(restX, restY, restZ);
            double length = compliance.length();
            if (isSmall(length)) {
                move(compliance.x, compliance.y, compliance.z, 1);
                return null;
            }
            double rest = Vector3.length(restX, restY, restZ);
            if (rest < noise) {
                return null;
            }
            unbalanced = Math.min(unbalanced, load > 0 ? rest / load : 1);
            if (!(Vector3.length(x, y, z) < escapeDistance)) {
                return JointFault.BALL_ESCAPES;
            }
            double descent = restX * compliance.x + restY * compliance.y + restZ * compliance.z;
            search(descent, Math.min(1, reach() / length), iteration < 4 ? 0.5 : 0.05);
        }
        return JointFault.NO_CONVERGENCE;
    }

    /**
     * Moves along Newton's direction, and comes back while the energy rises there at more than {@code slack} times the
     * rate at which it fell at the start.
     */
    private void search(double descent, double firstShare, double slack) {
        double stepX = compliance.x;
        double stepY = compliance.y;
        double stepZ = compliance.z;
        double low = 0;
        double high = firstShare;
        double share = firstShare;
        move(stepX, stepY, stepZ, share);
        for (int backtrack = 0; backtrack < MOST_BACKTRACKS; backtrack++) {
            layer.balance(x, y, z, balance);
            double rise = (balance.forceX - loadX) * stepX
                    + (balance.forceY - loadY) * stepY
                    + (balance.forceZ - loadZ) * stepZ;
            if (rise <= slack * descent && (backtrack == 0 || rise >= -0.5 * descent)) {
                return;
            }
            if (rise > 0) {
                high = share;
            } else {
                low = share;
            }
            double next = share - rise / balance.curvature(stepX, stepY, stepZ);
            if (!(next > low && next < high)) {
                next = (low + high) / 2;
            }
            move(stepX, stepY, stepZ, next - share);
            share = next;
        }
        layer.balance(x, y, z, balance);
    }

    /** The longest move worth trying at once. */
    double reach() {
        return 2 * freePlay + Vector3.length(x, y, z);
    }

    void move(double stepX, double stepY, double stepZ, double share) {
        x += share * stepX;
        y += share * stepY;
        z += share * stepZ;
    }
}
