/** A knitting needle that strikes a cam: the published closed forms beside the equation of motion itself. */
@NullMarked
package tribopt.engine.needle;

import org.jspecify.annotations.NullMarked;
