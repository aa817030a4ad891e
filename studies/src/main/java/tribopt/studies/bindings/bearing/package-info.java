/** Binds the journal bearing to study files. */
@NullMarked
package tribopt.studies.bindings.bearing;

import org.jspecify.annotations.NullMarked;
