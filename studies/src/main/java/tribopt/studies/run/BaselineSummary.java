package tribopt.studies.run;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tribopt.studies.present.Comparison;
import tribopt.studies.present.DesignJson;
import tribopt.studies.present.DesignText;
import tribopt.studies.present.Json;
import tribopt.studies.study.Baseline;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.text.TextTable;
import tribopt.studies.text.Wording;

/** Sets a run's best design beside its baseline, for a terminal and as JSON. */
public record BaselineSummary(Baseline baseline, Optional<Evaluation> best) {

    public String text() {
        String heading = "\nBeside the baseline, " + Wording.printable(baseline.label());
        if (!baseline.evaluation().isSolved()) {
            return heading + ", which fails: "
                    + Wording.printable(String.join("; ", baseline.evaluation().faults())) + "\n";
        }
        return best.filter(Evaluation::isSolved)
                .map(design -> heading + "\n" + table(design))
                .orElse("");
    }

    public Json json(Study study) {
        Evaluation own = baseline.evaluation();
        Json gain = new Json();
        best.ifPresent(design -> study.goal()
                .objectives()
                .forEach(objective -> gain.put(
                        objective.subject().name(), baseline.gain(objective, design.value(objective.subject())))));
        return new Json()
                .put("file", baseline.file().orElse(null))
                .put(
                        "variables",
                        DesignJson.variables(
                                study.design().variableFields().stream()
                                        .map(field -> own.study().design().field(field.name()))
                                        .toList(),
                                own.point()))
                .put("outputs", DesignJson.outputs(study, baseline::value))
                .put("feasible", baseline.isFeasible())
                .put("gain", gain);
    }

    private TextTable table(Evaluation design) {
        TextTable table = new TextTable();
        table.add("", "baseline", "best", "change");
        Goal goal = design.study().goal();
        Set<String> shown = new HashSet<>();
        Stream.concat(
                        goal.objectives().stream().map(Goal.Objective::subject),
                        Stream.concat(goal.limits().stream(), baseline.missedLimits().stream())
                                .map(Goal.Limit::subject))
                .filter(subject -> shown.add(subject.name()))
                .forEach(subject -> table.add(
                        subject.name(),
                        DesignText.show(subject, baseline.value(subject)),
                        DesignText.show(subject, design.value(subject.name())),
                        Comparison.change(subject.unit(), baseline.value(subject), design.value(subject.name())),
                        baseline.missedLimits().stream()
                                .filter(limit -> limit.subject().name().equals(subject.name()))
                                .map(limit -> "the baseline misses its limit of " + limit.describe())
                                .collect(Collectors.joining("; "))));
        return table;
    }
}
