/** A plain journal bearing with a steady film of one temperature, whose line of centres is fixed or free. */
@NullMarked
package tribopt.engine.bearing;

import org.jspecify.annotations.NullMarked;
