/** The outline layout: checks its loops, and lays nodes on what they enclose. */
@NullMarked
package tribopt.engine.joint.internal.outline;

import org.jspecify.annotations.NullMarked;
