/** Free outlines: from a search's coordinates to loops on a sphere that can be cut. It knows no model. */
@NullMarked
package tribopt.studies.outline;

import org.jspecify.annotations.NullMarked;
