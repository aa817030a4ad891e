/** Turns a layout into quadrature nodes, with exact edges. */
@NullMarked
package tribopt.engine.joint.internal.mesh;

import org.jspecify.annotations.NullMarked;
