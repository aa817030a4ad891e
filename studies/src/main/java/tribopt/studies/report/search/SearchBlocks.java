package tribopt.studies.report.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tribopt.studies.model.Scope;
import tribopt.studies.report.design.Phrases;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Curves;
import tribopt.studies.run.RunResult;
import tribopt.studies.store.Improvement;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Subject;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Unit;

/** How the search converged, and what the designs that it tried were like. */
public record SearchBlocks(StoredRun run, RunResult result) {
    private static final Axis EVALUATIONS = Axis.of("Evaluations", Unit.ONE).logarithmic(true);

    public List<Block> blocks(Sample sample, Optional<Scope.Bound> bound) {
        List<Block> blocks = new ArrayList<>();
        if (result.study().plan().method().optimizes()) {
            List<Improvement> improvements = run.improvements();
            List<Goal.Objective> objectives = result.study().goal().objectives();
            for (int index = 0; index < objectives.size(); index++) {
                int objective = index;
                List<Improvement> steps = improvements.stream()
                        .filter(step -> step.objective() == objective)
                        .toList();
                // A best value beyond the model's range has no place on an axis.
                if (!steps.isEmpty()
                        && Double.isFinite(steps.get(steps.size() - 1).value())) {
                    blocks.add(convergence(objectives.get(index).subject(), steps, bound, objectives.size() == 1));
                }
            }
        }
        new HeatMap(result).figure(run).ifPresent(blocks::add);
        new ScatterPlots(result, sample).figure().ifPresent(blocks::add);
        if (result.conclusion().sensitivity().isPresent()) {
            blocks.addAll(sample.ranges());
        }
        return blocks;
    }

    private Block convergence(Subject subject, List<Improvement> steps, Optional<Scope.Bound> bound, boolean isWide) {
        Improvement last = steps.get(steps.size() - 1);
        Curves curve = new Curves();
        steps.stream()
                .filter(step -> Double.isFinite(step.value()))
                .forEach(step -> curve.row((double) Math.max(1, step.evaluations()), step.value()));
        curve.row((double) Math.max(last.evaluations(), result.progress().evaluations()), last.value());
        Chart chart = new Chart(EVALUATIONS, Axis.of(subject)).add("", Chart.Style.STEPS, 0, curve.points(0, 1));
        bound.filter(floor -> floor.output().equals(subject.output()))
                .ifPresent(floor -> chart.markY(floor.value(), "bound in theory", false));
        long settled = steps.stream()
                .filter(step -> Math.abs(step.value() - last.value()) <= 1e-3 * Math.abs(last.value()))
                .mapToLong(Improvement::evaluations)
                .findFirst()
                .orElseThrow();
        return new Block.Figure(
                "Convergence of " + Phrases.of(subject),
                chart.json(),
                "The best feasible value so far" + (result.study().model().isApproximate() ? ", at plain accuracy" : "")
                        + ". It came within 0.1% of its last value after "
                        + Wording.whole(settled) + " of "
                        + Wording.count(result.progress().evaluations(), "evaluation") + ".",
                isWide);
    }
}
