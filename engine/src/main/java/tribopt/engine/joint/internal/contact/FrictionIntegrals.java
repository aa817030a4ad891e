package tribopt.engine.joint.internal.contact;

import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Vector3;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.simd.ColumnLoops;
import tribopt.engine.joint.internal.simd.Field;
import tribopt.engine.joint.internal.simd.StepUpdate;

/** Friction torque and the product pv, from the pressure of a layer at the end of a step. */
public final class FrictionIntegrals {
    /** The least μ in contact at the latest instant; only a polynomial law can make it negative. */
    public double leastMu;

    private final Layer layer;
    private final Instant axis = new Instant();
    private boolean slows;

    public FrictionIntegrals(Layer layer) {
        this.layer = layer;
    }

    /** Starts on a new mesh. */
    public void clear(Friction friction) {
        layer.loops.fill(Field.PV, 0);
        layer.loops.fill(Field.WEAR, 0);
        layer.loops.fill(Field.LEVER, 0);
        layer.loops.fill(Field.ARM, 0);
        axis.spin(0, 0, 0);
        leastMu = 0;
        slows = friction.slowRatio() != 1;
    }

    /**
     * Tells the layer what to sum as it ends the step.
     *
     * @param unit what turns the loops' pressure into pascals
     * @param wearScale the weight of |p| |u × n| in pv for each radian turned
     */
    public void prepare(JointDesign design, Instant instant, double unit, double wearScale) {
        StepUpdate update = layer.update;
        Friction friction = design.friction();
        update.wear = wearScale * unit * instant.turnedAngle;
        if (friction.law() instanceof FrictionLaw.Hyperbolic law) {
            update.knee = law.pressure() / unit;
            update.high = law.muHigh();
            update.excess = (law.muLow() - law.muHigh()) * update.knee;
        } else {
            update.knee = 1;
            update.high = friction.law() instanceof FrictionLaw.Constant law ? law.mu() : 0;
            update.excess = 0;
        }
        if (!axis.sharesAxis(instant) && instant.hasAxis()) {
            turnTo(instant);
        }
        if (slows && instant.hasAxis()) {
            layer.loops.exp(Field.ARM, -design.radius() * instant.speed / friction.slowSpeed(), Field.LEVER);
            layer.loops.combine(Field.ARM, friction.slowRatio() - 1, Field.ARM, Field.FULL_ARM, 1, Field.FULL_ARM);
        }
    }

    /** The resisting torque of the layer at the end of a step, R ∫ μ |p| |u × n| dS. */
    public double torque(JointDesign design, Instant instant, double elapsed, double unit) {
        Friction friction = design.friction();
        ColumnLoops loops = layer.loops;
        int pressure = layer.update.sizeField;
        double sum = layer.update.friction;
        if (friction.law() instanceof FrictionLaw.Power law) {
            loops.log(Field.SHEAR, pressure, 1e-30);
            loops.exp(Field.SHEAR, -law.exponent(), Field.SHEAR);
            sum = law.mu()
                    * Math.pow(law.pressure() / unit, law.exponent())
                    * loops.sum(Field.ARM, pressure, Field.SHEAR);
        } else if (friction.law() instanceof FrictionLaw.Polynomial law) {
            sum = sumPolynomial(law, unit, design.radius() * instant.speed, elapsed);
        }
        return design.radius() * unit * friction.runIn().factorAt(elapsed) * sum;
    }

    public void openDuty() {
        gatherWear();
        layer.loops.copy(Field.EARLIER_PV, Field.PV);
    }

    /** Takes back the wear of the latest duty. */
    public void undoDuty() {
        layer.loops.copy(Field.PV, Field.EARLIER_PV);
        layer.loops.fill(Field.WEAR, 0);
    }

    /** Completes PV: at each node, the weighted time mean of |p| v so far. */
    public void gatherWear() {
        layer.loops.combine(Field.PV, 1, Field.LEVER, Field.WEAR, 1, Field.PV);
        layer.loops.fill(Field.WEAR, 0);
    }

    /** The whole torque vector, −R ∫ μ |p| (u − n (n·u)) / |u × n| dS. Only a history needs it. */
    public Vector3 moment(JointDesign design, Mesh mesh, Instant instant, double elapsed, double unit) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int node = 0; node < mesh.size; node++) {
            double lever = layer.loops.get(Field.LEVER, node);
            // On the axis itself the shear points every way at once, and cancels.
            if (lever > 1e-6) {
                double pressure = unit * layer.loops.get(layer.update.sizeField, node);
                double shear = design.friction().shear(pressure, design.radius() * instant.speed * lever, elapsed);
                double size = design.radius() * shear * mesh.area[node] / lever;
                double along =
                        mesh.x[node] * instant.axisX + mesh.y[node] * instant.axisY + mesh.z[node] * instant.axisZ;
                x -= size * (instant.axisX - along * mesh.x[node]);
                y -= size * (instant.axisY - along * mesh.y[node]);
                z -= size * (instant.axisZ - along * mesh.z[node]);
            }
        }
        return new Vector3(x, y, z);
    }

    private void turnTo(Instant instant) {
        if (axis.hasAxis()) {
            gatherWear();
        }
        axis.copyAxis(instant);
        layer.loops.turn(layer.shape, instant.axisX, instant.axisY, instant.axisZ);
        layer.loops.combine(slows ? Field.FULL_ARM : Field.ARM, 1, Field.LEVER, Field.AREA, 0, Field.ONE);
    }

    /** Builds −μ in SHEAR, with powers of the pressure over its highest so that they stay within range. */
    private double sumPolynomial(FrictionLaw.Polynomial law, double unit, double equatorSpeed, double elapsed) {
        ColumnLoops loops = layer.loops;
        int pressure = layer.update.sizeField;
        double highest = layer.update.highest;
        leastMu = 0;
        if (highest < 1e-30) {
            return 0;
        }
        double floor = 0;
        double constant = 0;
        int sum = Field.ONE;
        for (int index = 0; index < law.terms().size(); index++) {
            FrictionLaw.Term term = law.terms().get(index);
            double size = law.valueOf(term, unit * highest, equatorSpeed, elapsed);
            int factors = term.pressurePower() + term.speedPower();
            floor += factors == 0 ? size : Math.min(0, size);
            constant += factors == 0 ? size : 0;
            int product = Field.ONE;
            for (int factor = 0; factor < factors; factor++) {
                int field = factor < term.pressurePower() ? pressure : Field.LEVER;
                double scale = factor < term.pressurePower() ? 1 / highest : 1;
                if (factor < factors - 1) {
                    loops.combine(Field.SCRATCH, scale, product, field, 0, Field.ONE);
                    product = Field.SCRATCH;
                } else {
                    loops.combine(Field.SHEAR, -size * scale, product, field, sum == Field.ONE ? 0 : 1, sum);
                    sum = Field.SHEAR;
                }
            }
        }
        loops.combine(Field.SHEAR, -constant, Field.ONE, Field.ONE, sum == Field.ONE ? 0 : 1, sum);
        if (floor < 0) {
            findLeastMu(pressure);
        }
        return -loops.sum(Field.ARM, pressure, Field.SHEAR);
    }

    private void findLeastMu(int pressure) {
        ColumnLoops loops = layer.loops;
        loops.combine(Field.SCRATCH, 1, Field.SHEAR, pressure, 0, Field.ONE);
        if (loops.largest(Field.SCRATCH) > 0) {
            for (int node = 0; loops.place(node) < loops.end; node++) {
                leastMu = Math.min(leastMu, loops.get(pressure, node) > 0 ? -loops.get(Field.SHEAR, node) : 0);
            }
        }
    }
}
