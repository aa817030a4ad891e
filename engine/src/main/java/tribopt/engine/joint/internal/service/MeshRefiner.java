package tribopt.engine.joint.internal.service;

import tribopt.engine.joint.Contact;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.internal.contact.Instant;
import tribopt.engine.joint.internal.contact.MeshPeak;
import tribopt.engine.joint.internal.contact.UncertainPeaks;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.mesh.Mesher;
import tribopt.engine.joint.internal.mesh.ProbePatches;
import tribopt.engine.joint.internal.stepping.Outputs;

/** Chooses the mesh: solves, asks the error estimates, and meshes again where they call for it. */
public final class MeshRefiner {
    /** The first mesh's spacing in radians: 240 nodes on eight usual pads. */
    private static final double FIRST_SPACING = 0.135;
    /** Refinement stops near this many nodes at standard accuracy; and near this many for the stages of wear. */
    private static final int MOST_NODES = 30_000;

    private static final int MOST_WEAR_NODES = 8_000;
    private static final int MOST_PASSES = 8;
    private static final int MOST_WEAR_PASSES = 4;
    private static final int MOST_PATCHES = 32;
    /** The factor by which wear may raise the peak pressure on the new joint's mesh. */
    private static final double RESOLVED_RISE = 2;
    /** The share by which a peak of the worn joint may be uncertain, at standard accuracy. */
    private static final double WORN_PEAK_ERROR = 0.007;

    private final Mesh mesh;
    private final DutySequence duties;
    private final WearIntegrator wear;
    private final Outputs unworn = new Outputs();
    private final Instant motion = new Instant();
    private final ProbePatches patches;
    /** The nodes that get a patch of probes, in the order in which they do. */
    private final int[] patchedNodes = new int[MOST_PATCHES];

    private int patchCount;
    private int refinement;
    /** What the latest mesh was asked for: its spacing, and the polar angles that it must cover. */
    private double spacing;

    private double from;
    private double to;

    public MeshRefiner(Mesh mesh, DutySequence duties) {
        this.mesh = mesh;
        this.duties = duties;
        wear = new WearIntegrator(mesh, duties);
        patches = new ProbePatches(mesh);
    }

    /** Writes the outputs of the new joint, whose layout the mesher has traced. */
    public void solveNew(JointDesign design, Mesher mesher, int newRefinement, Outputs result) {
        refinement = newRefinement;
        mesh.edges.set(design, refinement);
        spacing = FIRST_SPACING / refinement;
        patchCount = 0;
        from = 0;
        to = Math.PI;
        build(design, mesher);
        result.narrowestPiece = mesh.edges.isOn() ? 2 * design.radius() * mesher.leastInradius() : Double.NaN;
        duties.start(design, refinement);
        for (int attempt = 1; ; attempt++) {
            result.nodes = mesh.size;
            result.resolved = true;
            duties.solve(design, result);
            if (result.faults.any()) {
                if (duties.integrator.skippedCycles) {
                    duties.solveEveryCycle(design, result);
                }
                return;
            }
            double wanted = duties.integrator.meshError.spacing() / refinement;
            boolean meshServes = mesh.spacing <= wanted;
            boolean serves = meshServes && !duties.plans.exceedsTolerance(design);
            result.resolved &= serves;
            if (serves || attempt == MOST_PASSES) {
                return;
            }
            // A mesh far too coarse makes the outputs jagged in time, which is no fault of the steps.
            boolean jagged = mesh.spacing > 2 * wanted;
            boolean remeshed = !meshServes && refine(design, mesher, wanted);
            if (!(remeshed && jagged) && !duties.plans.refine(design, refinement) && !remeshed) {
                return;
            }
        }
    }

    /** Adds the outputs of service to those of {@link #solveNew}. */
    public void solveService(JointDesign design, Mesher mesher, Outputs result) {
        boolean isSolved = true;
        if (mesh.totalArea < (1 - 1e-6) * result.insertArea || mesh.size > MOST_WEAR_NODES * refinement * refinement) {
            // The contact widens as it wears in, and may reach inserts that the new joint's mesh leaves out.
            double depth = 2 * wear.likelyDepth(design);
            from = windowFrom(design, depth);
            to = windowTo(design, depth);
            spacing = Math.max(spacing, Math.sqrt(mesher.coverage(from, to) / MOST_WEAR_NODES) / refinement);
            isSolved = false;
        }
        MeshPeak peaks = duties.integrator.meshPeak;
        peaks.allowUncertainty(WORN_PEAK_ERROR / refinement);
        for (int attempt = 1; isSolved || solveUnworn(design, mesher, result); attempt++) {
            peaks.uncertain.clear();
            wear.integrate(design, refinement, result, null, Double.POSITIVE_INFINITY);
            if (result.faults.any() || attempt == MOST_WEAR_PASSES) {
                return;
            }
            if (!(attempt == 1 && refinesForPivot(result)) && !choosePatches(peaks.uncertain, result)) {
                return;
            }
            isSolved = false;
        }
    }

    /** Wear may gather the load on a small area, as about the axis. The spacing then follows that area's width. */
    private boolean refinesForPivot(Outputs result) {
        double wanted = mesh.spacing * Math.sqrt(RESOLVED_RISE * result.peakPressure / result.servicePeakPressure);
        double affordable = mesh.spacing * Math.sqrt((double) mesh.size / MOST_WEAR_NODES) / refinement;
        boolean refines = Math.max(wanted, affordable) < 0.8 * mesh.spacing;
        if (refines) {
            spacing = Math.max(wanted, affordable);
        }
        return refines;
    }

    /** Adds a patch where an uncertain peak may be the highest. False if there is none. */
    private boolean choosePatches(UncertainPeaks uncertain, Outputs result) {
        int before = patchCount;
        for (int index = 0; index < uncertain.size() && patchCount < MOST_PATCHES; index++) {
            int duty = uncertain.duty(index);
            double peak = duty == UncertainPeaks.DEPTH
                    ? result.wearDepth
                    : (result.dutyCount > 0 ? result.duty(duty) : result).servicePeakPressure;
            boolean isNeeded = uncertain.bound(index) > (1 + WORN_PEAK_ERROR / refinement) * peak;
            for (int patch = before; patch < patchCount; patch++) {
                isNeeded &= patchedNodes[patch] != uncertain.node(index);
            }
            if (isNeeded) {
                patchedNodes[patchCount++] = uncertain.node(index);
            }
        }
        return patchCount > before;
    }

    /** Goes through the latest service again, on its mesh, in steps no longer than {@code longestStep}. */
    public void repeatService(
            JointDesign design, Mesher mesher, WearIntegrator.StageListener listener, double longestStep) {
        if (solveUnworn(design, mesher, unworn)) {
            wear.integrate(design, refinement, unworn, listener, longestStep);
        }
    }

    private boolean solveUnworn(JointDesign design, Mesher mesher, Outputs result) {
        build(design, mesher);
        duties.solve(design, unworn);
        boolean carries = !unworn.faults.any();
        if (!carries) {
            result.takeFault(unworn, 1);
        }
        return carries;
    }

    /** Meshes again, more finely and only where the ball touches. False if the bound on nodes allows no real gain. */
    private boolean refine(JointDesign design, Mesher mesher, double wanted) {
        double newFrom = windowFrom(design, 0);
        double newTo = windowTo(design, 0);
        double affordable = Math.sqrt(mesher.coverage(newFrom, newTo) / MOST_NODES) / refinement;
        if (affordable > 0.8 * mesh.spacing) {
            return false;
        }
        // A coarse mesh overstates a small contact, so aim a little finer, but look again before going far.
        spacing = Math.max(Math.max(0.85 * wanted, mesh.spacing / 5), affordable);
        from = newFrom;
        to = newTo;
        build(design, mesher);
        return true;
    }

    private double windowFrom(JointDesign design, double depth) {
        return design.contact() == Contact.UNILATERAL ? Math.max(0, duties.integrator.meshError.windowFrom(depth)) : 0;
    }

    private double windowTo(JointDesign design, double depth) {
        return design.contact() == Contact.UNILATERAL
                ? Math.min(Math.PI, duties.integrator.meshError.windowTo(depth))
                : Math.PI;
    }

    /** Nothing wears on the axis of rotation, so the pressure grows into a cusp there, which gets a node of its own. */
    private void build(JointDesign design, Mesher mesher) {
        mesher.build(design, spacing, from, to);
        for (int index = 0; index < design.duties().size() && design.has(Effect.Service.class); index++) {
            Duty duty = design.duties().get(index);
            motion.spin(0, 0, 0);
            for (int segment = 0; segment < duty.segments() && !motion.hasAxis(); segment++) {
                double start = segment == 0 ? 0 : duty.segmentEnd(segment - 1);
                duty.sample(segment, start + 0.1 * (duty.segmentEnd(segment) - start), motion);
            }
            if (motion.hasAxis()) {
                mesher.addProbe(design, motion.axisX, motion.axisY, motion.axisZ);
                mesher.addProbe(design, -motion.axisX, -motion.axisY, -motion.axisZ);
            }
        }
        for (int patch = 0; patch < patchCount; patch++) {
            patches.add(design, mesher, patchedNodes[patch]);
        }
    }
}
