/** A duty through time: its steps, the jumps over cycles, the peaks and their error estimates. */
@NullMarked
package tribopt.engine.joint.internal.stepping;

import org.jspecify.annotations.NullMarked;
