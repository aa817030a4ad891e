/** Binds the quasi-zero-stiffness coupling to study files. */
@NullMarked
package tribopt.studies.bindings.coupling;

import org.jspecify.annotations.NullMarked;
