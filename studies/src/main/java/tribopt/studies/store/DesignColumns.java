package tribopt.studies.store;

import java.util.ArrayList;
import java.util.List;
import tribopt.studies.design.Field;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** The values that are stored and exported for each design: its variables, and then what its score records. */
public record DesignColumns(List<Field> variables, List<Column> all) {
    /** The names that a stored design has beside these columns. */
    private static final List<String> RESERVED = List.of("id", "status", "cause");

    /** One value. A key of the design that has the name of an output is called {@code design.NAME}. */
    public record Column(String name, boolean isOutput, boolean isText, boolean isWhole, Measure measure, Unit unit) {}

    public static DesignColumns of(Study study) {
        List<String> taken = new ArrayList<>(RESERVED);
        study.outputs().forEach(output -> taken.add(output.name()));
        List<Field> variables = study.variables();
        List<Column> columns = new ArrayList<>();
        variables.forEach(field -> columns.add(column(field, taken)));
        for (Subject subject : study.recorded()) {
            Field field = subject.field();
            columns.add(
                    field == null
                            ? new Column(
                                    subject.name(), true, false, subject.isWhole(), subject.measure(), subject.unit())
                            : column(field, taken));
        }
        return new DesignColumns(variables, List.copyOf(columns));
    }

    private static Column column(Field field, List<String> taken) {
        String name = taken.contains(field.name()) ? "design." + field.name() : field.name();
        return new Column(name, false, !field.isNumber(), field.isWhole(), field.measure(), field.unit());
    }

    /** The names come from a model's declaration and from places in lists, never from a user's text. */
    List<String> quotedNames() {
        return all.stream().map(column -> '"' + column.name() + '"').toList();
    }
}
