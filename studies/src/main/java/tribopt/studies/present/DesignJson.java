package tribopt.studies.present;

import java.util.List;
import java.util.function.ToDoubleFunction;
import tribopt.studies.design.Field;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;

/** One design for a program, in SI. */
public final class DesignJson {
    private DesignJson() {}

    public static Json outputs(Study study, ToDoubleFunction<Subject> values) {
        Json outputs = new Json();
        study.outputs()
                .forEach(output -> outputs.putNumber(output.name(), values.applyAsDouble(output), output.isWhole()));
        return outputs;
    }

    /** {@code outputs} are those of a score. */
    public static Json of(Study study, double[] point, double[] outputs) {
        return new Json()
                .put("variables", variables(study.design().variableFields(), point))
                .put("outputs", outputs(study, output -> outputs[study.outputs().indexOf(output)]));
    }

    /** Those of a choice not taken are left out. */
    public static Json variables(List<Field> fields, double[] point) {
        Json variables = new Json();
        for (Field field : fields) {
            String text = field.text(point);
            double number = field.number(point);
            if (text != null) {
                variables.put(field.name(), field.isCells() ? List.of(text.split("/", -1)) : text);
            } else if (!Double.isNaN(number)) {
                variables.putNumber(field.name(), number, field.isWhole());
            }
        }
        return variables;
    }
}
