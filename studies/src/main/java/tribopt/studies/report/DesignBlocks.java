package tribopt.studies.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import tribopt.studies.design.Field;
import tribopt.studies.model.Attachment;
import tribopt.studies.model.Output;
import tribopt.studies.present.DesignText;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Block.Tone;
import tribopt.studies.report.page.Cell;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.toml.TomlWriter;
import tribopt.studies.units.Numbers;

/** One design: its values, and its outputs against the limits. */
record DesignBlocks(Evaluation design) {
    private static final int USUAL_CARDS = 4;
    private static final int LONGEST_VALUE = 240;
    private static final int MOST_INPUTS = 30;

    /** A variable's value in a design; empty where the design does not use it. */
    static String value(Field field, double[] point, int figures) {
        String text = field.text(point);
        double number = field.number(point);
        return text != null ? text : Double.isNaN(number) ? "" : field.unit().show(number, figures);
    }

    /** For what the goal names, or without a goal for the first outputs. */
    List<Block> cards(List<Block.Card> first) {
        List<Subject> subjects =
                study().goal().objectives().isEmpty() && study().goal().limits().isEmpty()
                        ? study().outputs().stream().limit(USUAL_CARDS).toList()
                        : named(study(), List.of());
        List<Block.Card> cards = new ArrayList<>(first);
        if (design.isSolved()) {
            subjects.forEach(subject -> cards.add(card(subject)));
        }
        return cards.isEmpty() ? List.of() : List.of(new Block.Cards(cards));
    }

    List<Block> tables(String heading, Optional<Block> sketch) {
        List<Block> left = new ArrayList<>(List.of(values(heading)));
        sketch.ifPresent(left::add);
        return design.isSolved() ? List.of(new Block.Stack(left), outputs()) : left;
    }

    /** The objectives, then what has a limit, then the others; each once. */
    static List<Subject> named(Study study, List<Subject> others) {
        Map<String, Subject> subjects = new LinkedHashMap<>();
        study.goal()
                .objectives()
                .forEach(goal -> subjects.putIfAbsent(goal.subject().name(), goal.subject()));
        study.goal()
                .limits()
                .forEach(limit -> subjects.putIfAbsent(limit.subject().name(), limit.subject()));
        others.forEach(subject -> subjects.putIfAbsent(subject.name(), subject));
        return List.copyOf(subjects.values());
    }

    static List<Goal.Limit> limitsOn(Study study, Subject subject) {
        return study.goal().limits().stream()
                .filter(limit -> limit.subject().name().equals(subject.name()))
                .toList();
    }

    private Block.Card card(Subject subject) {
        double value = design.value(subject);
        List<Goal.Limit> limits = limitsOn(study(), subject);
        List<String> remarks = new ArrayList<>();
        study().goal().objectives().stream()
                .filter(objective -> objective.subject().name().equals(subject.name()))
                .forEach(objective -> remarks.add("objective: " + (objective.isMaximized() ? "highest" : "lowest")));
        limits.forEach(limit -> remarks.add(limit.describe() + ": " + verdict(limit, value)));
        boolean isMet = limits.stream().allMatch(limit -> limit.isMetBy(value));
        boolean exists = Double.isFinite(value);
        return new Block.Card(
                Axis.label(subject),
                exists ? Numbers.rounded(subject.unit().fromSi(value), 4) : "none",
                exists ? subject.unit().pretty() : "",
                String.join("; ", remarks),
                limits.isEmpty() ? Tone.PLAIN : isMet ? Tone.GOOD : Tone.BAD);
    }

    private static String verdict(Goal.Limit limit, double value) {
        if (!limit.isMetBy(value)) {
            return limit.verdict(value).replace("MISSED", "missed");
        }
        double spare = Math.abs(value / limit.bound() - 1);
        if (!Double.isFinite(spare)) {
            return "met";
        }
        return spare < 1e-3 ? "met, at the limit" : "met, " + Numbers.percent(spare, 2) + " to spare";
    }

    private Block values(String heading) {
        double[] point = design.point();
        List<List<Cell>> rows = new ArrayList<>();
        for (Field field : study().variables()) {
            String value = value(field, point, 5);
            if (!value.isEmpty()) {
                rows.add(List.of(
                        Cell.key(field.name()),
                        field.isCells() ? Cell.lines(value.replace('/', '\n')) : Cell.text(value)));
            }
        }
        if (rows.isEmpty()) {
            return inputs(heading);
        }
        List<String> ends = study().design().atRangeEnds(point);
        String caption = ends.isEmpty()
                ? ""
                : "On the end of a range, so a wider one may do better: " + String.join("; ", ends) + ".";
        return new Block.Table(heading, List.of(), rows, caption, false);
    }

    /** Where nothing varies: a row for each key under [design]. */
    private Block inputs(String heading) {
        List<List<Cell>> rows = new ArrayList<>();
        Node.Table filled = (Node.Table) study().design().filledIn(design.point(), Attachment::name);
        filled.entries().forEach((key, node) -> {
            if (node instanceof Node.Array array && array.items().stream().allMatch(Node.Table.class::isInstance)) {
                for (int index = 0; index < array.items().size(); index++) {
                    rows.add(input(key + "." + index, array.items().get(index)));
                }
            } else {
                rows.add(input(key, node));
            }
        });
        String caption = rows.size() > MOST_INPUTS ? "The study at the end of the page has the rest." : "";
        return new Block.Table(
                heading, List.of(), rows.stream().limit(MOST_INPUTS).toList(), caption, false);
    }

    private static List<Cell> input(String key, Node node) {
        return List.of(Cell.key(key), Cell.text(Phrases.cut(plain(node, false), LONGEST_VALUE)));
    }

    private static String plain(Node node, boolean isInner) {
        if (node instanceof Node.Table table) {
            String entries = table.entries().entrySet().stream()
                    .map(entry -> entry.getKey() + " " + plain(entry.getValue(), true))
                    .collect(Collectors.joining(", "));
            return isInner ? "(" + entries + ")" : entries;
        }
        if (node instanceof Node.Array array) {
            return array.items().stream().map(item -> plain(item, true)).collect(Collectors.joining(", ", "[", "]"));
        }
        return node instanceof Node.Text text ? text.value() : TomlWriter.inline(node);
    }

    private Block outputs() {
        List<List<Cell>> rows = new ArrayList<>();
        boolean hasLimits = !study().goal().limits().isEmpty();
        for (Subject subject : named(study(), study().outputs())) {
            double value = design.value(subject);
            Output output = subject.output();
            String meaning = output == null ? "" : output.meaning();
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.key(subject.name()).with(Double.isFinite(value) ? meaning : design.absence(subject)),
                    Cell.number(DesignText.show(subject, value))));
            List<Goal.Limit> limits = limitsOn(study(), subject);
            boolean isMet = limits.stream().allMatch(limit -> limit.isMetBy(value));
            if (hasLimits) {
                row.add(
                        limits.isEmpty()
                                ? Cell.text("")
                                : Cell.verdict(isMet ? "met" : "missed", isMet)
                                        .with(Wording.all(limits.stream()
                                                .map(Goal.Limit::describe)
                                                .toList())));
            }
            rows.add(row);
        }
        return new Block.Table(
                study().model().isApproximate() ? "Its outputs, at fine accuracy" : "Its outputs",
                List.of(),
                rows,
                "",
                false);
    }

    private Study study() {
        return design.study();
    }
}
