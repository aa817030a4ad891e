package tribopt.engine.joint.internal.service;

import org.jspecify.annotations.Nullable;
import tribopt.engine.Kernel;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Material;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.simd.ColumnLoops;
import tribopt.engine.joint.internal.simd.DoubleColumnLoops;
import tribopt.engine.joint.internal.simd.FloatColumnLoops;
import tribopt.engine.joint.internal.simd.ScalarColumnLoops;
import tribopt.engine.joint.internal.stepping.DutyPlans;
import tribopt.engine.joint.internal.stepping.DutySolver;
import tribopt.engine.joint.internal.stepping.Outputs;
import tribopt.engine.joint.internal.stepping.StepListener;
import tribopt.engine.joint.internal.stepping.StepPlanner;
import tribopt.engine.joint.internal.stepping.TimeIntegrator;

/** Solves all duties of a design on the mesh as it now is, each at its temperature and with steps short enough. */
public final class DutySequence {
    /** Rounding in single precision adds up to a few parts in 10⁴ of the creep over this many steps. */
    private static final double MOST_SINGLE_STEPS = 1e4;

    public final DutyPlans plans = new DutyPlans();
    public final TimeIntegrator integrator;
    /** Those of the latest pass of a design with {@link Effect.Service}. */
    WearRates rates;

    private final Kernel kernel;
    private final Mesh mesh;
    private final HeatBalance heat;
    private final ColumnLoops quickLoops;
    /** Made when first needed, as loading its classes takes longer than a solve. */
    private @Nullable ColumnLoops doubleLoops;

    private int refinement;

    public DutySequence(Kernel kernel, Mesh mesh) {
        this.kernel = kernel;
        this.mesh = mesh;
        quickLoops = kernel.isVector() ? new FloatColumnLoops() : new ScalarColumnLoops();
        integrator = new TimeIntegrator(quickLoops, mesh, plans);
        heat = new HeatBalance(integrator);
        rates = new WearRates(mesh);
    }

    /** Takes up a design. */
    public void start(JointDesign design, int newRefinement) {
        refinement = newRefinement;
        plans.start(design, refinement);
        heat.start(design.duties().size(), refinement);
    }

    /** Writes the outputs, or the first fault, into {@code result}. A duty whose steps prove too long is solved again. */
    public void solve(JointDesign design, Outputs result) {
        pass(design, false, false, result, null);
    }

    /** Without jumps over cycles. A fault that shows after one arose in a cycle that was left out; this finds when. */
    public void solveEveryCycle(JointDesign design, Outputs result) {
        pass(design, true, false, result, null);
    }

    /** Goes through the latest solution again, at its temperatures, for a listener. */
    public void repeat(JointDesign design, boolean everyCycle, Outputs result, StepListener listener) {
        pass(design, everyCycle, true, result, listener);
    }

    /** Whether the latest pass shows the mesh to be fine enough. */
    public boolean meshServes() {
        return mesh.spacing * refinement <= integrator.meshError.spacing();
    }

    private void pass(
            JointDesign design, boolean everyCycle, boolean repeats, Outputs result, @Nullable StepListener listener) {
        result.dutyCount =
                design.has(Effect.OutputsByDuty.class) ? design.duties().size() : 0;
        result.clearFaults();
        result.clearOutputs();
        integrator.open(design, loops(design), refinement, everyCycle);
        integrator.listen(listener);
        heat.repeatLatest(repeats);
        DutySolver solver = design.has(Effect.Temperature.class) ? heat : integrator;
        boolean wears = design.has(Effect.Service.class) && !repeats;
        if (wears) {
            rates.clear();
        }
        double weights = totalWeight(design);
        for (int duty = 0; duty < design.duties().size(); duty++) {
            if (!solver.solve(design, duty, result)) {
                return;
            }
            // While the mesh seems to serve, a duty is refined at once, which spares the others.
            boolean refines = !everyCycle && !repeats && (mesh.isWorn || meshServes());
            if (refines && plans.refine(design, duty, refinement) && !solver.solve(design, duty, result)) {
                return;
            }
            double share = design.duties().get(duty).weight() / weights;
            integrator.accept(design, share, result);
            if (wears) {
                rates.add(design, design.duties().get(duty), share, plans.of(duty), integrator);
            }
        }
        integrator.close(design, result);
        if (wears) {
            rates.close();
        }
        if (!mesh.isWorn) {
            integrator.wearOutputs.report(design, result);
        }
    }

    static double totalWeight(JointDesign design) {
        double weights = 0;
        for (int duty = 0; duty < design.duties().size(); duty++) {
            weights += design.duties().get(duty).weight();
        }
        return weights;
    }

    private ColumnLoops loops(JointDesign design) {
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
                    && (double) steps.laterInstants * design.duties().get(duty).cycles() < MOST_SINGLE_STEPS;
        }
        return serves;
    }
}
