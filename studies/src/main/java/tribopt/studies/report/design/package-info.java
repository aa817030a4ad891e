/** The parts of a report that describe one design: its inputs, its outputs and its thumbnail. */
@NullMarked
package tribopt.studies.report.design;

import org.jspecify.annotations.NullMarked;
