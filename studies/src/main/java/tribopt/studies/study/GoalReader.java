package tribopt.studies.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tribopt.studies.design.Complaints;
import tribopt.studies.design.Design;
import tribopt.studies.design.Field;
import tribopt.studies.model.Model;
import tribopt.studies.model.Output;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;

/** Checks {@code [goal]}. Without a sound design it still checks all that concerns the model's outputs. */
final class GoalReader {
    private static final int MOST_OBJECTIVES = 8;
    private static final double GREATEST_YIELD = 0.9999;

    private final Complaints complaints;
    private final Model model;
    private final @Nullable Design design;
    private final List<Goal.Objective> objectives = new ArrayList<>();
    private final List<Goal.Limit> limits = new ArrayList<>();

    GoalReader(Complaints complaints, Model model, @Nullable Design design) {
        this.complaints = complaints;
        this.model = model;
        this.design = design;
    }

    static boolean isGiven(Output output, Design design) {
        return output.needs().stream().allMatch(path -> design.field(path).exists());
    }

    Goal read(Node.Table goal) {
        complaints.refuseUnknownKeys(goal, "goal", List.of("minimize", "maximize", "limits", "yield", "baseline"));
        Optional.ofNullable(goal.get("baseline")).ifPresent(name -> complaints.word(name, "goal.baseline", List.of()));
        readObjectives(goal.get("minimize"), "goal.minimize", false);
        readObjectives(goal.get("maximize"), "goal.maximize", true);
        if (objectives.size() > MOST_OBJECTIVES) {
            complaints.refuse(goal, "goal", "at most " + MOST_OBJECTIVES + " objectives; make the others limits");
        }
        Node node = goal.get("limits");
        Node.Table table = node == null ? null : complaints.table(node, "goal.limits");
        if (table != null) {
            table.entries().forEach(this::readLimits);
        }
        // The order of a file's lines must not change a search.
        limits.sort(Comparator.comparing(limit -> limit.subject().name()));
        return new Goal(List.copyOf(objectives), List.copyOf(limits), readYield(goal.get("yield")));
    }

    private void readObjectives(@Nullable Node names, String path, boolean isMaximized) {
        if (names == null) {
            return;
        }
        for (Node node : names instanceof Node.Array array ? array.items() : List.of(names)) {
            String name = complaints.word(node, path, List.of());
            Subject subject = name == null ? null : subject(name.strip(), node, path);
            if (subject == null) {
                continue;
            }
            if (objectives.stream().anyMatch(other -> other.subject().name().equals(subject.name()))) {
                complaints.refuse(node, path, subject.name() + " is an objective twice; keep one");
            }
            objectives.add(new Goal.Objective(subject, isMaximized));
        }
    }

    private void readLimits(String name, Node node) {
        String path = "goal.limits." + name;
        if (!(node instanceof Node.Table table) || table.entries().isEmpty()) {
            complaints.refuse(node, path, "expected { min = … }, { max = … } or both, not " + node.describe());
            return;
        }
        // An unquoted layout.count = { max = 4 } is a table within a table.
        if (table.entries().values().stream().allMatch(Node.Table.class::isInstance)
                && !table.has("min")
                && !table.has("max")) {
            table.entries().forEach((inner, innerNode) -> readLimits(name + "." + inner, innerNode));
            return;
        }
        complaints.refuseUnknownKeys(table, path, List.of("min", "max"));
        Subject subject = subject(name, node, path);
        if (subject == null) {
            return;
        }
        Quantity min = bound(table, path, "min", subject);
        Quantity max = bound(table, path, "max", subject);
        if (min != null && max != null && min.si() > max.si()) {
            complaints.refuse(node, path, "min (" + min + ") is above max (" + max + "), so no design can meet it");
        }
        double scale = Math.max(min == null ? 0 : Math.abs(min.si()), max == null ? 0 : Math.abs(max.si()));
        scale = scale > 0 ? scale : subject.unit().difference().toSi(1);
        if (min != null) {
            limits.add(new Goal.Limit(subject, false, min, scale));
        }
        if (max != null) {
            limits.add(new Goal.Limit(subject, true, max, scale));
        }
    }

    private @Nullable Quantity bound(Node.Table table, String path, String side, Subject subject) {
        Node node = table.get(side);
        return node == null ? null : complaints.quantity(node, path + "." + side, subject.measure());
    }

    private double readYield(@Nullable Node node) {
        Quantity share = node == null ? null : complaints.quantity(node, "goal.yield", Measure.NUMBER);
        if (node == null || share == null) {
            return 0;
        }
        if (share.si() <= 0 || share.si() > GREATEST_YIELD) {
            complaints.refuse(
                    node, "goal.yield", "must be a share above 0 and at most 0.9999, such as 0.99, not " + share);
        } else if (design != null && design.toleranceCount() == 0) {
            complaints.refuse(node, "goal.yield", "nothing scatters; give a value in [design] a tolerance");
        }
        return share.si();
    }

    private @Nullable Subject subject(String name, Node node, String path) {
        for (Output output : model.outputs()) {
            if (output.name().equals(name)) {
                if (design != null && !isGiven(output, design)) {
                    complaints.refuse(node, path, name + " needs " + Wording.all(output.needs()) + " in [design]");
                }
                return Subject.of(output);
            }
        }
        String key = name.replaceFirst("^design\\.", "");
        List<String> known =
                new ArrayList<>(model.outputs().stream().map(Output::name).toList());
        if (design != null) {
            Field field = design.field(key);
            if (field.isNumber()) {
                return Subject.of(field);
            }
            design.variableFields().stream().filter(Field::isNumber).forEach(variable -> known.add(variable.name()));
        } else if (model.design().innerKeys().stream().anyMatch(outer -> key.startsWith(outer.name()))) {
            return null;
        }
        complaints.refuse(
                node,
                path,
                Wording.quote(name) + " is neither an output nor a number of the design; "
                        + Wording.suggest(name, known));
        return null;
    }
}
