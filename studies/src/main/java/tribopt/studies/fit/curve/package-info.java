/** A modulus and a kernel from a creep or relaxation test. */
@NullMarked
package tribopt.studies.fit.curve;

import org.jspecify.annotations.NullMarked;
