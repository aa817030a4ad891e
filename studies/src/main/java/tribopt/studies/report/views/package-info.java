/** The drawings of the coupling, the lune, the bearing and the needle. */
@NullMarked
package tribopt.studies.report.views;

import org.jspecify.annotations.NullMarked;
