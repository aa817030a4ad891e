/** The optimizing searches: islands that run episodes of the algorithms, with migration between rounds. */
@NullMarked
package tribopt.optimize.methods.internal.islands;

import org.jspecify.annotations.NullMarked;
