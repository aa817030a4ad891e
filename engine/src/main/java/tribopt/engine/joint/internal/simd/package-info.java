/** The loops over the columns: vector kernels in two precisions, generated from one template, and their scalar twin. */
@NullMarked
package tribopt.engine.joint.internal.simd;

import org.jspecify.annotations.NullMarked;
