/** The rows and cells of a file, and the numbers and times in them. */
@NullMarked
package tribopt.studies.table.rows;

import org.jspecify.annotations.NullMarked;
