/** Wear factors from pin-on-disc tests. */
@NullMarked
package tribopt.studies.fit.wear;

import org.jspecify.annotations.NullMarked;
