/** Runs a study round by round into its folder, and goes on where an earlier run ended. */
@NullMarked
package tribopt.studies.run;

import org.jspecify.annotations.NullMarked;
