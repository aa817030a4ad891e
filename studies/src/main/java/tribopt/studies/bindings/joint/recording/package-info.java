/** A duty from files: loads and motion, on one clock or two. */
@NullMarked
package tribopt.studies.bindings.joint.recording;

import org.jspecify.annotations.NullMarked;
