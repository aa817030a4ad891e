/** The one reader of measured tables: delimited text and xlsx, as loggers and spreadsheets write them. */
@NullMarked
package tribopt.studies.table;

import org.jspecify.annotations.NullMarked;
