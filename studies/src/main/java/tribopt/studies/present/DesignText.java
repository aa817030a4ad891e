package tribopt.studies.present;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import tribopt.studies.design.Field;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.text.TextTable;

/** One design for a terminal, in engineering units. */
public final class DesignText {
    private DesignText() {}

    /** The values of the variables that the design uses; free cells as their rows. */
    public static String variables(Study study, double[] point) {
        TextTable table = new TextTable();
        for (Field field : study.design().variableFields()) {
            String value = field.isCode() ? "" : value(field, point, 6);
            List<String> lines = field.isCells() ? List.of(value.split("/", -1)) : List.of(value);
            for (int line = 0; line < lines.size() && !value.isEmpty(); line++) {
                table.add(line == 0 ? field.name() : "", lines.get(line));
            }
        }
        return table.toString();
    }

    /** The same on one line and without cells, leaving out the variable of that name and its prefix. */
    public static String variablesInBrief(Study study, double[] point, String without) {
        return study.design().variableFields().stream()
                .filter(field -> !field.isCells()
                        && !field.isCode()
                        && !field.name().equals(without)
                        && !value(field, point, 4).isEmpty())
                .map(field -> (field.name().startsWith(without + ".")
                                ? field.name().substring(without.length() + 1)
                                : field.name())
                        + " " + value(field, point, 4))
                .collect(Collectors.joining(", "));
    }

    /** The outputs, each beside its limits, and then any value of the design that has a limit. */
    public static String outputs(Evaluation evaluation) {
        Goal goal = evaluation.study().goal();
        List<Subject> subjects = new ArrayList<>(evaluation.study().outputs());
        for (Goal.Limit limit : goal.limits()) {
            if (subjects.stream()
                    .noneMatch(subject -> subject.name().equals(limit.subject().name()))) {
                subjects.add(limit.subject());
            }
        }
        TextTable table = new TextTable();
        for (Subject subject : subjects) {
            double value = evaluation.value(subject);
            List<String> remarks = new ArrayList<>();
            if (!Double.isFinite(value)) {
                remarks.add("(" + evaluation.absence(subject) + ")");
            }
            goal.limits().stream()
                    .filter(limit -> limit.subject().name().equals(subject.name()))
                    .forEach(limit -> remarks.add(limit.describe() + ": " + limit.verdict(value)));
            table.add(subject.name(), show(subject, value), String.join("; ", remarks));
        }
        evaluation
                .assumptions()
                .forEach(assumed -> table.add(assumed.key(), assumed.word(), "(" + assumed.meaning() + ")"));
        return table.toString();
    }

    public static String show(Subject subject, double value) {
        return Double.isFinite(value) ? subject.unit().show(value) : "none";
    }

    private static String value(Field field, double[] point, int figures) {
        double number = field.number(point);
        String text = field.text(point);
        return text != null ? text : Double.isNaN(number) ? "" : field.unit().show(number, figures);
    }
}
