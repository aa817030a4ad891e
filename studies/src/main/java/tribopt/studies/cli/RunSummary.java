package tribopt.studies.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tribopt.engine.Accuracy;
import tribopt.studies.model.Scope;
import tribopt.studies.present.Json;
import tribopt.studies.run.BaselineSummary;
import tribopt.studies.run.RunJson;
import tribopt.studies.run.RunResult;
import tribopt.studies.run.RunText;
import tribopt.studies.store.StoredRun;
import tribopt.studies.store.Verdicts;
import tribopt.studies.study.Baseline;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Floor;
import tribopt.studies.study.Study;
import tribopt.studies.study.WinnerCheck;

/** Puts together what {@code run} and {@code status} print. */
record RunSummary(
        RunResult result,
        List<StoredRun.Count> tally,
        Optional<Scope.Bound> bound,
        boolean isVerified,
        boolean isNumbered,
        Optional<Evaluation> evaluation,
        Optional<BaselineSummary> baseline) {

    /** How far the best design is examined. */
    enum Depth {
        /** It is only the best so far. */
        PLAIN,
        /** After Ctrl-C there is no time for more. */
        FINE,
        CHECKED
    }

    static RunSummary of(RunResult result, StoredRun run, Supplier<Optional<Scope.Bound>> bound, Depth depth) {
        Study study = result.study();
        Optional<Evaluation> best = result.conclusion()
                .best()
                .map(trial -> depth == Depth.CHECKED
                        ? WinnerCheck.evaluate(study, trial.point())
                        : Evaluation.of(study, trial.point(), depth == Depth.FINE ? Accuracy.FINE : Accuracy.STANDARD));
        Optional<Baseline> baseline = depth == Depth.FINE ? Optional.empty() : Baseline.of(study);
        return new RunSummary(
                result,
                run.tally(),
                bound.get(),
                depth != Depth.PLAIN,
                run.showsNumbers(),
                best,
                baseline.map(found -> new BaselineSummary(found, best)));
    }

    String text() {
        RunText parts = new RunText(result);
        return parts.heading()
                + parts.tally(tally)
                + evaluation
                        .map(best -> parts.best(best, isVerified ? "fine" : "plain"))
                        .orElse("")
                + baseline.map(BaselineSummary::text).orElse("")
                + parts.families()
                + parts.front()
                + parts.surveys()
                + bound.map(parts::bound)
                        .or(() -> whyNoBound().map(reason -> "\nNo bound: " + reason + ".\n"))
                        .orElse("");
    }

    Json json() {
        Json json = RunJson.of(result, isNumbered);
        bound.ifPresent(floor -> json.put("bound", new Json().put(floor.output().name(), floor.value())));
        whyNoBound().ifPresent(reason -> json.put("no_bound", reason));
        return json.put(
                        "baseline",
                        baseline.map(found -> found.json(result.study())).orElse(null))
                .put("assumptions", assumptions())
                .put("warnings", warnings())
                .put("tally", tally.stream().map(RunSummary::json).toList());
    }

    List<String> warnings() {
        return evaluation.map(Evaluation::warnings).orElse(List.of());
    }

    private Json assumptions() {
        Json words = new Json();
        evaluation.ifPresent(best -> best.assumptions().forEach(assumed -> words.put(assumed.key(), assumed.word())));
        return words;
    }

    private Optional<String> whyNoBound() {
        return bound.isPresent() ? Optional.empty() : Floor.whyNone(result.study());
    }

    private static Json json(StoredRun.Count count) {
        Verdicts.Verdict verdict = count.verdict();
        return new Json()
                .put("status", verdict.status())
                .put("cause", verdict.cause().isEmpty() ? null : verdict.cause())
                .put("count", count.count());
    }
}
