package tribopt.engine.joint.internal.stepping;

import tribopt.engine.joint.JointDesign;

/** Solves one duty of the design that a {@link TimeIntegrator} has been opened on. A later call replaces an earlier one. */
public interface DutySolver {
    /** False after a fault, which is then in {@code result}. */
    boolean solve(JointDesign design, int duty, Outputs result);
}
