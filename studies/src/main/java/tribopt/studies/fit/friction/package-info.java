/** Friction laws from measured coefficients. */
@NullMarked
package tribopt.studies.fit.friction;

import org.jspecify.annotations.NullMarked;
