package tribopt.engine.joint.internal.service;

import java.util.Arrays;
import java.util.Objects;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Material;
import tribopt.engine.joint.internal.contact.Compliance;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.simd.ColumnLoops;
import tribopt.engine.joint.internal.simd.Field;
import tribopt.engine.joint.internal.simd.ForceSums;
import tribopt.engine.joint.internal.stepping.DutyPlan;
import tribopt.engine.joint.internal.stepping.TimeIntegrator;

/**
 * Archard's law on one shape, and its linearisation about that shape. A column that is worn deeper by y bears less, until the
 * ball has moved by a and the load is balanced again: its rate changes by relaxation · (n·a − y). That Jacobian is a diagonal
 * matrix plus one of rank three, so an implicit step costs two passes over the columns.
 */
final class WearRates {
    /** Of Alexander's L-stable, diagonally implicit method of second order. */
    private static final double GAMMA = 1 - Math.sqrt(0.5);

    /** dw/dt at each node. */
    double[] rate = new double[0];
    /** The rate at which each column would shed an excess of pressure by wearing. */
    double[] relaxation = new double[0];

    private final Mesh mesh;
    private final ForceSums sums = new ForceSums();
    private final Compliance shift = new Compliance();
    /** Each column's weight in the balance: its area times its stiffness, while it touches. */
    private double[] support = new double[0];

    /** What {@link #relaxation} would be on the equator. */
    private double[] turning = new double[0];

    private double[] retained = new double[0];
    private double[] stage = new double[0];

    WearRates(Mesh mesh) {
        this.mesh = mesh;
    }

    void clear() {
        if (rate.length < mesh.size) {
            rate = new double[2 * mesh.size];
            relaxation = new double[rate.length];
            support = new double[rate.length];
            turning = new double[rate.length];
            retained = new double[rate.length];
            stage = new double[rate.length];
        }
        Arrays.fill(rate, 0, mesh.size, 0);
        Arrays.fill(relaxation, 0, mesh.size, 0);
        Arrays.fill(turning, 0, mesh.size, 0);
    }

    /** Adds the duty that the integrator has just accepted. */
    void add(JointDesign design, Duty duty, double share, DutyPlan plan, TimeIntegrator integrator) {
        Material material = design.material();
        double factor = share
                * integrator.conditions.wearFactor
                * Objects.requireNonNull(material.wear()).factor();
        // The mean pressure answers a change of shape with about the modulus that is left at this time.
        double time = 0.4 * duty.period() * duty.cycles();
        double modulus = material.modulus()
                * integrator.conditions.modulusFactor
                * material.ageing().factorAt(time)
                / plan.creep.kernel.compliance(time);
        double power = material.stiffening();
        if (power != 1) {
            modulus *= power * Math.pow(Math.max(1e-9, 0.6 * integrator.peakStress()), 1 - 1 / power);
        }
        double scale = factor * modulus * design.radius() / duty.period();
        ColumnLoops loops = integrator.layer.loops;
        loops.addTo(rate, mesh.size, factor, Field.DUTY_PV);
        loops.addTo(relaxation, mesh.size, scale, Field.CONTACT_SLIDE);
        loops.addTo(turning, mesh.size, scale, Field.CONTACT_TURN);
    }

    /** After the last duty. */
    void close() {
        boolean bulges = mesh.edges.isOn();
        for (int node = 0; node < mesh.size; node++) {
            double stiffness = mesh.inverseThickness[node] * (bulges ? mesh.edgeFactor[node] : 1);
            relaxation[node] *= stiffness;
            turning[node] *= stiffness;
            support[node] = turning[node] * mesh.area[node];
        }
    }

    /**
     * The angle over which the worn pressure changes beside the axis of rotation, after that time: it grows as 1 / |u × n| where
     * the columns have worn in. Infinite where a node lies on the axis, and so sees the peak.
     */
    double cuspWidth(double time) {
        double width = Double.POSITIVE_INFINITY;
        for (int node = 0; node < mesh.size; node++) {
            if (turning[node] > 0) {
                double lever = relaxation[node] / turning[node];
                if (lever < 1e-3) {
                    return Double.POSITIVE_INFINITY;
                }
                width = Math.min(width, lever + 1 / (turning[node] * time));
            }
        }
        return width;
    }

    /** Writes the change in the rates that a change in the depths brings. */
    void respond(double[] depths, double[] rates) {
        factor(0);
        balance(depths);
        for (int node = 0; node < mesh.size; node++) {
            rates[node] = relaxation[node] * (reach(node) - depths[node]);
        }
    }

    /**
     * Integrates y′ = J y + weight · rate + slope · t, in place.
     *
     * @param weight 1, or 0 for a correction
     */
    void integrate(double[] depths, double weight, double[] slope, double time, int steps) {
        double step = time / steps;
        double implicit = GAMMA * step;
        factor(implicit);
        for (int index = 0; index < steps; index++) {
            double early = (index + GAMMA) * step;
            for (int node = 0; node < mesh.size; node++) {
                stage[node] = depths[node] + implicit * (weight * rate[node] + early * slope[node]);
            }
            solve(stage);
            double late = (index + 1) * step;
            for (int node = 0; node < mesh.size; node++) {
                depths[node] += (1 - GAMMA) / GAMMA * (stage[node] - depths[node])
                        + implicit * (weight * rate[node] + late * slope[node]);
            }
            solve(depths);
        }
    }

    /** Prepares to solve (I − time · J) y = b. */
    private void factor(double time) {
        sums.clear();
        for (int node = 0; node < mesh.size; node++) {
            retained[node] = 1 / (1 + time * relaxation[node]);
            sums.addColumn(mesh.x[node], mesh.y[node], mesh.z[node], 0, support[node] * retained[node]);
        }
        shift.factor(sums, 1e-9 * sums.trace() + Double.MIN_NORMAL);
    }

    private void solve(double[] values) {
        balance(values);
        for (int node = 0; node < mesh.size; node++) {
            values[node] = retained[node] * values[node] + (1 - retained[node]) * reach(node);
        }
    }

    private void balance(double[] depths) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int node = 0; node < mesh.size; node++) {
            double force = support[node] * retained[node] * depths[node];
            x += force * mesh.x[node];
            y += force * mesh.y[node];
            z += force * mesh.z[node];
        }
        shift.apply(x, y, z);
    }

    private double reach(int node) {
        return mesh.x[node] * shift.x + mesh.y[node] * shift.y + mesh.z[node] * shift.z;
    }
}
