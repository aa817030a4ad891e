/** Workbooks as sources of rows. */
@NullMarked
package tribopt.studies.table.xlsx;

import org.jspecify.annotations.NullMarked;
