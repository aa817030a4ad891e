package tribopt.studies.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Dimension;

/**
 * One opened value of a design. Options of a choice may each have a variable of the same name.
 *
 * @param name its dotted path
 * @param range of a number; null for a choice or for cells
 * @param labels of a choice's options
 * @param start the coordinate to try first, or NaN
 */
public record Variable(
        String name, int line, Dimension dimension, @Nullable Range range, List<String> labels, double start) {}
