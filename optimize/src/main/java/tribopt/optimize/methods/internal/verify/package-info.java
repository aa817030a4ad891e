/** After the search: the best designs are solved at the higher accuracy, and repaired if they then miss a limit. */
@NullMarked
package tribopt.optimize.methods.internal.verify;

import org.jspecify.annotations.NullMarked;
