/** Quantities as engineers spell them, to and from SI. */
@NullMarked
package tribopt.studies.units;

import org.jspecify.annotations.NullMarked;
