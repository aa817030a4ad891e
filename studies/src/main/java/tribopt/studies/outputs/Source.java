package tribopt.studies.outputs;

import org.jspecify.annotations.Nullable;
import tribopt.studies.design.Field;
import tribopt.studies.design.Position;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Key;
import tribopt.studies.model.Output;

/** Where a formula finds one of its inputs, once the design is solved. */
public sealed interface Source {
    /** NaN where the design does not have it. */
    double value(Answer answer, Position position);

    record OfOutput(Output output) implements Source {
        @Override
        public double value(Answer answer, Position position) {
            return answer.get(output);
        }
    }

    /** The default of {@code key} stands in where the design leaves the field out. */
    record OfField(Field field, @Nullable Key key) implements Source {
        @Override
        public double value(Answer answer, Position position) {
            return field.numberOrDefault(position, key);
        }
    }
}
