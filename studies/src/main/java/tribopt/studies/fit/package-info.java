/** Material and friction constants from test data. */
@NullMarked
package tribopt.studies.fit;

import org.jspecify.annotations.NullMarked;
