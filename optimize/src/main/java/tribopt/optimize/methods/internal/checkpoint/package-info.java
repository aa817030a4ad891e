/** The bytes in which a search's state is stored and sent. */
@NullMarked
package tribopt.optimize.methods.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
