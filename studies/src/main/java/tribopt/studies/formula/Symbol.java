package tribopt.studies.formula;

import org.jspecify.annotations.Nullable;
import tribopt.studies.model.Key;

/**
 * What a name in a formula stands for.
 *
 * @param name of a parameter or an output, or the dotted path of a key
 * @param isOutput whether it is known only once the design is solved
 * @param key of the design, whose default stands in where the study leaves it out
 */
public record Symbol(String name, Type type, boolean isOutput, @Nullable Key key) {}
