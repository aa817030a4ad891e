package tribopt.engine.joint.internal.stepping;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.JointStep;
import tribopt.engine.joint.Vector3;
import tribopt.engine.joint.internal.contact.Equilibrium;
import tribopt.engine.joint.internal.contact.FrictionIntegrals;
import tribopt.engine.joint.internal.contact.Instant;
import tribopt.engine.joint.internal.contact.Layer;
import tribopt.engine.joint.internal.contact.MeshPeak;
import tribopt.engine.joint.internal.creep.StepWeights;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.simd.ColumnLoops;
import tribopt.engine.joint.internal.simd.Field;

/** The time loop: integrates every duty of a design on one mesh. */
public final class TimeIntegrator {
    /** Interpolation raises a peak by less than this, so an instant further below the highest need not be refined. */
    private static final double NEAR_PEAK = 0.95;

    public final MeshErrorEstimator meshError;
    /** Whether the duty integrated last has left out cycles. */
    public boolean skippedCycles;

    private final Mesh mesh;
    private final DutyPlans plans;
    private final OutputAccumulator accumulator = new OutputAccumulator();
    private final Layer layer;
    private final Equilibrium ball;
    private final FrictionIntegrals frictionIntegrals;
    private final MeshPeak meshPeak;

    private @Nullable Consumer<JointStep> history;
    private int dutyIndex;
    /** The weight of |p| |u × n| in pv for each radian turned in the current cycle. */
    private double wearScale;
    /** What turns the loops' pressure at the latest instant into pascals. */
    private double unit;
    /** At the latest balance; NaN where the load is too light to have a direction. */
    private double approach;
    /** In the approach, after the cycle jump to the latest cycle; NaN where that is unknown. */
    private double jumpError;
    /** The current cycle's highest pressure between the nodes. */
    private double cyclePeak;

    private double cycleNodePeak;

    public TimeIntegrator(ColumnLoops loops, Mesh mesh, DutyPlans plans) {
        this.mesh = mesh;
        this.plans = plans;
        meshError = new MeshErrorEstimator(mesh);
        layer = new Layer(loops);
        ball = new Equilibrium(layer, mesh);
        frictionIntegrals = new FrictionIntegrals(layer);
        meshPeak = new MeshPeak(mesh, layer);
    }

    /** Writes the outputs, or the first fault, into {@code result}. A listener is given every instant of every cycle. */
    public void integrate(
            JointDesign design,
            ColumnLoops loops,
            int refinement,
            boolean everyCycle,
            Outputs result,
            @Nullable Consumer<JointStep> listener) {
        history = listener;
        result.clearOutputs();
        double weights = 0;

        for (int index = 0; index < design.duties().size(); index++) {
            weights += design.duties().get(index).weight();
        }
        layer.load(loops, design, mesh);
        accumulator.totals.clear();
        frictionIntegrals.clear(design.friction());
        meshError.clear(design);
        for (dutyIndex = 0; dutyIndex < design.duties().size(); dutyIndex++) {
            double share = design.duties().get(dutyIndex).weight() / weights;
            frictionIntegrals.openDuty();
            if (!integrateDuty(design, share, refinement, everyCycle, result)) {
                return;
            }
            // While the mesh seems to serve, a duty is refined at once, which spares the others.
            if (!everyCycle
                    && mesh.spacing * refinement <= meshError.spacing()
                    && plans.refine(design, dutyIndex, refinement)) {
                accumulator.undoDuty();
                frictionIntegrals.undoDuty();
                if (!integrateDuty(design, share, refinement, false, result)) {
                    return;
                }
            }
            meshError.closeDuty(design, share);
        }
        meshError.close(accumulator.approachScale());
        frictionIntegrals.gatherWear();
        accumulator.report(
                design.material(), meshPeak.of(Field.PV, loops.largest(Field.PV)), loops.highestStress(), result);
    }

    /** The pressure at each node, at the instant that a listener was just given. */
    public double[] pressures() {
        double[] pressures = new double[mesh.size];
        for (int node = 0; node < mesh.size; node++) {
            pressures[node] = unit * layer.loops.get(Field.SIGNED, node);
        }
        return pressures;
    }

    public double pv(int node) {
        return layer.loops.get(Field.PV, node);
    }

    private boolean integrateDuty(
            JointDesign design, double share, int refinement, boolean everyCycle, Outputs result) {
        Duty duty = design.duties().get(dutyIndex);
        ball.reset(design, refinement);
        meshError.openDuty(
                plans.of(dutyIndex).steps.peakLoad / design.material().modulus());
        if (!integrateCycles(design, duty, share, everyCycle, result)) {
            return false;
        }
        double error = accumulator.closeDuty(duty.weight());
        double inJump = Double.isNaN(jumpError) ? 2 : accumulator.relativeApproachError(jumpError);
        plans.recordErrors(dutyIndex, error * refinement * refinement, inJump * refinement * refinement);
        return true;
    }

    private boolean integrateCycles(JointDesign design, Duty duty, double share, boolean everyCycle, Outputs result) {
        DutyPlan plan = plans.of(dutyIndex);
        boolean skipsCycles = plan.skipsCycles && !everyCycle;
        CycleJumps cycleJumps = plans.cycleJumps(dutyIndex, duty.cycles());
        int computedCount = skipsCycles ? cycleJumps.size() : duty.cycles();
        double period = duty.period();
        layer.clear(plan.modes.size);
        accumulator.openDuty(
                Math.max(plan.steps.first.size(), plan.steps.later().size()));
        skippedCycles = false;
        for (int index = 0; index < computedCount; index++) {
            CycleJumps.ComputedCycle computed = cycleJumps.computed(skipsCycles ? index : 0);
            Cycle cycle = index == 0 ? plan.steps.first : plan.steps.later();
            double weight = skipsCycles ? computed.weight : 1;
            double start = (skipsCycles ? computed.cycle : index) * period;
            double beforeJump = approach;
            if (computed.skipped > 0 && !jump(design, plan, computed, start, result)) {
                return false;
            }
            double afterJump = approach;
            layer.open(plan.weights(0, 0));
            boolean jumpsNext = skipsCycles && index + 1 < computedCount && cycleJumps.computed(index + 1).skipped > 0;
            if (jumpsNext) {
                layer.save();
            }
            wearScale = weight * share * design.radius() / (period * duty.cycles());
            ball.openCycle(cycle.size(), index > (plan.steps.cyclesAlike ? 0 : 1));
            if (!integrateCycle(design, plan, cycle, start, result)) {
                return false;
            }
            // After an exact jump, the cycle's ends differ by no more than its share of the drift.
            jumpError = computed.skipped > 0
                    ? Math.abs(approach - afterJump - computed.ownDrift * (approach - beforeJump))
                    : 0;
            accumulator.closeCycle(
                    cycle,
                    weight,
                    cyclePeak > 0 ? Math.max(1, cyclePeak / cycleNodePeak) : 1,
                    index == computedCount - 1);
        }
        return true;
    }

    /** Jumps to the end of the last cycle that is left out. */
    private boolean jump(
            JointDesign design, DutyPlan plan, CycleJumps.ComputedCycle computed, double elapsed, Outputs result) {
        skippedCycles = true;
        layer.jump(computed.jump);
        layer.open(computed.jump);
        if (!balance(design, plan, Equilibrium.OFF_PATH, plan.steps.later().last(), elapsed, result)) {
            return false;
        }
        layer.update.wear = 0;
        layer.endStep(ball.x, ball.y, ball.z, plan.weights(0, 0), false);
        return true;
    }

    private boolean balance(
            JointDesign design, DutyPlan plan, int index, Instant instant, double elapsed, Outputs result) {
        double modulus =
                design.material().modulus() * design.material().ageing().factorAt(elapsed);
        unit = modulus * layer.stiffness;
        boolean loaded = instant.loadSize > Instant.SAME_LOAD * plan.steps.peakLoad;
        JointFault fault = ball.solve(index, instant, loaded ? 1 / modulus : 0);
        double along = ball.x * instant.loadX + ball.y * instant.loadY + ball.z * instant.loadZ;
        boolean defined = loaded && instant.loadSize >= StepPlanner.LEAST_LOAD * plan.steps.peakLoad;
        approach = defined ? along / instant.loadSize : Double.NaN;
        return fault == null || fail(fault, ball.unbalanced, instant, elapsed, result);
    }

    private boolean integrateCycle(JointDesign design, DutyPlan plan, Cycle cycle, double start, Outputs result) {
        cyclePeak = 0;
        cycleNodePeak = 0;

        meshError.openCycle();
        int last = cycle.size() - 1;
        for (int index = 0; index <= last; index++) {
            Instant instant = cycle.instant(index);
            double elapsed = start + instant.time;
            double unitBefore = unit;
            if (!balance(design, plan, index, instant, elapsed, result)) {
                return false;
            }
            Instant ahead = cycle.instant(index == last ? 0 : index + 1);
            StepWeights next = plan.weights(ahead.weightsLabel, ahead.step);
            frictionIntegrals.prepare(design, instant, unit, wearScale);
            layer.endStep(ball.x, ball.y, ball.z, next, index == last || history != null);
            if (index < last) {
                layer.advance(next);
            }
            measure(design, plan, index, instant, elapsed);
            watchPressure(index, unitBefore, index == last);
            if (!isSound(instant, elapsed, result)) {
                return false;
            }
            if (history != null && (index > 0 || start == 0 || cycle.jumps(cycle.last(), instant))) {
                history.accept(describe(design, instant, elapsed));
            }
        }
        return true;
    }

    private void measure(JointDesign design, DutyPlan plan, int index, Instant instant, double elapsed) {
        meshError.observe(ball, instant.step, instant.loadSize / plan.steps.peakLoad, approach);
        accumulator.torque.values[index] =
                instant.hasAxis() ? frictionIntegrals.torque(design, instant, elapsed, unit) : Double.NaN;
        accumulator.approach.values[index] = approach;
    }

    /** Looks between the nodes only at instants that stand higher than their neighbours. */
    private void watchPressure(int index, double unitBefore, boolean isLast) {
        double[] values = accumulator.pressure.values;
        double value = unit * layer.update.highest;
        values[index] = value;
        if (index > 0 && value < values[index - 1] && (index == 1 || values[index - 1] >= values[index - 2])) {
            refinePressure(2 * Field.PRESSURES + 1 - layer.update.sizeField, values[index - 1], unitBefore);
        } else if (isLast && value >= values[index - 1]) {
            refinePressure(layer.update.sizeField, value, unit);
        }
    }

    private void refinePressure(int field, double atNodes, double fieldUnit) {
        if (atNodes > NEAR_PEAK * accumulator.totals.peakNodePressure) {
            accumulator.totals.peakNodePressure = Math.max(accumulator.totals.peakNodePressure, atNodes);
            cycleNodePeak = Math.max(cycleNodePeak, atNodes);
            cyclePeak = Math.max(cyclePeak, fieldUnit * meshPeak.of(field, atNodes / fieldUnit));
        }
    }

    private boolean isSound(Instant instant, double elapsed, Outputs result) {
        if (frictionIntegrals.leastMu < 0) {
            return fail(JointFault.NEGATIVE_FRICTION, -frictionIntegrals.leastMu, instant, elapsed, result);
        }
        double stress = ball.mayCrush() ? layer.loops.highestStress() : 0;
        return stress < 1 || fail(JointFault.LAYER_CRUSHED, 1 - 1 / stress, instant, elapsed, result);
    }

    private JointStep describe(JointDesign design, Instant instant, double elapsed) {
        return new JointStep(
                dutyIndex,
                elapsed,
                instant.load(),
                instant.spin(),
                ball.clear ? null : new Vector3(ball.x, ball.y, ball.z),
                instant.hasAxis() ? frictionIntegrals.moment(design, mesh, instant, elapsed, unit) : null,
                unit * meshPeak.of(layer.update.sizeField, layer.update.highest));
    }

    private boolean fail(JointFault fault, double severity, Instant instant, double elapsed, Outputs result) {
        result.faults.add(fault, severity);
        result.faultyDuty = dutyIndex;
        result.faultyInstant.copyState(instant);
        result.faultyInstant.time = elapsed;
        return false;
    }
}
