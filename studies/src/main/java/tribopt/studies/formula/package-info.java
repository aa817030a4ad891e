/** The language of formulas: parsing, checking dimensions, and evaluating without allocation. */
@NullMarked
package tribopt.studies.formula;

import org.jspecify.annotations.NullMarked;
