package tribopt.studies.toml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;

/** Applies {@code --set PATH=VALUE} to a study before it is read, so that the value is checked like any other. */
public final class Overrides {
    private static final Set<String> OUTER_KEYS =
            Set.of("title", "model", "parameters", "design", "outputs", "goal", "search");
    private static final Set<String> KIND_KEYS = Set.of("kind", "law");

    private final String assignment;
    private final Node value;

    private Overrides(String assignment, Node value) {
        this.assignment = assignment;
        this.value = value;
    }

    /** A changed copy. A path is within {@code design} unless it names a parameter or an outer key; lists count from 0. */
    public static Node.Table apply(Node.Table study, String assignment) {
        int equals = assignment.indexOf('=');
        String dotted = assignment.substring(0, Math.max(equals, 0)).strip().replaceAll("\\[(\\d+)]", ".$1");
        List<String> path = new ArrayList<>(List.of(dotted.split("\\.", -1)));
        if (path.contains("") || path.size() > TomlReader.MOST_NESTING) {
            throw new BadInputException(
                    "--set " + Wording.quote(assignment) + ": expected PATH=VALUE, such as clearance=20um");
        }
        Map<String, Node> parameters = study.get("parameters") instanceof Node.Table table ? table.entries() : Map.of();
        if (parameters.containsKey(path.get(0))) {
            path.add(0, "parameters");
        } else if (!OUTER_KEYS.contains(path.get(0))) {
            if (!study.has("design") && !parameters.isEmpty()) {
                throw new BadInputException("--set " + Wording.quote(assignment) + ": no such parameter; "
                        + Wording.suggest(path.get(0), parameters.keySet()));
            }
            path.add(0, "design");
        }
        String text = assignment.substring(equals + 1).strip();
        // 1.10 stays text, as it may name a sheet; a key that takes a number reads one from text too.
        Node value = TomlReader.value(text)
                .filter(node -> !node.isScalar()
                        || node instanceof Node.Text
                        || node.describe().equals(text))
                .orElse(new Node.Text(text, Node.NO_LINE));
        Node parameter = path.size() == 2 && path.get(0).equals("parameters") ? parameters.get(path.get(1)) : null;
        Overrides override = new Overrides(assignment, value);
        if (parameter != null) {
            override = new Overrides(assignment, override.inTheMeasureOf(parameter));
        }
        return (Node.Table) override.replace(study, path);
    }

    /** A parameter takes its dimension from its unit, so a bare number in its place would change that unnoticed. */
    private Node inTheMeasureOf(Node parameter) {
        Optional<Measure> measure =
                measures(parameter).filter(other -> other != Measure.NUMBER).findFirst();
        boolean isBare = value.isScalar() && measures(value).toList().equals(List.of(Measure.NUMBER));
        try {
            return isBare && measure.isPresent()
                    ? new Node.Text(value.quantity(measure.get()).toString(), Node.NO_LINE)
                    : value;
        } catch (BadInputException unitless) {
            throw refusal(String.valueOf(unitless.getMessage()));
        }
    }

    /** Of each quantity in a number, a range or a choice. */
    private static Stream<Measure> measures(Node node) {
        if (node instanceof Node.Table table) {
            return table.entries().values().stream().flatMap(Overrides::measures);
        }
        if (node instanceof Node.Array array) {
            return array.items().stream().flatMap(Overrides::measures);
        }
        try {
            return Stream.of(Quantity.measureOf(node instanceof Node.Text text ? text.value() : node.describe()));
        } catch (BadInputException noQuantity) {
            return Stream.empty();
        }
    }

    private Node replace(@Nullable Node node, List<String> path) {
        if (node instanceof Node.Table table
                && table.get("choices") instanceof Node.Array options
                && options.items().stream().allMatch(Node.Table.class::isInstance)
                && !(path.isEmpty() ? value instanceof Node.Table : path.get(0).equals("choices"))) {
            return withinChoices(table, options, path);
        }
        if (path.isEmpty()) {
            return value;
        }
        String step = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (node instanceof Node.Array array) {
            List<Node> items = new ArrayList<>(array.items());
            int index = step.matches("\\d{1,6}") ? Integer.parseInt(step) : -1;
            if (index < 0 && items.size() == 1 && items.get(0) instanceof Node.Table) {
                items.set(0, replace(items.get(0), path));
            } else if (index >= 0 && index < items.size()) {
                items.set(index, replace(items.get(index), rest));
            } else {
                throw refusal(Wording.quote(step) + " is no place in that list; give a number from 0 to "
                        + (items.size() - 1));
            }
            return new Node.Array(items, array.line());
        }
        if (node != null && !(node instanceof Node.Table)) {
            throw refusal(node.describe() + " is a single value, with no " + Wording.quote(step) + " inside");
        }
        Node.Table table = node == null ? new Node.Table(Map.of(), Node.NO_LINE) : (Node.Table) node;
        return with(table, step, replace(table.get(step), rest));
    }

    /** A kind picks its option; any other key is set in each option that has it, or in all where none has. */
    private Node withinChoices(Node.Table choice, Node.Array options, List<String> path) {
        List<Node.Table> tables =
                options.items().stream().map(Node.Table.class::cast).toList();
        List<Node> kept = new ArrayList<>();
        if (path.isEmpty() || (path.size() == 1 && KIND_KEYS.contains(path.get(0)))) {
            tables.stream().filter(this::isOfTheKindSet).forEach(kept::add);
            if (kept.isEmpty()) {
                throw refusal("none of the choices is of that kind");
            }
            if (kept.size() == 1) {
                return kept.get(0);
            }
        } else {
            boolean someHaveIt = tables.stream().anyMatch(table -> table.has(path.get(0)));
            tables.forEach(table -> kept.add(someHaveIt && !table.has(path.get(0)) ? table : replace(table, path)));
        }
        return with(choice, "choices", new Node.Array(kept, options.line()));
    }

    private boolean isOfTheKindSet(Node.Table option) {
        return value instanceof Node.Text wanted
                && KIND_KEYS.stream()
                        .anyMatch(key -> option.get(key) instanceof Node.Text kind
                                && kind.value().equals(wanted.value()));
    }

    private static Node.Table with(Node.Table table, String key, Node entry) {
        Map<String, Node> entries = new LinkedHashMap<>(table.entries());
        entries.put(key, entry);
        return new Node.Table(entries, table.line());
    }

    private BadInputException refusal(String reason) {
        return new BadInputException("--set " + Wording.quote(assignment) + ": " + reason);
    }
}
