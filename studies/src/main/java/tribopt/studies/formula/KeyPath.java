package tribopt.studies.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.model.Usage;
import tribopt.studies.toml.Node;

/** What a dotted path leads to in the TOML of {@code [design]}, before that is checked. */
final class KeyPath {
    private final String[] steps;
    private final Predicate<Node> holdsTheFormula;
    private final List<Node> nodes = new ArrayList<>();
    private @Nullable Form form;
    private @Nullable Key key;
    private boolean takesDefault;
    private boolean dependsOnAChoice;

    /** @param holdsTheFormula picks the option of a choice from within which the path is followed */
    KeyPath(String path, Form.Table declaration, @Nullable Node design, Predicate<Node> holdsTheFormula) {
        this.holdsTheFormula = holdsTheFormula;
        steps = path.split("\\.", -1);
        form = declaration;
        List<Node> level = design == null ? List.of() : List.of(design);
        for (int depth = 0; depth < steps.length && form != null; depth++) {
            level = descend(level, depth, form);
        }
        nodes.addAll(form == null ? List.of() : level);
    }

    /** Empty where the model has no such key. */
    Optional<Form> form() {
        return Optional.ofNullable(form);
    }

    /** Null for an item of a list. */
    @Nullable
    Key key() {
        return key;
    }

    /** Its value in each option that has it. */
    List<Node> nodes() {
        return nodes;
    }

    /** The SI default, where some design leaves the key out and so takes that; otherwise NaN. */
    double fallback() {
        return takesDefault && key != null && key.fallback() instanceof Double si ? si : Double.NaN;
    }

    /** Whether a choice decides which value it is, or whether there is one. */
    boolean dependsOnAChoice() {
        return dependsOnAChoice;
    }

    /** The options of a choice, however nested; any other node alone. */
    static List<Node> options(Node node) {
        return node instanceof Node.Table table && table.get("choices") instanceof Node.Array choices
                ? choices.items().stream()
                        .flatMap(option -> options(option).stream())
                        .toList()
                : List.of(node);
    }

    private List<Node> descend(List<Node> parents, int depth, Form outer) {
        String step = steps[depth];
        int index = step.matches("\\d{1,6}") ? Integer.parseInt(step) : -1;
        key = outer instanceof Form.Table table
                ? table.keys().stream()
                        .filter(inner -> inner.name().equals(step))
                        .findFirst()
                        .orElse(null)
                : null;
        form = key != null ? key.form() : outer instanceof Form.Series series && index >= 0 ? series.item() : null;
        takesDefault = false;
        List<Node> children = new ArrayList<>();
        for (Node parent : parents) {
            List<Node> all = options(parent);
            List<Node> own = all.stream().filter(holdsTheFormula).toList();
            dependsOnAChoice |= own.isEmpty() && all.size() > 1;
            for (Node option : own.isEmpty() ? all : own) {
                if (key != null && option instanceof Node.Table table) {
                    Optional.ofNullable(table.get(step)).ifPresent(children::add);
                    takesDefault |= applies(key.usage(), table) && !table.has(step);
                } else if (index >= 0
                        && option instanceof Node.Array array
                        && index < array.items().size()) {
                    children.add(array.items().get(index));
                } else if (index == 0 && option instanceof Node.Table) {
                    children.add(option);
                }
            }
        }
        return children;
    }

    private boolean applies(@Nullable Usage usage, Node.Table table) {
        if (usage == null) {
            return true;
        }
        Node decider = table.get(usage.other().name());
        if (usage.options().isEmpty()) {
            return (decider != null) == usage.whenGiven();
        }
        dependsOnAChoice |= decider instanceof Node.Table;
        String word = decider instanceof Node.Text text
                ? text.value().strip()
                : String.valueOf(usage.other().fallback());
        return decider instanceof Node.Table || usage.options().stream().anyMatch(word::equalsIgnoreCase);
    }
}
