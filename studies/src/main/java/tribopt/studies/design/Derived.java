package tribopt.studies.design;

import tribopt.studies.formula.Formula;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Form;

/**
 * A number of the design, or a parameter, that a formula works out anew for each design.
 *
 * @param index among those of the study
 * @param factor what the formula's value is multiplied by to be one of the key's measure
 * @param cause of a design for which it has no value, or one that the key does not take
 */
record Derived(int index, String path, int line, Formula formula, double factor, Form.Numeric form, Cause cause) {}
