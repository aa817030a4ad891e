package tribopt.studies.table;

import org.jspecify.annotations.Nullable;
import tribopt.studies.units.Unit;

/**
 * What turns a column's numbers into values: first the sign, then the logarithm, then the unit.
 *
 * @param unit null where neither the headings nor the user give one
 * @param logBase 0 where the numbers are no logarithms
 */
record Conversion(@Nullable Unit unit, boolean isNegative, double logBase) {

    double inUnit(double number) {
        double signed = isNegative ? -number : number;
        return logBase == 0 ? signed : Math.pow(logBase, signed);
    }
}
