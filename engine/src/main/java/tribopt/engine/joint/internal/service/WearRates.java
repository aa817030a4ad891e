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
    /** The ball's answer to a change of shape: at once, and at the end of an implicit step. */
    private final Compliance atOnce = new Compliance();

    private final Compliance overStep = new Compliance();
    /** Each column's weight in the balance: its area times its stiffness, while it touches. */
    private double[] support = new double[0];

    private double[] retained = new double[0];
    private double[] retainedSupport = new double[0];
    private double[] stage = new double[0];

    WearRates(Mesh mesh) {
        this.mesh = mesh;
    }

    void clear() {
        if (rate.length < mesh.size) {
            rate = new double[2 * mesh.size];
            relaxation = new double[rate.length];
            support = new double[rate.length];
            retained = new double[rate.length];
            retainedSupport = new double[rate.length];
            stage = new double[rate.length];
        }
        Arrays.fill(rate, 0, mesh.size, 0);
        Arrays.fill(relaxation, 0, mesh.size, 0);
        Arrays.fill(support, 0, mesh.size, 0);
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
        loops.addTo(support, mesh.size, scale, Field.CONTACT_TURN);
    }

    /** After the last duty. */
    void close() {
        boolean bulges = mesh.edges.isOn();
        for (int node = 0; node < mesh.size; node++) {
            double stiffness = mesh.inverseThickness[node] * (bulges ? mesh.edgeFactor[node] : 1);
            relaxation[node] *= stiffness;
            support[node] *= stiffness * mesh.area[node];
        }
        factorStiffness(support, atOnce);
    }

    /** Writes the change in the rates that a change in the depths brings. */
    void respond(double[] depths, double[] rates) {
        balance(support, depths, atOnce);
        for (int node = 0; node < mesh.size; node++) {
            rates[node] = relaxation[node] * (reach(node, atOnce) - depths[node]);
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
        for (int node = 0; node < mesh.size; node++) {
            retained[node] = 1 / (1 + time * relaxation[node]);
            retainedSupport[node] = support[node] * retained[node];
        }
        factorStiffness(retainedSupport, overStep);
    }

    private void factorStiffness(double[] weights, Compliance shift) {
        sums.setStiffness(mesh.x, mesh.y, mesh.z, weights, mesh.size);
        shift.factor(sums, 1e-9 * sums.trace() + Double.MIN_NORMAL);
    }

    private void solve(double[] values) {
        balance(retainedSupport, values, overStep);
        for (int node = 0; node < mesh.size; node++) {
            values[node] = retained[node] * values[node] + (1 - retained[node]) * reach(node, overStep);
        }
    }

    private void balance(double[] weights, double[] depths, Compliance shift) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int node = 0; node < mesh.size; node++) {
            double force = weights[node] * depths[node];
            x += force * mesh.x[node];
            y += force * mesh.y[node];
            z += force * mesh.z[node];
        }
        shift.apply(x, y, z);
    }

    private double reach(int node, Compliance shift) {
        return mesh.x[node] * shift.x + mesh.y[node] * shift.y + mesh.z[node] * shift.z;
    }
}
