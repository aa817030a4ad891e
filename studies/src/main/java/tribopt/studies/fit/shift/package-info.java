/** The shift of time with temperature, and the master curve, from tests at several temperatures. */
@NullMarked
package tribopt.studies.fit.shift;

import org.jspecify.annotations.NullMarked;
