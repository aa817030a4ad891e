/** The parts of a report that describe the many designs of a run. */
@NullMarked
package tribopt.studies.report.search;

import org.jspecify.annotations.NullMarked;
