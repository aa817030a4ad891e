/** Solves a table of designs row by row, as it arrives: {@code eval --designs}. */
@NullMarked
package tribopt.studies.batch;

import org.jspecify.annotations.NullMarked;
