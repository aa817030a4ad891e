/** Designs and models as text, JSON and CSV. */
@NullMarked
package tribopt.studies.present;

import org.jspecify.annotations.NullMarked;
