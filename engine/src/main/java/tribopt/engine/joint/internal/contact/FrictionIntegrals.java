package tribopt.engine.joint.internal.contact;

import tribopt.engine.joint.Effect;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Vector3;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.simd.ColumnLoops;
import tribopt.engine.joint.internal.simd.Field;
import tribopt.engine.joint.internal.simd.ShearSums;
import tribopt.engine.joint.internal.simd.StepUpdate;

/** The integrals of friction over the layer: its torque, its force, and the product pv. */
public final class FrictionIntegrals {
    /** Whether friction enters the balance at the current instant. */
    boolean pushes;
    /** The current instant, whose axis is u. */
    Instant instant = new Instant();

    final ShearSums shear = new ShearSums();

    private final Layer layer;
    private final FrictionCoefficient coefficient;
    private final Instant axis = new Instant();
    private FrictionLaw law = new FrictionLaw.Constant(0);
    private boolean inBalance;
    private double radius;
    private double elapsed;
    /** What turns the loops' pressure into pascals. */
    private double unit;
    /** On μ, from temperature and running in. */
    private double factor;

    public FrictionIntegrals(Layer layer) {
        this.layer = layer;
        coefficient = new FrictionCoefficient(layer);
    }

    /** Starts on a new mesh. */
    public void clear(JointDesign design) {
        layer.loops.fill(Field.LEVER, 0);
        layer.loops.fill(Field.ARM, 0);
        axis.spin(0, 0, 0);
        law = design.friction().law();
        radius = design.radius();
        inBalance = design.has(Effect.FrictionInBalance.class);
        coefficient.clear(design, shear);
    }

    public void openDuty() {
        coefficient.leastMu = 0;
        layer.loops.fill(Field.DUTY_PV, 0);
        layer.loops.fill(Field.WEAR, 0);
    }

    /** Completes DUTY_PV. */
    public void gatherWear() {
        layer.loops.combine(Field.DUTY_PV, 1, Field.LEVER, Field.WEAR, 1, Field.DUTY_PV);
        layer.loops.fill(Field.WEAR, 0);
    }

    /** Takes up an instant, before its balance is sought. {@code pascals} turns the loops' pressure into those. */
    public void prepare(Friction friction, Conditions conditions, Instant next, double time, double pascals) {
        instant = next;
        elapsed = time;
        unit = pascals;
        factor = friction.runIn().factorAt(time) * conditions.frictionFactor;
        pushes = inBalance && next.hasAxis();
        coefficient.setLaw(law, unit);
        if (next.hasAxis()) {
            if (!axis.sharesAxis(next)) {
                gatherWear();
                axis.copyAxis(next);
                coefficient.turnTo(next);
            }
            coefficient.setSpeed(friction, radius * next.speed);
        }
    }

    /** Sums {@link #shear} in the units of {@link Layer#balance}, which must have been called at the same place. */
    void sumShear(double x, double y, double z) {
        ColumnLoops loops = layer.loops;
        if (!FrictionCoefficient.isBuiltIn(law)) {
            loops.trial(x, y, z);
            double highest = loops.largest(Field.TRIAL);
            coefficient.tabulate(law, Field.SHEAR, Field.TRIAL, highest, unit, radius * instant.speed, elapsed);
            coefficient.tabulate(law, Field.SHEAR_SLOPE, Field.TRIAL, highest, unit, radius * instant.speed, elapsed);
        }
        layer.update.x = x;
        layer.update.y = y;
        layer.update.z = z;
        loops.shear(layer.update, shear);
        shear.sums.scale(layer.stiffness * factor);
    }

    /** The resisting torque at the end of the step, R ∫ μ |p| |u × n| dS. */
    public double torque() {
        StepUpdate update = layer.update;
        double sum = update.friction;
        if (law instanceof FrictionLaw.Polynomial polynomial) {
            sum = coefficient.sumTorque(polynomial, unit, radius * instant.speed, elapsed);
        } else if (!FrictionCoefficient.isBuiltIn(law)) {
            coefficient.tabulate(
                    law, Field.SHEAR, update.sizeField, update.highest, unit, radius * instant.speed, elapsed);
            sum = update.high * layer.loops.sum(Field.ARM, update.sizeField, Field.SHEAR);
        }
        return radius * unit * factor * sum;
    }

    /** The slope of the latest {@link #torque} against time, from the terms of a polynomial law that are linear in it. */
    public double torqueRate() {
        return radius * unit * factor * coefficient.sumRate;
    }

    /** At the latest {@link #torque}, among the columns in contact; only a polynomial law can make it negative. */
    public double leastMu() {
        return coefficient.leastMu;
    }

    /** The whole torque vector, −R ∫ μ |p| (u − n (n·u)) / |u × n| dS. Only a history needs it. */
    public Vector3 moment(Friction friction, Conditions conditions, Mesh mesh) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int node = 0; node < mesh.size; node++) {
            double lever = layer.loops.get(Field.LEVER, node);
            // On the axis itself the shear points every way at once, and cancels.
            if (lever > 1e-6) {
                double pressure = unit * layer.loops.get(layer.update.sizeField, node);
                double stress = friction.shear(pressure, radius * instant.speed * lever, elapsed);
                double size = radius * stress * conditions.frictionFactor * mesh.area[node] / lever;
                double along =
                        mesh.x[node] * instant.axisX + mesh.y[node] * instant.axisY + mesh.z[node] * instant.axisZ;
                x -= size * (instant.axisX - along * mesh.x[node]);
                y -= size * (instant.axisY - along * mesh.y[node]);
                z -= size * (instant.axisZ - along * mesh.z[node]);
            }
        }
        return new Vector3(x, y, z);
    }
}
