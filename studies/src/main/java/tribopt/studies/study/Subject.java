package tribopt.studies.study;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tribopt.studies.design.Field;
import tribopt.studies.design.Position;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Output;
import tribopt.studies.outputs.Source;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** A number that each design has, and that a goal can name: an output, a parameter or a value of the design. */
public record Subject(
        String name, Measure measure, Unit unit, boolean isWhole, @Nullable Output output, @Nullable Field field) {

    static Subject of(Output output) {
        return new Subject(output.name(), output.measure(), output.unit(), output.isWhole(), output, null);
    }

    public static Subject of(Field field) {
        return new Subject(field.name(), field.measure(), field.unit(), field.isWhole(), null, field);
    }

    Source source() {
        return output != null ? new Source.OfOutput(output) : new Source.OfField(Objects.requireNonNull(field), null);
    }

    /** NaN where the design does not have it. */
    double value(Answer answer, Position position) {
        if (output != null) {
            return answer.get(output);
        }
        return field == null ? Double.NaN : field.number(position);
    }
}
