/** The short way to pose and solve a problem: see {@link tribopt.optimize.facade.Optimization}. */
@NullMarked
package tribopt.optimize.facade;

import org.jspecify.annotations.NullMarked;
