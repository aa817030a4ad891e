package tribopt.studies.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import tribopt.studies.design.Field;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** The values that are stored and exported for each design: its variables, and then what its score records. */
public record DesignColumns(List<Field> variables, List<Column> all) {
    /** The names that a stored design has beside these columns. */
    private static final List<String> RESERVED = List.of("id", "number", "status", "cause");

    private static final String OUTPUTS = "outputs.";

    /**
     * One value. A key of the design that has the name of an output is called {@code design.NAME}, and an output that
     * has a reserved name {@code outputs.NAME}.
     */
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
                                    nameOf(subject), true, false, subject.isWhole(), subject.measure(), subject.unit())
                            : column(field, taken));
        }
        return new DesignColumns(variables, List.copyOf(columns));
    }

    private static Column column(Field field, List<String> taken) {
        String name = taken.contains(field.name()) ? "design." + field.name() : field.name();
        return new Column(name, false, !field.isNumber(), field.isWhole(), field.measure(), field.unit());
    }

    private static String nameOf(Subject output) {
        return RESERVED.contains(output.name()) ? OUTPUTS + output.name() : output.name();
    }

    /** The name of the output that a column holds. */
    static String outputIn(String column) {
        return RESERVED.stream()
                .filter(name -> column.equals(OUTPUTS + name))
                .findFirst()
                .orElse(column);
    }

    /** For SQL, where names are users' text and case makes no difference: "cost" after "Cost" becomes "cost (2)". */
    List<String> quotedNames() {
        Set<String> taken = new HashSet<>(RESERVED);
        List<String> names = new ArrayList<>();
        for (Column column : all) {
            String name = column.name();
            for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = column.name() + " (" + number + ")";
            }
            names.add('"' + name.replace("\"", "\"\"") + '"');
        }
        return names;
    }
}
