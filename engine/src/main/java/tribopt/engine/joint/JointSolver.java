package tribopt.engine.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;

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

    private static final int MOST_MESHES = 6;

    private final ColumnLoops loops;
    private final Outline outline = new Outline();
    private final Mesh mesh = new Mesh();
    private final Mesher mesher = new Mesher(mesh);
    private final DutyPlayer player;

    public JointSolver(Kernel kernel) {
        loops = ColumnLoops.of(kernel);
        player = new DutyPlayer(loops, mesh);
    }

    /** Overwrites the caller's {@code result}. */
    public void solve(JointDesign design, Accuracy accuracy, JointResult result) {
        result.clear();
        outline.trace(design.layout(), design.radius(), result.faults());
        JointChecks.check(design, outline, result);
        if (result.faults().any()) {
            return;
        }
        result.insertArea = outline.solidAngle() * design.radius() * design.radius();
        result.insertCount = outline.pieceCount();
        int refinement = accuracy.refinement();
        mesher.build(design, outline, FIRST_SPACING / refinement, 0, Math.PI);
        for (int attempt = 1; ; attempt++) {
            mesh.pad(loops.lanes());
            result.nodes = mesh.size;
            player.play(design, refinement, result, null);
            double wanted = player.advisor.spacing() / refinement;
            result.resolved = mesh.spacing <= wanted || result.faults().any();
            if (result.resolved || attempt == MOST_MESHES || !refine(design, wanted, refinement)) {
                return;
            }
        }
    }

    /** The same, and then gives {@code history} every instant in turn, up to a fault if there is one. */
    public void solve(JointDesign design, Accuracy accuracy, JointResult result, Consumer<JointStep> history) {
        solve(design, accuracy, result);
        if (result.nodes > 0) {
            result.faults().clear();
            player.play(design, accuracy.refinement(), result, history);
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
        solve(design, accuracy, result, step -> frames.accept(step, player.pressures()));
        List<JointNode> nodes = new ArrayList<>();
        for (int node = 0; node < result.nodes; node++) {
            double azimuth = Math.atan2(mesh.y[node], mesh.x[node]);
            nodes.add(new JointNode(
                    Math.atan2(Math.hypot(mesh.x[node], mesh.y[node]), mesh.z[node]),
                    azimuth < 0 ? azimuth + 2 * Math.PI : azimuth,
                    mesh.area[node] / result.insertArea,
                    player.pv(node)));
        }
        return nodes;
    }

    /** Meshes again, more finely and only where the ball touches. False if the bound on nodes allows no real gain. */
    private boolean refine(JointDesign design, double wanted, int refinement) {
        boolean liftsOff = design.contact() == Contact.UNILATERAL;
        double from = liftsOff ? Math.max(0, player.advisor.windowFrom()) : 0;
        double to = liftsOff ? Math.min(Math.PI, player.advisor.windowTo()) : Math.PI;
        double affordable = Math.sqrt(mesher.coverage(outline, from, to) / MOST_NODES) / refinement;
        if (affordable > 0.8 * mesh.spacing) {
            return false;
        }
        // A coarse mesh overstates a small contact, so aim a little finer, but look again before going far.
        double spacing = Math.max(Math.max(0.85 * wanted, mesh.spacing / 5), affordable);
        mesher.build(design, outline, spacing, from, to);
        return true;
    }
}
