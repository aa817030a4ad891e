/** A study's {@code [design]}: fixed values, variables and tolerances, and the design at a point of their space. */
@NullMarked
package tribopt.studies.design;

import org.jspecify.annotations.NullMarked;
