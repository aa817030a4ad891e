/** What every model shares: the choice of kernel and of accuracy. All numbers are in SI units and radians. */
@NullMarked
package tribopt.engine;

import org.jspecify.annotations.NullMarked;
