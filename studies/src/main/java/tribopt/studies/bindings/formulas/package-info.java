/** The model whose equations are the study's own formulas. */
@NullMarked
package tribopt.studies.bindings.formulas;

import org.jspecify.annotations.NullMarked;
