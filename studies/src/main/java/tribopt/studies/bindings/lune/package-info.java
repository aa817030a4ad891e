/** Binds the ball in a lune to study files. */
@NullMarked
package tribopt.studies.bindings.lune;

import org.jspecify.annotations.NullMarked;
