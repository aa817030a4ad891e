/** The report: one HTML page, without outside files, on a run or on a single design. */
@NullMarked
package tribopt.studies.report;

import org.jspecify.annotations.NullMarked;
