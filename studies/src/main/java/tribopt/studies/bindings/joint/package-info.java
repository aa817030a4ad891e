/** The binding of the spherical joint. */
@NullMarked
package tribopt.studies.bindings.joint;

import org.jspecify.annotations.NullMarked;
