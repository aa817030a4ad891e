/** One instant: the balance of forces, and the friction and pressure that follow from it. */
@NullMarked
package tribopt.engine.joint.internal.contact;

import org.jspecify.annotations.NullMarked;
