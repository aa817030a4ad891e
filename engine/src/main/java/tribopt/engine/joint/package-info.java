/** A rigid ball on thin polymer inserts that creep. Start at {@link tribopt.engine.joint.JointSolver}. */
@NullMarked
package tribopt.engine.joint;

import org.jspecify.annotations.NullMarked;
