package tribopt.engine.joint.internal.stepping;

import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.internal.contact.Instant;

/** Is told of each instant once its step has ended. */
public interface StepListener {
    /** {@code repeatsLast} marks the first instant of a cycle where it is the same as the last of the cycle before. */
    void endStep(JointDesign design, Instant instant, double elapsed, boolean repeatsLast);
}
