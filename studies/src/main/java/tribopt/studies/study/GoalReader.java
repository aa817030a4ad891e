package tribopt.studies.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tribopt.studies.design.Complaints;
import tribopt.studies.design.Design;
import tribopt.studies.design.Field;
import tribopt.studies.model.Output;
import tribopt.studies.outputs.OutputsReader;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;

/** Checks {@code [goal]}. Without a sound design it still checks all that concerns the model's outputs. */
final class GoalReader {
    private static final int MOST_OBJECTIVES = 8;
    private static final double GREATEST_YIELD = 0.9999;

    private final Complaints complaints;
    private final OutputsReader outputs;
    private final Predicate<String> mayBeOfTheDesign;
    private final @Nullable Design design;
    private final List<Goal.Objective> objectives = new ArrayList<>();

    /** @param mayBeOfTheDesign whether a name is worth no complaint while the design has faults of its own */
    GoalReader(
            Complaints complaints, @Nullable Design design, OutputsReader outputs, Predicate<String> mayBeOfTheDesign) {
        this.complaints = complaints;
        this.outputs = outputs;
        this.mayBeOfTheDesign = mayBeOfTheDesign;
        this.design = design;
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
        List<Goal.Limit> limits =
                table == null ? List.of() : new LimitReader(complaints, outputs, this::subject).read(table);
        return new Goal(List.copyOf(objectives), limits, readYield(goal.get("yield")));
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

    private double readYield(@Nullable Node node) {
        Quantity share = node == null ? null : complaints.quantity(node, "goal.yield", Measure.NUMBER);
        if (node == null || share == null) {
            return 0;
        }
        if (share.si() <= 0 || share.si() > GREATEST_YIELD) {
            complaints.refuse(
                    node, "goal.yield", "must be a share above 0 and at most 0.9999, such as 0.99, not " + share);
        } else if (design != null && design.toleranceCount() == 0) {
            complaints.refuse(node, "goal.yield", "nothing scatters; give a value a tolerance");
        }
        return share.si();
    }

    private @Nullable Subject subject(String name, Node node, String path) {
        Optional<Output> output = outputs.find(name, node, path);
        if (output.isPresent() || outputs.isFaulty(name)) {
            return output.map(Subject::of).orElse(null);
        }
        String key = name.replaceFirst("^(design|parameters)\\.", "");
        List<String> known = new ArrayList<>(outputs.names());
        if (design != null) {
            Field field = design.field(key);
            if (field.isNumber()) {
                return Subject.of(field);
            }
            design.variableFields().stream().filter(Field::isNumber).forEach(variable -> known.add(variable.name()));
        } else if (mayBeOfTheDesign.test(key)) {
            return null;
        }
        complaints.refuse(
                node,
                path,
                Wording.quote(name) + " is neither an output, a parameter nor a number of the design; "
                        + Wording.suggest(name, known));
        return null;
    }
}
