package tribopt.studies.report.joint;

import tribopt.engine.Accuracy;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.JointSolver;

/**
 * How much of a design is solved for a drawing, and how finely.
 *
 * @param isAffordable false where even one cycle of each duty is more work than was allowed
 */
record DrawingPlan(JointDesign design, Accuracy accuracy, boolean isAffordable) {
    /** Fine accuracy has four times the nodes and twice the steps. */
    private static final int FINE_WORK = 8;

    private static final int USUAL_NODES = 400;
    private static final int PROBED_STEPS = 512;

    /** {@code work} is the most nodes times steps. Where it allows, a short solution first counts the nodes. */
    static DrawingPlan of(JointDesign whole, JointSolver solver, long work) {
        JointDesign probe = FirstCycles.of(whole, PROBED_STEPS);
        long nodes = USUAL_NODES;
        if (FirstCycles.steps(probe) * USUAL_NODES <= work / FINE_WORK) {
            JointResult result = new JointResult();
            solver.solve(probe, Accuracy.STANDARD, result);
            nodes = Math.max(nodes, result.nodes());
        }
        JointDesign design = FirstCycles.of(whole, work / nodes);
        long needed = FirstCycles.steps(design) * nodes;
        boolean isFine = !FirstCycles.isAny(design) && FINE_WORK * needed <= work;
        return new DrawingPlan(design, isFine ? Accuracy.FINE : Accuracy.STANDARD, needed <= work);
    }

    boolean isShortened() {
        return FirstCycles.isAny(design);
    }
}
