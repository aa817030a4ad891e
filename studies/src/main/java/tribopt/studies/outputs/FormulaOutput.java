package tribopt.studies.outputs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.studies.formula.Formula;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Output;

/**
 * An output that a formula gives.
 *
 * @param path where the formula stands, for messages
 * @param inputs in the order of the formula's
 * @param margin null unless the formula is a limit, and the output the margin to it
 */
record FormulaOutput(
        Output output,
        String path,
        int line,
        Formula formula,
        double factor,
        List<Source> inputs,
        @Nullable Margin margin,
        Cause cause) {}
