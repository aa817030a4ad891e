package tribopt.engine.joint;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The time loop: plays every duty of a design on one mesh. */
final class DutyPlayer {
    /** Interpolation raises a peak by less than this, so an instant further below the highest need not be refined. */
    private static final double NEAR_PEAK = 0.95;

    final MeshAdvisor advisor;
    /** Whether the duty played last has left out cycles. */
    boolean leapt;

    private final Mesh mesh;
    private final Plans plans;
    private final Tally tally = new Tally();
    private final Layer layer;
    private final Equilibrium ball;
    private final Sliding sliding;
    private final MeshPeak meshPeak;

    private @Nullable Consumer<JointStep> history;
    private int dutyIndex;
    /** The weight of |p| |u × n| in pv for each radian turned in the current cycle. */
    private double wearScale;
    /** What turns the loops' pressure at the latest instant into pascals. */
    private double unit;
    /** At the latest balance; NaN where the load is too light to have a direction. */
    private double approach;
    /** In the approach, after the leap to the latest cycle; NaN where that is unknown. */
    private double landingError;
    /** The current cycle's highest pressure between the nodes. */
    private double cyclePeak;

    private double cycleNodePeak;

    DutyPlayer(ColumnLoops loops, Mesh mesh, Plans plans) {
        this.mesh = mesh;
        this.plans = plans;
        advisor = new MeshAdvisor(mesh);
        layer = new Layer(loops);
        ball = new Equilibrium(layer, mesh);
        sliding = new Sliding(layer);
        meshPeak = new MeshPeak(mesh, layer);
    }

    /** Writes the outputs, or the first fault, into {@code result}. A listener hears of every instant of every cycle. */
    void play(
            JointDesign design,
            ColumnLoops loops,
            int refinement,
            boolean everyCycle,
            JointResult result,
            @Nullable Consumer<JointStep> listener) {
        history = listener;
        result.clearOutputs();
        double weights = 0;

        for (int index = 0; index < design.duties().size(); index++) {
            weights += design.duties().get(index).weight();
        }
        layer.load(loops, design, mesh);
        tally.totals.clear();
        sliding.clear(design.friction());
        advisor.clear(design);
        for (dutyIndex = 0; dutyIndex < design.duties().size(); dutyIndex++) {
            double share = design.duties().get(dutyIndex).weight() / weights;
            sliding.openDuty();
            if (!playDuty(design, share, refinement, everyCycle, result)) {
                return;
            }
            // While the mesh seems to serve, a duty in doubt is played again at once, which spares the others.
            if (!everyCycle
                    && mesh.spacing * refinement <= advisor.spacing()
                    && plans.refine(design, dutyIndex, refinement)) {
                tally.undoDuty();
                sliding.undoDuty();
                if (!playDuty(design, share, refinement, false, result)) {
                    return;
                }
            }
            advisor.closeDuty(design, share);
        }
        advisor.close(tally.approachScale());
        sliding.gatherWear();
        tally.report(design.material(), meshPeak.of(Field.PV, loops.largest(Field.PV)), loops.highestStress(), result);
    }

    /** The pressure at each node, at the instant that a listener has just heard of. */
    double[] pressures() {
        double[] pressures = new double[mesh.size];
        for (int node = 0; node < mesh.size; node++) {
            pressures[node] = unit * layer.loops.get(Field.SIGNED, node);
        }
        return pressures;
    }

    double pv(int node) {
        return layer.loops.get(Field.PV, node);
    }

    private boolean playDuty(JointDesign design, double share, int refinement, boolean everyCycle, JointResult result) {
        Duty duty = design.duties().get(dutyIndex);
        ball.reset(design, refinement);
        advisor.openDuty(plans.of(dutyIndex).steps.peakLoad / design.material().modulus());
        if (!playCycles(design, duty, share, everyCycle, result)) {
            return false;
        }
        double doubt = tally.closeDuty(duty.weight());
        double leapDoubt = Double.isNaN(landingError) ? 2 : tally.doubtInApproach(landingError);
        plans.doubt(dutyIndex, doubt * refinement * refinement, leapDoubt * refinement * refinement);
        return true;
    }

    private boolean playCycles(JointDesign design, Duty duty, double share, boolean everyCycle, JointResult result) {
        DutyPlan plan = plans.of(dutyIndex);
        boolean leaps = plan.leaps && !everyCycle;
        Schedule schedule = plans.schedule(dutyIndex, duty.cycles());
        int visits = leaps ? schedule.size() : duty.cycles();
        double period = duty.period();
        layer.clear(plan.modes.size);
        tally.openDuty(Math.max(plan.steps.first.size(), plan.steps.later().size()));
        leapt = false;
        for (int index = 0; index < visits; index++) {
            Schedule.Visit visit = schedule.visit(leaps ? index : 0);
            Cycle cycle = index == 0 ? plan.steps.first : plan.steps.later();
            double weight = leaps ? visit.weight : 1;
            double start = (leaps ? visit.cycle : index) * period;
            double takeOff = approach;
            if (visit.skipped > 0 && !leap(design, plan, visit, start, result)) {
                return false;
            }
            double landing = approach;
            layer.open(plan.weights(0, 0));
            boolean leapsNext = leaps && index + 1 < visits && schedule.visit(index + 1).skipped > 0;
            if (leapsNext) {
                layer.save();
            }
            wearScale = weight * share * design.radius() / (period * duty.cycles());
            if (!playCycle(design, plan, cycle, start, result)) {
                return false;
            }
            // After a true landing, the cycle's ends differ by no more than its share of the drift.
            landingError = visit.skipped > 0 ? Math.abs(approach - landing - visit.ownDrift * (approach - takeOff)) : 0;
            tally.closeCycle(
                    cycle, weight, cyclePeak > 0 ? Math.max(1, cyclePeak / cycleNodePeak) : 1, index == visits - 1);
        }
        return true;
    }

    /** Lands at the end of the last cycle that is left out. */
    private boolean leap(JointDesign design, DutyPlan plan, Schedule.Visit visit, double elapsed, JointResult result) {
        leapt = true;
        layer.leap(visit.leap);
        layer.open(visit.leap);
        if (!balance(design, plan, Equilibrium.OFF_PATH, plan.steps.later().last(), elapsed, result)) {
            return false;
        }
        layer.settling.wear = 0;
        layer.settle(ball.x, ball.y, ball.z, plan.weights(0, 0), false);
        return true;
    }

    private boolean balance(
            JointDesign design, DutyPlan plan, int index, Instant instant, double elapsed, JointResult result) {
        double modulus =
                design.material().modulus() * design.material().ageing().factorAt(elapsed);
        unit = modulus * layer.stiffness;
        boolean loaded = instant.loadSize > Cycle.SAME_LOAD * plan.steps.peakLoad;
        JointFault fault = ball.solve(index, instant, loaded ? 1 / modulus : 0);
        double along = ball.x * instant.loadX + ball.y * instant.loadY + ball.z * instant.loadZ;
        boolean defined = loaded && instant.loadSize >= StepPlanner.LEAST_LOAD * plan.steps.peakLoad;
        approach = defined ? along / instant.loadSize : Double.NaN;
        return fault == null || fail(fault, ball.unbalanced, instant, elapsed, result);
    }

    private boolean playCycle(JointDesign design, DutyPlan plan, Cycle cycle, double start, JointResult result) {
        cyclePeak = 0;
        cycleNodePeak = 0;
        ball.openCycle(cycle);
        advisor.openCycle();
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
            sliding.prepare(design, instant, unit, wearScale);
            layer.settle(ball.x, ball.y, ball.z, next, index == last || history != null);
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
        advisor.observe(ball, instant.step, instant.loadSize / plan.steps.peakLoad, approach);
        tally.torque.values[index] = instant.hasAxis() ? sliding.torque(design, instant, elapsed, unit) : Double.NaN;
        tally.approach.values[index] = approach;
    }

    /** Looks between the nodes only at instants that stand higher than their neighbours. */
    private void watchPressure(int index, double unitBefore, boolean isLast) {
        double[] values = tally.pressure.values;
        double value = unit * layer.settling.highest;
        values[index] = value;
        if (index > 0 && value < values[index - 1] && (index == 1 || values[index - 1] >= values[index - 2])) {
            refinePressure(2 * Field.PRESSURES + 1 - layer.settling.sizeField, values[index - 1], unitBefore);
        } else if (isLast && value >= values[index - 1]) {
            refinePressure(layer.settling.sizeField, value, unit);
        }
    }

    private void refinePressure(int field, double atNodes, double fieldUnit) {
        if (atNodes > NEAR_PEAK * tally.totals.peakNodePressure) {
            tally.totals.peakNodePressure = Math.max(tally.totals.peakNodePressure, atNodes);
            cycleNodePeak = Math.max(cycleNodePeak, atNodes);
            cyclePeak = Math.max(cyclePeak, fieldUnit * meshPeak.of(field, atNodes / fieldUnit));
        }
    }

    private boolean isSound(Instant instant, double elapsed, JointResult result) {
        if (sliding.leastMu < 0) {
            return fail(JointFault.NEGATIVE_FRICTION, -sliding.leastMu, instant, elapsed, result);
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
                instant.hasAxis() ? sliding.moment(design, mesh, instant, elapsed, unit) : null,
                unit * meshPeak.of(layer.settling.sizeField, layer.settling.highest));
    }

    private boolean fail(JointFault fault, double severity, Instant instant, double elapsed, JointResult result) {
        result.faults().add(fault, severity);
        result.faultyDuty = dutyIndex;
        result.faultyInstant.copyState(instant);
        result.faultyInstant.time = elapsed;
        return false;
    }
}
