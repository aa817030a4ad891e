/** The search methods, behind {@link tribopt.optimize.methods.Searches}. It depends on its parent, never the reverse. */
@NullMarked
package tribopt.optimize.methods;

import org.jspecify.annotations.NullMarked;
