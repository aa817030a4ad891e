package tribopt.engine.joint.internal.stepping;

import org.jspecify.annotations.Nullable;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.JointStep;
import tribopt.engine.joint.Material;
import tribopt.engine.joint.Vector3;
import tribopt.engine.joint.internal.contact.Conditions;
import tribopt.engine.joint.internal.contact.Equilibrium;
import tribopt.engine.joint.internal.contact.FrictionIntegrals;
import tribopt.engine.joint.internal.contact.Instant;
import tribopt.engine.joint.internal.contact.Layer;
import tribopt.engine.joint.internal.contact.MeshPeak;
import tribopt.engine.joint.internal.creep.PronySeries;
import tribopt.engine.joint.internal.creep.StepWeights;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.simd.ColumnLoops;
import tribopt.engine.joint.internal.simd.Field;

/** The time loop: integrates one duty at a time on one mesh, and gathers the outputs of those that are accepted. */
public final class TimeIntegrator implements DutySolver {
    public final MeshErrorEstimator meshError;
    /** Those of the duty to be solved next. */
    public final Conditions conditions = new Conditions();

    public final Layer layer;
    public final MeshPeak meshPeak;
    public final WearOutputs wearOutputs;
    /** Whether the duty integrated last has left out cycles. */
    public boolean skippedCycles;

    private final Mesh mesh;
    private final DutyPlans plans;
    private final OutputAccumulator accumulator = new OutputAccumulator();
    private final Equilibrium ball;
    private final FrictionIntegrals friction;
    private final PressurePeaks pressurePeaks;
    private final SkippedFriction skippedFriction;

    private @Nullable StepListener listener;
    private int refinement;
    private boolean everyCycle;
    /** Whether CONTACT_TURN and CONTACT_SLIDE are summed over each duty's last cycle. */
    private boolean wears;

    private int dutyIndex;
    /** The weight of |p| |u × n| in pv for each radian turned in the current cycle. */
    private double wearScale;
    /** What turns the loops' pressure at the latest instant into pascals. */
    private double unit;
    /** At the latest balance; NaN where the load is too light to have a direction. */
    private double approach;
    /** In the approach, after the jump to the latest cycle; NaN where that is unknown. */
    private double jumpError;

    public TimeIntegrator(ColumnLoops loops, Mesh mesh, DutyPlans plans) {
        this.mesh = mesh;
        this.plans = plans;
        meshError = new MeshErrorEstimator(mesh);
        layer = new Layer(loops);
        friction = new FrictionIntegrals(layer);
        skippedFriction = new SkippedFriction(friction);
        ball = new Equilibrium(layer, mesh, friction);
        meshPeak = new MeshPeak(mesh, layer);
        wearOutputs = new WearOutputs(layer, meshPeak);
        pressurePeaks = new PressurePeaks(layer, meshPeak, accumulator);
    }

    /** Takes up the mesh as it now is. */
    public void open(JointDesign design, ColumnLoops loops, int newRefinement, boolean withoutCycleJumps) {
        refinement = newRefinement;
        everyCycle = withoutCycleJumps;
        wears = design.has(Effect.Service.class);
        listener = null;
        layer.load(loops, design, mesh);
        wearOutputs.clear(design);
        conditions.clear();
        accumulator.allDuties.clear();
        accumulator.byDuty = design.has(Effect.OutputsByDuty.class);
        accumulator.reversalsJump = design.has(Effect.FrictionInBalance.class);
        friction.clear(design);
        meshError.clear(design);
    }

    public void listen(@Nullable StepListener newListener) {
        listener = newListener;
    }

    @Override
    public boolean solve(JointDesign design, int index, Outputs result) {
        dutyIndex = index;
        Duty duty = design.duties().get(index);
        plans.slow(design, index, conditions.slowing, refinement);
        layer.loops.clearStress();
        friction.openDuty();
        if (wears) {
            layer.loops.fill(Field.CONTACT_TURN, 0);
            layer.loops.fill(Field.CONTACT_SLIDE, 0);
        }
        double peakLoad = plans.of(index).steps.peakLoad / (design.material().modulus() * conditions.modulusFactor);
        ball.reset(design, refinement, peakLoad);
        meshError.openDuty(peakLoad);
        if (!integrateCycles(design, duty, result)) {
            return false;
        }
        double error = accumulator.closeDuty(duty.period() * duty.cycles());
        double inJump = Double.isNaN(jumpError) ? 2 : accumulator.relativeApproachError(jumpError);
        plans.recordErrors(index, error * refinement * refinement, inJump * refinement * refinement);
        return true;
    }

    /** The time mean of M |ω| in the duty solved last. */
    public double frictionPower() {
        return accumulator.totals.power;
    }

    /** The largest |strain|^m in the duty solved last. */
    public double peakStress() {
        return layer.loops.highestStress();
    }

    /** Adds the duty solved last to the outputs, and completes its DUTY_PV. {@code share} is its part of all weights. */
    public void accept(JointDesign design, double share, Outputs result) {
        Totals totals = accumulator.totals;
        totals.peakStress = Math.max(totals.peakStress, peakStress());
        friction.gatherWear();
        wearOutputs.addDuty(share, conditions);
        if (!Double.isNaN(conditions.temperature)) {
            totals.highestTemperature = Math.max(totals.highestTemperature, conditions.temperature);
            totals.lowestTemperature = Math.min(totals.lowestTemperature, conditions.temperature);
        }
        accumulator.acceptDuty(design.duties().get(dutyIndex).weight(), share);
        meshError.closeDuty(design, share, accumulator.byDuty);
        if (accumulator.byDuty) {
            DutyOutputs own = result.duty(dutyIndex);
            accumulator.reportDuty(own);
            wearOutputs.reportDuty(design, conditions, own);
        }
    }

    /** Writes the outputs of the accepted duties. */
    public void close(JointDesign design, Outputs result) {
        Totals totals = accumulator.allDuties;
        double stiffening = design.material().stiffening();
        meshError.close(totals.approachScale());
        totals.report(result);
        result.peakStrain = stiffening == 1 ? totals.peakStress : Math.pow(totals.peakStress, 1 / stiffening);
        result.steps = totals.steps;
        result.highestTemperature = result.peakTemperature;
        result.lowestTemperature = Double.isNaN(result.peakTemperature) ? Double.NaN : totals.lowestTemperature;
    }

    /** For a listener: the instant that it was just told of. */
    public JointStep describe(JointDesign design, Instant instant, double elapsed) {
        return new JointStep(
                dutyIndex,
                elapsed,
                instant.load(),
                instant.spin(),
                ball.clear ? null : new Vector3(ball.x, ball.y, ball.z),
                instant.hasAxis() ? friction.moment(design.friction(), conditions, mesh) : null,
                unit * meshPeak.of(layer.update.sizeField, layer.update.highest));
    }

    /** For a listener: the pressure at each node, negative where a bilateral layer pulls. */
    public double[] pressures() {
        double[] pressures = new double[mesh.size];
        layer.loops.addTo(pressures, mesh.size, unit, Field.SIGNED);
        return pressures;
    }

    private boolean integrateCycles(JointDesign design, Duty duty, Outputs result) {
        DutyPlan plan = plans.of(dutyIndex);
        boolean skipsCycles = plan.skipsCycles() && !everyCycle;
        CycleJumps cycleJumps = plans.cycleJumps(dutyIndex, duty.cycles());
        int computedCount = skipsCycles ? cycleJumps.size() : duty.cycles();
        double period = duty.period();
        layer.clear(plan.modes.size);
        accumulator.openDuty();
        skippedCycles = false;
        for (int index = 0; index < computedCount; index++) {
            CycleJumps.ComputedCycle computed = cycleJumps.computed(skipsCycles ? index : 0);

            double weight = skipsCycles ? computed.weight : 1;
            double start = (skipsCycles ? computed.cycle : index) * period;
            boolean isLast = index == computedCount - 1;
            double beforeJump = approach;
            if (computed.skipped > 0 && !jump(design, plan, computed, start, result)) {
                return false;
            }
            double afterJump = approach;
            layer.open(plan.weights(0, 0));
            if (skipsCycles && !isLast && cycleJumps.computed(index + 1).skipped > 0) {
                layer.save(index == 0);
            }
            wearScale = weight * design.radius() / (period * duty.cycles());
            skippedFriction.openCycle(
                    skipsCycles ? plan.trend : FrictionTrend.NONE,
                    design.friction().runIn(),
                    computed,
                    start);
            if (!integrateCycle(design, index, start, weight, isLast, result)) {
                return false;
            }
            accumulator.totals.peakTorque = Math.max(accumulator.totals.peakTorque, skippedFriction.peak(computed));
            // After an exact jump, the cycle's ends differ by no more than its share of the drift.
            jumpError = computed.skipped > 0
                    ? Math.abs(approach - afterJump - computed.ownDrift * (approach - beforeJump))
                    : 0;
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
        Material material = design.material();
        double modulus = material.modulus() * material.ageing().factorAt(elapsed) * conditions.modulusFactor;
        unit = modulus * layer.stiffness;
        friction.prepare(design.friction(), conditions, instant, elapsed, unit);
        boolean loaded = instant.loadSize > Instant.SAME_LOAD * plan.steps.peakLoad;
        JointFault fault = ball.solve(index, instant, loaded ? 1 / modulus : 0);
        boolean defined = loaded && instant.loadSize >= StepPlanner.LEAST_LOAD * plan.steps.peakLoad;
        approach = defined ? displacementAlong(instant) : Double.NaN;
        return fault == null || fail(fault, ball.unbalanced, instant, elapsed, result);
    }

    private double displacementAlong(Instant load) {
        return (ball.x * load.loadX + ball.y * load.loadY + ball.z * load.loadZ) / load.loadSize;
    }

    private boolean integrateCycle(
            JointDesign design, int index, double start, double weight, boolean isLast, Outputs result) {
        DutyPlan plan = plans.of(dutyIndex);
        Duty duty = design.duties().get(dutyIndex);
        Cycle cycle = index == 0 ? plan.steps.first : plan.steps.later();
        meshError.openCycle();
        if (mesh.isWorn && mesh.edges.isOn()) {
            PronySeries creep = plan.creep.kernel;
            double sinceStart = creep.compliance(start + duty.period() / 2) / creep.compliance(plan.steps.evenStep / 2);
            meshPeak.describeLayer(design.material().stiffening(), sinceStart);
        }
        for (int window = 0; window < plan.steps.windows; window++) {
            plan.steps.openWindow(design, duty, window);
            if (window > 0) {
                // Its first instant is the last of the window before, and no further step.
                accumulator.totals.steps--;
                layer.open(plan.weights(0, 0));
            }
            ball.openCycle(cycle.size(), plan.steps.windows == 1 && index > (plan.steps.cyclesAlike ? 0 : 1));
            boolean repeats = window > 0 || (index > 0 && plan.steps.opensWithRepeat);
            if (!integrateWindow(design, cycle, start, repeats, wears && isLast, result)) {
                return false;
            }
            accumulator.closeWindow(cycle, weight, pressurePeaks.gain(), isLast);
        }
        return true;
    }

    private boolean integrateWindow(
            JointDesign design,
            Cycle cycle,
            double start,
            boolean opensWithRepeat,
            boolean sumsContact,
            Outputs result) {
        DutyPlan plan = plans.of(dutyIndex);
        accumulator.openWindow(cycle.size());
        pressurePeaks.openCycle(dutyIndex);
        int last = cycle.size() - 1;
        for (int index = 0; index <= last; index++) {
            Instant instant = cycle.instant(index);
            double elapsed = start + instant.time;
            if (!balance(design, plan, index, instant, elapsed, result)) {
                return false;
            }
            Instant ahead = cycle.instant(index == last ? 0 : index + 1);
            StepWeights next = plan.weights(ahead.weightsLabel, ahead.step);
            layer.update.wear = wearScale * unit * instant.turnedAngle;
            layer.endStep(ball.x, ball.y, ball.z, next, index == last || listener != null);
            if (index < last) {
                layer.advance(next);
            }
            if (sumsContact && instant.turnedAngle > 0) {
                layer.loops.addContact(layer.update.sizeField, instant.turnedAngle);
            }
            measure(plan, index, instant);
            pressurePeaks.watch(index, unit, index == last);
            if (!isSound(instant, elapsed, result)) {
                return false;
            }
            if (listener != null) {
                listener.endStep(design, instant, elapsed, index == 0 && opensWithRepeat);
            }
        }
        return true;
    }

    private void measure(DutyPlan plan, int index, Instant instant) {
        meshError.observe(ball, instant.step, instant.loadSize / plan.steps.peakLoad, approach);
        accumulator.torque.values[index] = instant.hasAxis() ? friction.torque() : Double.NaN;
        accumulator.meanTorque.values[index] = skippedFriction.mean(accumulator.torque.values[index], instant.time);
        accumulator.approach.values[index] = approach;
        if (accumulator.byDuty) {
            accumulator.travel.values[index] =
                    ball.clear ? Double.NaN : displacementAlong(plan.steps.largestLoad.heaviest);
        }
    }

    private boolean isSound(Instant instant, double elapsed, Outputs result) {
        if (friction.leastMu() < 0) {
            return fail(JointFault.NEGATIVE_FRICTION, -friction.leastMu(), instant, elapsed, result);
        }
        double stress = ball.mayCrush() ? peakStress() : 0;
        return stress < 1 || fail(JointFault.LAYER_CRUSHED, 1 - 1 / stress, instant, elapsed, result);
    }

    private boolean fail(JointFault fault, double severity, Instant instant, double elapsed, Outputs result) {
        result.faults.add(fault, severity);
        result.faultyDuty = dutyIndex;
        result.faultyInstant.copyState(instant);
        result.faultyInstant.time = elapsed;
        result.faultTemperature = conditions.temperature;
        return false;
    }
}
