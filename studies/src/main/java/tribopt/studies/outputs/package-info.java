/** The outputs that one study has: its model's, those of its named parts, and its own formulas. */
@NullMarked
package tribopt.studies.outputs;

import org.jspecify.annotations.NullMarked;
