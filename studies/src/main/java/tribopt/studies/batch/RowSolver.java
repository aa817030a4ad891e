package tribopt.studies.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tribopt.engine.Accuracy;
import tribopt.studies.model.Output;
import tribopt.studies.study.Study;
import tribopt.studies.table.rows.CellNumber;
import tribopt.studies.text.BadInputException;

/** Solves rows on one thread, each as {@code eval} would with a {@code --set} for each cell. */
final class RowSolver {
    private static final int MOST_TEMPLATES = 256;

    private final Function<List<String>, Study> reader;
    private final List<Header.Column> columns;
    private final List<Integer> order;
    private final List<Output> outputs;
    private final Accuracy accuracy;
    /** By the texts of a row and the units of its numbers; empty where each such row must be read by itself. */
    private final Map<List<String>, Optional<Template>> templates = new LinkedHashMap<>(16, 0.75f, true);

    /** {@code reader} gives the study with more overrides. */
    RowSolver(Function<List<String>, Study> reader, Header header, List<Output> outputs, Accuracy accuracy) {
        this.reader = reader;
        this.outputs = outputs;
        this.accuracy = accuracy;
        columns = header.columns();
        // A table is chosen before the keys within it are set.
        order = IntStream.range(0, columns.size())
                .filter(index -> columns.get(index).role() == Header.Role.VALUE)
                .boxed()
                .sorted(Comparator.comparingInt(index -> columns.get(index)
                        .path()
                        .replaceFirst("\\.(kind|law)$", "")
                        .split("\\.", -1)
                        .length))
                .toList();
    }

    Outcome solve(DesignRow row) {
        try {
            return row.fault().isEmpty() ? solveCells(row) : Outcome.error(row.fault());
        } catch (BadInputException refusal) {
            return Outcome.error(String.join("; ", refusal.faults()));
        }
    }

    private Outcome solveCells(DesignRow row) {
        List<String> texts = new ArrayList<>();
        List<Template.Slot> slots = new ArrayList<>();
        List<String> shape = new ArrayList<>();
        for (int index : order) {
            Header.Column column = columns.get(index);
            CellNumber number = column.isText() ? null : row.number(index);
            if (number != null) {
                String unit = number.unit().isEmpty() ? column.unit() : number.unit();
                slots.add(new Template.Slot(column.path(), number.value(), unit));
                shape.add(column.path());
                shape.add(unit);
            } else if (!row.cell(index).isEmpty()) {
                texts.add(column.path() + "=" + value(row.cell(index), column));
            }
        }
        shape.addAll(texts);
        Optional<Template> known = templates.get(shape);
        Outcome outcome = known == null || known.isEmpty() ? null : known.get().solve(slots, accuracy);
        if (outcome != null) {
            return outcome;
        }
        Study study = reader.apply(
                joined(texts, slots.stream().map(Template.Slot::assignment).toList()));
        Template single = new Template(study, List.of(), outputs);
        if (known == null) {
            remember(shape, slots.isEmpty() ? Optional.of(single) : opened(study, texts, slots));
        }
        return single.solve(accuracy);
    }

    private Optional<Template> opened(Study single, List<String> texts, List<Template.Slot> slots) {
        List<String> ranges = slots.stream()
                .flatMap(slot -> Template.opening(slot, single).stream())
                .toList();
        try {
            return ranges.size() < slots.size()
                    ? Optional.empty()
                    : Optional.of(new Template(reader.apply(joined(texts, ranges)), slots, outputs));
        } catch (BadInputException mustBeConstant) {
            return Optional.empty();
        }
    }

    private void remember(List<String> shape, Optional<Template> template) {
        templates.put(shape, template);
        if (templates.size() > MOST_TEMPLATES) {
            templates.remove(templates.keySet().iterator().next());
        }
    }

    /** As {@code --set} takes it. An export joins a grid's rows with slashes, and guards text with an apostrophe. */
    private static String value(String cell, Header.Column column) {
        if (column.path().endsWith("cells") && cell.matches("[#./]+")) {
            return "[\"" + cell.replace("/", "\",\"") + "\"]";
        }
        return cell.matches("'[-=+@].*") ? cell.substring(1) : cell;
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
