package tribopt.studies.cli;

import java.util.List;
import java.util.Optional;
import tribopt.engine.Accuracy;
import tribopt.studies.model.Scope;
import tribopt.studies.present.Json;
import tribopt.studies.run.RunJson;
import tribopt.studies.run.RunResult;
import tribopt.studies.run.RunText;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.WinnerCheck;

/** Puts together what {@code run} and {@code status} print. */
record RunSummary(
        RunResult result,
        List<StoredRun.Count> tally,
        Optional<Scope.Bound> bound,
        boolean isVerified,
        Optional<Evaluation> evaluation) {

    /** @param isChecked whether there is time for {@link WinnerCheck} */
    RunSummary(
            RunResult result,
            List<StoredRun.Count> tally,
            Optional<Scope.Bound> bound,
            boolean isVerified,
            boolean isChecked) {
        this(
                result,
                tally,
                bound,
                isVerified,
                result.conclusion()
                        .best()
                        .map(best -> isChecked
                                ? WinnerCheck.evaluate(result.study(), best.point())
                                : Evaluation.of(
                                        result.study(), best.point(), isVerified ? Accuracy.FINE : Accuracy.STANDARD)));
    }

    String text(Terminal terminal) {
        RunText parts = new RunText(result);
        String best = evaluateBest(terminal)
                .map(evaluation -> parts.best(evaluation, isVerified ? "fine" : "plain"))
                .orElse("");
        return parts.heading()
                + parts.tally(tally)
                + best
                + parts.families()
                + parts.front()
                + parts.surveys()
                + bound.map(parts::bound).orElse("");
    }

    Json json(Terminal terminal) {
        Json json = RunJson.of(result);
        bound.ifPresent(floor -> json.put("bound", new Json().put(floor.output().name(), floor.value())));
        List<String> warnings = evaluateBest(terminal).map(Evaluation::warnings).orElse(List.of());
        return json.put("warnings", warnings)
                .put(
                        "tally",
                        tally.stream()
                                .map(count -> new Json()
                                        .put("status", count.verdict().status())
                                        .put(
                                                "cause",
                                                count.verdict().cause().isEmpty()
                                                        ? null
                                                        : count.verdict().cause())
                                        .put("count", count.count()))
                                .toList());
    }

    private Optional<Evaluation> evaluateBest(Terminal terminal) {
        evaluation.ifPresent(best -> terminal.warn(best.warnings()));
        return evaluation;
    }
}
