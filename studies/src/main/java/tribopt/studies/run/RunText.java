package tribopt.studies.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Trial;
import tribopt.studies.design.Variable;
import tribopt.studies.model.Scope;
import tribopt.studies.present.DesignText;
import tribopt.studies.store.Progress;
import tribopt.studies.store.RunStatus;
import tribopt.studies.store.StoredRun;
import tribopt.studies.store.Verdicts;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Plan;
import tribopt.studies.study.Study;
import tribopt.studies.text.TextTable;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** The parts of a run's summary, for a terminal. Each ends its last line, and is empty where it does not apply. */
public record RunText(RunResult result) {
    private static final int FRONT_ROWS = 9;

    public String heading() {
        Progress progress = result.progress();
        boolean isShort = progress.planned() != Plan.UNLIMITED
                && (progress.status() == RunStatus.RUNNING || progress.status() == RunStatus.STOPPED);
        return Wording.printable(study().title()) + "\n" + progress.status().word() + ": "
                + (isShort
                        ? Wording.whole(progress.evaluations()) + " of "
                                + Wording.count(progress.planned(), "evaluation")
                        : Wording.count(progress.evaluations(), "evaluation"))
                + " in " + Numbers.duration(progress.seconds()) + " ("
                + study().plan().methodName() + ", seed " + study().plan().seed() + ", "
                + result.origin().runner() + ", " + result.origin().kernel() + " kernel)\n";
    }

    public String tally(List<StoredRun.Count> counts) {
        TextTable table = new TextTable();
        for (StoredRun.Count count : counts) {
            Verdicts.Verdict verdict = count.verdict();
            table.add(
                    Wording.whole(count.count()),
                    verdict.status() + (verdict.cause().isEmpty() ? "" : ": " + verdict.cause()));
        }
        return table.toString();
    }

    /** {@code evaluation} is of the best design, at the accuracy that {@code accuracy} names. */
    public String best(Evaluation evaluation, String accuracy) {
        String heading = result.conclusion().front().isEmpty() ? "Best design" : "Suggested compromise";
        StringBuilder text = new StringBuilder(
                "\n" + (result.hasFeasibleBest() ? heading : "No design meets the goal. The nearest one")
                        + result.conclusion()
                                .best()
                                .map(best -> " (number " + best.id() + ")")
                                .orElse("") + "\n");
        text.append(DesignText.variables(study(), evaluation.point()));
        if (!evaluation.isSolved()) {
            evaluation.faults().forEach(fault -> text.append("  ")
                    .append(Wording.printable(fault))
                    .append('\n'));
            return text.toString();
        }
        text.append("\nIts outputs, at ").append(accuracy).append(" accuracy\n").append(DesignText.outputs(evaluation));
        result.conclusion().bestYield().ifPresent(share -> text.append(SurveyText.yieldLine(study(), share)));
        for (Goal.Objective objective : study().goal().objectives()) {
            if (Double.isInfinite(evaluation.value(objective.subject()))) {
                text.append("\n" + objective.subject().name() + " is beyond the model's range, and so ranks above any"
                        + " number. Designs for which that holds tie; to choose among them, make it a limit and"
                        + " search for something else.\n");
            }
        }
        List<String> ends = study().design().atRangeEnds(evaluation.point());
        if (!ends.isEmpty()) {
            text.append("\nOn the end of a range, so a wider one may do better: ")
                    .append(String.join("; ", ends))
                    .append(".\n");
        }
        return text.toString();
    }

    public String bound(Scope.Bound bound) {
        return "\nBound: " + bound.premise() + " can have a " + bound.output().name() + " below "
                + bound.output().unit().showResult(bound.value(), 3) + ".\n";
    }

    public String families() {
        StringBuilder text = new StringBuilder();
        List<Conclusion.FamilyBest> all = result.conclusion().familyBests();
        for (int dimension :
                all.stream().map(Conclusion.FamilyBest::dimension).distinct().toList()) {
            Variable choice = study().design().variables().get(dimension);
            TextTable table = new TextTable();
            all.stream()
                    .filter(family -> family.dimension() == dimension)
                    .sorted(Comparator.comparing((Conclusion.FamilyBest family) ->
                                    !family.trial().score().isFeasible())
                            .thenComparingDouble(
                                    family -> family.trial().score().objectives()[0]))
                    .forEach(family -> table.add(
                            choice.labels().get(family.option()),
                            family.trial().score().isFeasible() ? objectives(study(), family.trial()) : "none feasible",
                            "number " + family.trial().id(),
                            DesignText.variablesInBrief(study(), family.trial().point(), choice.name())));
            text.append("\nBest of each ").append(choice.name()).append('\n').append(table);
        }
        return text.toString();
    }

    public String front() {
        List<Trial> front = result.conclusion().front();
        TextTable table = new TextTable();
        int rows = Math.min(FRONT_ROWS, front.size());
        for (int row = 0; row < rows; row++) {
            Trial trial = front.get(row * (front.size() - 1) / Math.max(1, rows - 1));
            table.add(
                    "number " + trial.id(),
                    objectives(study(), trial),
                    DesignText.variablesInBrief(study(), trial.point(), ""));
        }
        return front.isEmpty()
                ? ""
                : "\nPareto front: " + Wording.count(front.size(), "design")
                        + (rows < front.size() ? ", among them" : "") + "\n" + table;
    }

    public String surveys() {
        Conclusion conclusion = result.conclusion();
        return conclusion
                        .sensitivity()
                        .map(found -> SurveyText.sensitivity(study(), found))
                        .orElse("")
                + conclusion
                        .scatter()
                        .map(found -> SurveyText.scatter(study(), found))
                        .orElse("");
    }

    /** "mean_torque 51.2 N·m", for each objective. */
    public static String objectives(Study study, Trial trial) {
        List<String> values = new ArrayList<>();
        for (Goal.Objective objective : study.goal().objectives()) {
            double value = objective.signed(trial.score().objectives()[values.size()]);
            values.add(objective.subject().name() + " "
                    + (Double.isInfinite(value) ? "beyond range" : DesignText.show(objective.subject(), value)));
        }
        return String.join(", ", values);
    }

    private Study study() {
        return result.study();
    }
}
