package tribopt.studies.present;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Accuracy;
import tribopt.studies.design.Field;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.FilledStudy;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.text.TextTable;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.toml.TomlWriter;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** Two designs of one model side by side, at fine accuracy: the values that differ going in, and all that come out. */
public record Comparison(Side first, Side second) {
    private static final int LONGEST_LIST = 8;

    /**
     * One of the two.
     *
     * @param name as the user gave it
     * @param design in a study of its own, which has no variables
     */
    public record Side(String name, Evaluation design) {
        public static Side of(String name, Study study, double[] point) {
            Study single = FilledStudy.of(study, point).read(name, List.of());
            return new Side(name, Evaluation.of(single, single.onlyDesign(), Accuracy.FINE));
        }

        /** How the design stands against the limits of its own study. */
        public String verdict() {
            List<Goal.Limit> limits = design.study().goal().limits();
            if (!design.isSolved()) {
                return "fails: " + String.join("; ", design.faults());
            }
            List<String> missed = limits.stream()
                    .filter(limit -> !limit.isMetBy(design.value(limit.subject())))
                    .map(limit -> limit.subject().name() + " (" + limit.describe() + ")")
                    .toList();
            return limits.isEmpty()
                    ? "has no limits"
                    : missed.isEmpty() ? "meets its limits" : "misses the limit on " + Wording.all(missed);
        }

        public boolean isFeasible() {
            return design.isSolved()
                    && design.study().goal().limits().stream()
                            .allMatch(limit -> limit.isMetBy(design.value(limit.subject())));
        }
    }

    /**
     * One value of one design.
     *
     * @param json a number in SI, a text, or null
     */
    public record Value(String text, @Nullable Object json) {
        double number() {
            return json instanceof Number number ? number.doubleValue() : Double.NaN;
        }
    }

    public record Row(String name, Value first, Value second, String change) {}

    /** "+4.2%", or the difference itself where a share would mean nothing. */
    public static String change(Unit unit, double from, double to) {
        double difference = unit.withoutNoise(to - from);
        if (!Double.isFinite(difference)) {
            return "";
        }
        if (Math.abs(difference) <= 1e-9 * Math.abs(from)) {
            return "same";
        }
        if (Math.abs(difference) <= 1e-5 * Math.abs(from)) {
            return "under 0.001%";
        }
        boolean hasShare = unit.withoutNoise(from) != 0 && unit.zero() == 0;
        return (difference > 0 ? "+" : "")
                + (hasShare
                        ? Numbers.percent(difference / Math.abs(from), 3)
                        : unit.difference().show(difference));
    }

    public List<Row> inputs() {
        Map<String, String> before = first.design.study().fingerprint();
        Map<String, String> after = second.design.study().fingerprint();
        Set<String> paths = new LinkedHashSet<>(before.keySet());
        paths.addAll(after.keySet());
        List<Row> rows = new ArrayList<>();
        for (String key : paths) {
            String path = key.replaceFirst("^parameters\\.", "");
            if (!key.matches("(goal|search)(\\..*)?") && !Objects.equals(before.get(key), after.get(key))) {
                Unit unit = Stream.of(first, second)
                        .map(side -> side.design.study().design().field(path))
                        .filter(Field::isNumber)
                        .map(Field::unit)
                        .findFirst()
                        .orElse(Unit.ONE);
                rows.add(row(
                        path,
                        unit,
                        input(first, path, before.get(key), unit),
                        input(second, path, after.get(key), unit)));
            }
        }
        return rows;
    }

    /** For people: a long list, such as the corners of an outline, is one row. */
    public List<Row> inputsInBrief() {
        Map<String, List<Row>> lists = new LinkedHashMap<>();
        for (Row row : inputs()) {
            lists.computeIfAbsent(row.name.replaceFirst("\\.\\d+$", ""), name -> new ArrayList<>())
                    .add(row);
        }
        List<Row> rows = new ArrayList<>();
        lists.forEach((name, items) -> {
            if (items.size() <= LONGEST_LIST) {
                rows.addAll(items);
            } else {
                rows.add(new Row(name, list(first, name), list(second, name), Wording.whole(items.size()) + " differ"));
            }
        });
        return rows;
    }

    public List<Row> outputs() {
        Map<String, Subject> outputs = new LinkedHashMap<>();
        Stream.of(first, second)
                .flatMap(side -> side.design.study().outputs().stream())
                .forEach(output -> outputs.putIfAbsent(output.name(), output));
        return outputs.values().stream()
                .map(output -> row(output.name(), output.unit(), output(first, output), output(second, output)))
                .toList();
    }

    public String text() {
        List<Row> inputs = inputsInBrief();
        return Wording.printable("A: " + first.name + " " + first.verdict()) + "\n"
                + Wording.printable("B: " + second.name + " " + second.verdict()) + "\n"
                + (inputs.isEmpty() ? "\nThe inputs are the same.\n" : "\nInputs that differ\n" + table(inputs))
                + "\nOutputs, at fine accuracy\n" + table(outputs());
    }

    public Json json() {
        return new Json()
                .put("a", json(first))
                .put("b", json(second))
                .put("inputs", json(inputs()))
                .put("outputs", json(outputs()));
    }

    private static Row row(String name, Unit unit, Value first, Value second) {
        return new Row(name, first, second, change(unit, first.number(), second.number()));
    }

    private static Value input(Side side, String path, @Nullable String meaning, Unit unit) {
        if (meaning == null) {
            return new Value("not given", null);
        }
        Field field = side.design.study().design().field(path);
        double number = field.number(side.design.point());
        if (Double.isNaN(number)) {
            return new Value(meaning, meaning);
        }
        String tolerance = written(side.design.study().document().get("design"), path + ".tolerance");
        return new Value(unit.show(number, 7) + (tolerance.isEmpty() ? "" : " ± " + tolerance), number);
    }

    private static Value list(Side side, String path) {
        long count = side.design.study().fingerprint().keySet().stream()
                .filter(item -> item.startsWith(path + "."))
                .count();
        return new Value(count == 0 ? "not given" : Wording.count(count, "value"), null);
    }

    /** Empty where the study has no such value. */
    private static String written(@Nullable Node root, String path) {
        Node node = root;
        for (String step : path.split("\\.", -1)) {
            node = node instanceof Node.Array list && step.matches("\\d+")
                    ? list.items().get(Integer.parseInt(step))
                    : node instanceof Node.Table table ? table.get(step) : null;
        }
        return node == null ? "" : node instanceof Node.Text text ? text.value() : TomlWriter.inline(node);
    }

    private static Value output(Side side, Subject output) {
        double value = side.design.value(output.name());
        return new Value(
                DesignText.show(output, value),
                output.isWhole() && Double.isFinite(value) ? (Object) (long) value : (Object) value);
    }

    private static TextTable table(List<Row> rows) {
        TextTable table = new TextTable();
        table.add("", "A", "B", "change");
        rows.forEach(row ->
                table.add(row.name, Wording.shorten(row.first.text), Wording.shorten(row.second.text), row.change));
        return table;
    }

    private static Json json(Side side) {
        return new Json()
                .put("name", side.name)
                .put("title", side.design.study().title())
                .put("feasible", side.isFeasible())
                .put("faults", side.design.faults())
                .put("outputs", DesignJson.outputs(side.design.study(), side.design::value));
    }

    private static Json json(List<Row> rows) {
        Json json = new Json();
        for (Row row : rows) {
            double difference = row.second.number() - row.first.number();
            json.put(
                    row.name,
                    new Json()
                            .put("a", row.first.json)
                            .put("b", row.second.json)
                            .put("difference", difference)
                            .put("change", difference == 0 ? 0 : difference / Math.abs(row.first.number())));
        }
        return json;
    }
}
