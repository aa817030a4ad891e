/** The layer's memory: resolvents of kernels, and the short sums of exponentials that stand for them. */
@NullMarked
package tribopt.engine.joint.internal.creep;

import org.jspecify.annotations.NullMarked;
