/** The mean torque that no layout of a spherical joint's inserts can beat under a limit on pressure. */
@NullMarked
package tribopt.engine.bound;

import org.jspecify.annotations.NullMarked;
