package tribopt.engine.joint;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The time loop: plays every duty of a design on one mesh. */
final class DutyPlayer {
    /** Interpolation raises a peak by less than this, so an instant further below the highest need not be refined. */
    private static final double NEAR_PEAK = 0.97;

    final MeshAdvisor advisor;

    private final Mesh mesh;
    private final Relaxation relaxation = new Relaxation();
    private final StepPlanner planner = new StepPlanner();
    private final Tally tally = new Tally();
    private final Layer layer;
    private final Equilibrium ball;
    private final Sliding sliding;

    private int dutyIndex;
    private double wearScale;
    private double modulus;
    private double peakPressure;

    DutyPlayer(ColumnLoops loops, Mesh mesh) {
        this.mesh = mesh;
        advisor = new MeshAdvisor(mesh);
        layer = new Layer(loops, mesh, relaxation);
        ball = new Equilibrium(layer, mesh);
        sliding = new Sliding(loops, mesh, layer.columns);
    }

    /** Writes the outputs, or the first fault, into {@code result}. */
    void play(JointDesign design, int refinement, JointResult result, @Nullable Consumer<JointStep> history) {
        result.clearOutputs();
        tally.clear();
        sliding.clear();
        advisor.clear(design);
        double weights = 0;
        for (int index = 0; index < design.duties().size(); index++) {
            weights += design.duties().get(index).weight();
        }
        for (dutyIndex = 0; dutyIndex < design.duties().size(); dutyIndex++) {
            Duty duty = design.duties().get(dutyIndex);
            relaxation.fit(design.material().kernel(), duty, refinement);
            planner.plan(design, duty, relaxation, refinement);
            layer.clear(design, refinement);
            ball.reset(design, refinement);
            wearScale = duty.weight() / weights * design.radius() / (duty.period() * duty.cycles());
            tally.openDuty();
            for (int cycle = 0; cycle < duty.cycles(); cycle++) {
                if (!playCycle(design, cycle, cycle * duty.period(), result, history)) {
                    return;
                }
            }
            tally.closeDuty(duty.weight());
            advisor.closeDuty(design, duty.weight() / weights);
        }
        tally.report(design.material(), MeshPeak.of(mesh, sliding.pv), result);
    }

    /** The pressure at each node, at the latest instant. */
    double[] pressures() {
        double[] pressures = new double[mesh.size];
        for (int node = 0; node < mesh.size; node++) {
            pressures[node] = modulus * layer.signedPressure(node);
        }
        return pressures;
    }

    double pv(int node) {
        return sliding.pv[node];
    }

    private boolean playCycle(
            JointDesign design, int number, double start, JointResult result, @Nullable Consumer<JointStep> history) {
        Cycle cycle = number == 0 ? planner.first : planner.later;
        Instant before = cycle.last();
        tally.openCycle();
        for (int index = 0; index < cycle.size(); index++) {
            Instant instant = cycle.instant(index);
            double elapsed = start + instant.time;
            boolean begins = number == 0 && index == 0;
            boolean moves = begins || instant.step > 0 || cycle.loadJumps(before, instant);
            if (moves && !step(design, instant, elapsed, begins, result)) {
                return false;
            }
            measure(design, instant, elapsed);
            if (sliding.leastMu < 0) {
                return fail(JointFault.NEGATIVE_FRICTION, -sliding.leastMu, instant, elapsed, result);
            }
            if (history != null && (moves || Cycle.motionJumps(before, instant))) {
                history.accept(describe(design, instant, elapsed));
            }
            before = instant;
        }
        tally.closeCycle();
        return true;
    }

    private boolean step(JointDesign design, Instant instant, double elapsed, boolean begins, JointResult result) {
        if (!begins) {
            layer.advance(instant);
        }
        modulus = design.material().modulus() * design.material().ageing().factorAt(elapsed);
        boolean loaded = instant.loadSize > Cycle.SAME_LOAD * planner.peakLoad;
        JointFault fault = ball.solve(instant, loaded ? 1 / modulus : 0);
        if (fault != null) {
            return fail(fault, ball.unbalanced, instant, elapsed, result);
        }
        double stress = layer.columns.highestStress;
        if (stress >= 1) {
            return fail(JointFault.LAYER_CRUSHED, 1 - 1 / stress, instant, elapsed, result);
        }
        tally.addStep(stress);
        advisor.observe(ball, instant.step, instant.loadSize >= planner.peakLoad / 2);
        peakPressure = modulus * layer.columns.highestPressure;
        if (peakPressure > NEAR_PEAK * tally.pressure.value()) {
            peakPressure = interpolatedPressure();
        }
        return true;
    }

    private double interpolatedPressure() {
        return modulus * MeshPeak.of(mesh, layer.columns.pressure, layer.columns.highestPressure);
    }

    private void measure(JointDesign design, Instant instant, double elapsed) {
        tally.pressure.add(peakPressure, instant.even);
        if (instant.hasAxis()) {
            tally.addTorque(sliding.torque(design, instant, elapsed, modulus), instant);
            sliding.addWear(wearScale * modulus * instant.turnedAngle);
        } else {
            tally.skipTorque();
        }
        if (instant.loadSize > 0 && instant.loadSize >= StepPlanner.LEAST_LOAD * planner.peakLoad) {
            double along = ball.x * instant.loadX + ball.y * instant.loadY + ball.z * instant.loadZ;
            tally.addApproach(along / instant.loadSize, instant);
        } else {
            tally.skipApproach();
        }
    }

    private JointStep describe(JointDesign design, Instant instant, double elapsed) {
        return new JointStep(
                dutyIndex,
                elapsed,
                instant.load(),
                instant.spin(),
                ball.clear ? null : new Vector3(ball.x, ball.y, ball.z),
                instant.hasAxis() ? sliding.moment(design, instant, elapsed, modulus) : null,
                interpolatedPressure());
    }

    private boolean fail(JointFault fault, double severity, Instant instant, double elapsed, JointResult result) {
        result.faults().add(fault, severity);
        result.faultyDuty = dutyIndex;
        result.faultyInstant.copyState(instant);
        result.faultyInstant.time = elapsed;
        return false;
    }
}
