/** A ball pressed into a lune, by Hertz's exact solution. */
@NullMarked
package tribopt.engine.lune;

import org.jspecify.annotations.NullMarked;
