package tribopt.engine.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.mesh.Mesher;
import tribopt.engine.joint.internal.mesh.StripMesher;
import tribopt.engine.joint.internal.outline.OutlineMesher;
import tribopt.engine.joint.internal.service.DutySequence;
import tribopt.engine.joint.internal.service.MeshRefiner;
import tribopt.engine.joint.internal.simd.Field;
import tribopt.engine.joint.internal.stepping.Outputs;

/**
 * Solves spherical joints. A solver is a workspace for one thread: it grows to the largest design that it has seen, and
 * from then on allocates nothing. Its answer does not depend on what it solved before.
 *
 * <pre>{@code
 * Duty rocking = new HarmonicDuty(
 *         1, new Vector3(0, 0, 30e3), Vector3.ZERO, 0, new Vector3(1, 0, 0), Math.toRadians(15), 0.5, 1);
 * JointDesign design = new JointDesign(
 *         25e-3, 0.5e-3, 30e-6, Profile.EVEN, Contact.UNILATERAL, new Layout.Cap(Math.toRadians(70)),
 *         Material.linear(800e6, CreepKernel.ELASTIC), Friction.of(new FrictionLaw.Constant(0.06)), List.of(rocking));
 * JointResult result = new JointResult();
 * new JointSolver(Kernel.best()).solve(design, Accuracy.STANDARD, result);
 * result.meanTorque(); // 49.1 N·m
 * }</pre>
 */
public final class JointSolver {
    /** A life is shown in at least this many steps. */
    private static final int SHOWN_STEPS = 24;

    private final Mesh mesh = new Mesh();
    private final Mesher strips = new StripMesher(mesh);
    private final Mesher outlines = new OutlineMesher(mesh);
    private final Outputs repeated = new Outputs();
    private final DutySequence duties;
    private final MeshRefiner refiner;

    public JointSolver(Kernel kernel) {
        duties = new DutySequence(kernel, mesh);
        refiner = new MeshRefiner(mesh, duties);
    }

    /** Overwrites the caller's {@code result}. */
    public void solve(JointDesign design, Accuracy accuracy, JointResult result) {
        solveNew(design, accuracy, result.outputs);
        if (design.has(Effect.Service.class) && !result.faults().any()) {
            refiner.solveService(design, mesherFor(design), result.outputs);
        }
    }

    /** The same, and gives {@code history} every instant of the new joint in turn, up to a fault if there is one. */
    public void solve(JointDesign design, Accuracy accuracy, JointResult result, Consumer<JointStep> history) {
        follow(design, accuracy, result, history);
        if (design.has(Effect.Service.class)) {
            solve(design, accuracy, result);
        }
    }

    /**
     * Solves, and gives {@code frames} every instant of the new joint in turn with the pressure at each node, in a new array and
     * negative where a bilateral layer pulls.
     *
     * @return the nodes, in the order of those arrays; none for an invalid design. They may leave out parts of the
     *     inserts that the ball never touches.
     */
    public List<JointNode> map(
            JointDesign design, Accuracy accuracy, JointResult result, BiConsumer<JointStep, double[]> frames) {
        follow(design, accuracy, result, step -> frames.accept(step, duties.integrator.pressures()));
        List<JointNode> nodes = result.nodes() > 0 ? nodes(result) : List.of();
        if (design.has(Effect.Service.class)) {
            solve(design, accuracy, result);
        }
        return nodes;
    }

    /**
     * Solves, and follows the service again in steps short enough to draw, up to a failure if there is one.
     *
     * @return no stages unless the design has {@link Effect.Service} and carries its load when new
     */
    public ServiceLife life(JointDesign design, Accuracy accuracy, JointResult result) {
        solve(design, accuracy, result);
        if (Double.isNaN(result.serviceLife())) {
            return new ServiceLife(List.of(), List.of());
        }
        List<ServiceLife.Stage> stages = new ArrayList<>();
        refiner.repeatService(
                design,
                mesherFor(design),
                (time, stage, depths, deepest, volume) -> stages.add(new ServiceLife.Stage(
                        time,
                        stage.meanTorque,
                        stage.peakTorque,
                        stage.peakPressure,
                        stage.peakApproach,
                        stage.peakTemperature,
                        deepest,
                        volume,
                        Arrays.stream(depths, 0, mesh.sizeWithoutPatches())
                                .boxed()
                                .toList(),
                        highestPressures(design))),
                result.serviceLife() > 0 ? result.serviceLife() / SHOWN_STEPS : Double.POSITIVE_INFINITY);
        return new ServiceLife(nodes(result), stages);
    }

    private void solveNew(JointDesign design, Accuracy accuracy, Outputs result) {
        result.clear();
        Mesher mesher = mesherFor(design);
        mesher.trace(design, result.faults);
        JointChecks.check(design, mesher, result);
        if (!result.faults.any()) {
            result.insertArea = mesher.solidAngle() * design.radius() * design.radius();
            result.insertCount = mesher.pieceCount();
            refiner.solveNew(design, mesher, accuracy.refinement(), result);
        }
    }

    private Mesher mesherFor(JointDesign design) {
        return design.layout() instanceof Layout.Outline ? outlines : strips;
    }

    private void follow(JointDesign design, Accuracy accuracy, JointResult result, Consumer<JointStep> history) {
        solveNew(design, accuracy, result.outputs);
        if (result.nodes() > 0) {
            duties.repeat(design, true, repeated, (joint, instant, elapsed, repeatsLast) -> {
                if (!repeatsLast) {
                    history.accept(duties.integrator.describe(joint, instant, elapsed));
                }
            });
        }
    }

    private List<Double> highestPressures(JointDesign design) {
        double[] highest = new double[mesh.sizeWithoutPatches()];
        duties.repeat(design, false, repeated, (joint, instant, elapsed, repeatsLast) -> {
            double[] pressures = duties.integrator.pressures();
            Arrays.setAll(highest, node -> Math.max(highest[node], Math.abs(pressures[node])));
        });
        return Arrays.stream(highest).boxed().toList();
    }

    private List<JointNode> nodes(JointResult result) {
        List<JointNode> nodes = new ArrayList<>();
        for (int node = 0; node < mesh.sizeWithoutPatches(); node++) {
            double azimuth = Math.atan2(mesh.y[node], mesh.x[node]);
            nodes.add(new JointNode(
                    Math.atan2(Math.hypot(mesh.x[node], mesh.y[node]), mesh.z[node]),
                    azimuth < 0 ? azimuth + 2 * Math.PI : azimuth,
                    mesh.area[node] / result.insertArea(),
                    duties.integrator.layer.loops.get(Field.PV, node)));
        }
        return nodes;
    }
}
