/** Points and their encoding: the subspace of a family, its grid, its real variables and its cells. */
@NullMarked
package tribopt.optimize.methods.internal.space;

import org.jspecify.annotations.NullMarked;
