package tribopt.engine.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.mesh.Mesher;
import tribopt.engine.joint.internal.mesh.StripLayout;
import tribopt.engine.joint.internal.simd.ColumnLoops;
import tribopt.engine.joint.internal.simd.DoubleColumnLoops;
import tribopt.engine.joint.internal.simd.FloatColumnLoops;
import tribopt.engine.joint.internal.simd.ScalarColumnLoops;
import tribopt.engine.joint.internal.stepping.DutyPlans;
import tribopt.engine.joint.internal.stepping.Outputs;
import tribopt.engine.joint.internal.stepping.StepPlanner;
import tribopt.engine.joint.internal.stepping.TimeIntegrator;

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
    /** The first mesh's spacing in radians: 256 nodes on eight usual pads. */
    private static final double FIRST_SPACING = 0.135;
    /** Refinement stops near this many nodes at standard accuracy. */
    private static final int MOST_NODES = 30_000;

    private static final int MOST_PASSES = 8;
    /** Rounding in single precision adds up to a few parts in 10⁴ of the creep over this many steps. */
    private static final double MOST_SINGLE_STEPS = 1e4;

    private final Kernel kernel;
    private final StripLayout strips = new StripLayout();
    private final Mesh mesh = new Mesh();
    private final Mesher mesher = new Mesher(mesh);
    private final DutyPlans plans = new DutyPlans();
    private final Outputs repeated = new Outputs();
    private final ColumnLoops quickLoops;
    private final TimeIntegrator integrator;
    /** Made when first needed, as loading its classes takes longer than a solve. */
    private @Nullable ColumnLoops doubleLoops;

    public JointSolver(Kernel kernel) {
        this.kernel = kernel;
        quickLoops = kernel.isVector() ? new FloatColumnLoops() : new ScalarColumnLoops();
        integrator = new TimeIntegrator(quickLoops, mesh, plans);
    }

    /** Overwrites the caller's {@code result}. */
    public void solve(JointDesign design, Accuracy accuracy, JointResult result) {
        solve(design, accuracy, result.outputs);
    }

    private void solve(JointDesign design, Accuracy accuracy, Outputs result) {
        result.clear();
        strips.trace(design.layout(), design.radius(), result.faults);
        JointChecks.check(design, strips, result);
        if (result.faults.any()) {
            return;
        }
        result.insertArea = strips.solidAngle() * design.radius() * design.radius();
        result.insertCount = strips.pieceCount();
        int refinement = accuracy.refinement();
        mesher.build(design, strips, FIRST_SPACING / refinement, 0, Math.PI);
        plans.start(design, refinement);
        for (int attempt = 1; ; attempt++) {
            result.nodes = mesh.size;
            integrator.integrate(design, loops(design, refinement), refinement, false, result, null);
            if (result.faults.any()) {
                timeFault(design, refinement, result);
                return;
            }
            double wanted = integrator.meshError.spacing() / refinement;
            boolean meshServes = mesh.spacing <= wanted;
            result.resolved = meshServes && !plans.exceedsTolerance(design);
            if (result.resolved || attempt == MOST_PASSES) {
                return;
            }
            // A mesh far too coarse makes the outputs jagged in time, which is no fault of the steps.
            boolean jagged = mesh.spacing > 2 * wanted;
            boolean remeshed = !meshServes && refine(design, wanted, refinement);
            if (!(remeshed && jagged) && !plans.refine(design, refinement) && !remeshed) {
                return;
            }
        }
    }

    /** The same, and then gives {@code history} every instant in turn, up to a fault if there is one. */
    public void solve(JointDesign design, Accuracy accuracy, JointResult result, Consumer<JointStep> history) {
        solve(design, accuracy, result);
        if (result.nodes() > 0) {
            repeated.clear();
            integrator.integrate(
                    design, loops(design, accuracy.refinement()), accuracy.refinement(), true, repeated, history);
        }
    }

    /**
     * Solves, and then gives {@code frames} every instant in turn with the pressure at each node, in a new array and
     * negative where a bilateral layer pulls.
     *
     * @return the nodes, in the order of those arrays; none for an invalid design. They may leave out parts of the
     *     inserts that the ball never touches.
     */
    public List<JointNode> map(
            JointDesign design, Accuracy accuracy, JointResult result, BiConsumer<JointStep, double[]> frames) {
        solve(design, accuracy, result, step -> frames.accept(step, integrator.pressures()));
        List<JointNode> nodes = new ArrayList<>();
        for (int node = 0; node < result.nodes(); node++) {
            double azimuth = Math.atan2(mesh.y[node], mesh.x[node]);
            nodes.add(new JointNode(
                    Math.atan2(Math.hypot(mesh.x[node], mesh.y[node]), mesh.z[node]),
                    azimuth < 0 ? azimuth + 2 * Math.PI : azimuth,
                    mesh.area[node] / result.insertArea(),
                    integrator.pv(node)));
        }
        return nodes;
    }

    /** A fault that shows after a cycle jump arose in a cycle that was left out, so those are integrated to find when. */
    private void timeFault(JointDesign design, int refinement, Outputs result) {
        result.resolved = true;
        if (integrator.skippedCycles) {
            result.faults.clear();
            result.faultyDuty = -1;
            integrator.integrate(design, loops(design, refinement), refinement, true, result, null);
        }
    }

    private ColumnLoops loops(JointDesign design, int refinement) {
        if (!kernel.isVector() || (refinement == 1 && singleServes(design))) {
            return quickLoops;
        }
        if (doubleLoops == null) {
            doubleLoops = new DoubleColumnLoops();
        }
        return doubleLoops;
    }

    /** Whether the duties are short enough, and their strains large enough beside the play, for single precision. */
    private boolean singleServes(JointDesign design) {
        Material material = design.material();
        double play = Math.max(Math.abs(mesh.leastClearance), Math.abs(mesh.greatestClearance)) / design.thickness();
        double leastStrain = Math.max(1e-6, 3e-3 * play);
        double leastStress =
                material.stiffening() == 1 ? leastStrain : Math.max(1e-9, Math.pow(leastStrain, material.stiffening()));
        boolean serves = design.thickness() > 1e-9 && design.radius() > 1e-6 && design.radius() < 1e3;
        for (int duty = 0; duty < design.duties().size(); duty++) {
            StepPlanner steps = plans.of(duty).steps;
            double stress = steps.peakLoad / (material.modulus() * mesh.totalArea);
            serves &= stress > leastStress
                    && stress < 1e3
                    && (double) steps.later().size() * design.duties().get(duty).cycles() < MOST_SINGLE_STEPS;
        }
        return serves;
    }

    /** Meshes again, more finely and only where the ball touches. False if the bound on nodes allows no real gain. */
    private boolean refine(JointDesign design, double wanted, int refinement) {
        boolean liftsOff = design.contact() == Contact.UNILATERAL;
        double from = liftsOff ? Math.max(0, integrator.meshError.windowFrom()) : 0;
        double to = liftsOff ? Math.min(Math.PI, integrator.meshError.windowTo()) : Math.PI;
        double affordable = Math.sqrt(mesher.coverage(strips, from, to) / MOST_NODES) / refinement;
        if (affordable > 0.8 * mesh.spacing) {
            return false;
        }
        // A coarse mesh overstates a small contact, so aim a little finer, but look again before going far.
        double spacing = Math.max(Math.max(0.85 * wanted, mesh.spacing / 5), affordable);
        mesher.build(design, strips, spacing, from, to);
        return true;
    }
}
