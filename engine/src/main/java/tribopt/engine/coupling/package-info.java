/** A shaft coupling whose corrector springs cancel the main springs' stiffness over a range of twist. */
@NullMarked
package tribopt.engine.coupling;

import org.jspecify.annotations.NullMarked;
