/** Arithmetic on plain arrays, seeds and quasi-random sequences. */
@NullMarked
package tribopt.optimize.methods.internal.numeric;

import org.jspecify.annotations.NullMarked;
