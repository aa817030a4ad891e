package tribopt.studies.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.HdrHistogram.Histogram;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Method;
import tribopt.optimize.Round;
import tribopt.optimize.Search;
import tribopt.optimize.Task;
import tribopt.optimize.Trial;
import tribopt.studies.store.Origin;
import tribopt.studies.store.Progress;
import tribopt.studies.store.ResultRing;
import tribopt.studies.store.RoundRecord;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.RunStatus;
import tribopt.studies.store.RunStore;
import tribopt.studies.store.Verdicts;
import tribopt.studies.study.Plan;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySearch;
import tribopt.studies.text.FailureException;

/** The loop of one run: the workers make a round while the ring's thread still writes the one before. */
final class Rounds {
    /** A run allowed less than this has no time at its end to bring a design back within its limits. */
    private static final double SHORT_SECONDS = 30;

    /** What the watcher's thread sees of the rounds that are over. */
    private record Standing(long evaluations, Optional<Trial> leader) {}

    private final StudyRun run;
    private final StudySearch studySearch;
    private final Study study;
    private final RunFolder folder;
    private final EarlierRun earlier;
    private final Search search;
    private final Verdicts verdicts;
    private final Convergence convergence;
    private final BestFiles bestFiles;
    private final Histogram latencies;
    private final long startNanos;
    private final long evaluationsBefore;
    private final long planned;
    private volatile Standing standing;
    private long stored;

    Rounds(StudyRun run, RunFolder folder, EarlierRun earlier, long startNanos) {
        this.run = run;
        this.folder = folder;
        this.earlier = earlier;
        this.startNanos = startNanos;
        studySearch = earlier.studySearch();
        study = studySearch.study();
        search = earlier.search();
        verdicts = new Verdicts(study);
        convergence = new Convergence(study.goal(), earlier.improvements());
        bestFiles = new BestFiles(folder, study);
        latencies = earlier.latencies();
        stored = earlier.stored();
        evaluationsBefore = search.evaluations();
        planned = search.plannedEvaluations();
        standing = new Standing(evaluationsBefore, search.leader());
    }

    RunResult run() {
        try (Workers workers = run.workers().start(studySearch);
                RunStore store = RunStore.open(folder, study, earlier.starts(), planned, workers.origin());
                ResultRing ring = new ResultRing(
                        study.design().space().width(), study.recorded().size(), store::write);
                Halt halt =
                        new Halt(searchSeconds() - elapsed(), () -> run.stop().isRaised() || ring.hasFailed())) {
            Runnable endWatching = run.watcher().watch(study, () -> snapshot(workers));
            boolean isCut;
            try {
                isCut = playAll(workers, ring, store, halt);
            } finally {
                endWatching.run();
                drain(ring);
            }
            return conclude(isCut, workers.origin(), store);
        }
    }

    /** Checking the best designs at the finer accuracy takes a second or more, which must fit into the time too. */
    private double searchSeconds() {
        double seconds = study.plan().seconds();
        double forChecking = Math.min(0.15 * seconds, Math.min(1.5 + 0.02 * seconds, 5));
        return study.model().isApproximate() ? seconds - forChecking : seconds;
    }

    /** Whether the run was stopped with work left. */
    private boolean playAll(Workers workers, ResultRing ring, RunStore store, Halt halt) {
        for (Optional<Round> round = search.nextRound(); round.isPresent(); round = search.nextRound()) {
            if (halt.getAsBoolean()) {
                return true;
            }
            RoundRecord record = play(round.get(), workers, ring, halt);
            ring.then(() -> {
                store.endRound(record);
                bestFiles.removeReport();
                record.leader().ifPresent(bestFiles::writeLeader);
            });
            if (record.checkpoint().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private RoundRecord play(Round round, Workers workers, ResultRing ring, Halt halt) {
        long room = Math.max(0, study.plan().storedInFull() - stored);
        long storeBelow = round.firstId() + Math.min(room, round.endId() - round.firstId());
        Totals totals = new Totals(verdicts.count());
        long before = search.evaluations();
        List<Task.Outcome> outcomes =
                workers.run(new Workers.Assignment(round, storeBelow, ring::publish, totals, halt));
        standing = new Standing(before + totals.evaluations(), standing.leader);
        boolean isWhole = !halt.wasHeeded();
        List<Trial> notable = new ArrayList<>(search.merge(outcomes));
        // A task reports only its last bests, which would leave the start out of the improvements.
        if (round.firstId() == 1 && totals.evaluations() > 0 && notable.stream().noneMatch(trial -> trial.id() == 1)) {
            studySearch.feasibleStart().ifPresent(start -> notable.add(0, start));
        }
        standing = new Standing(search.evaluations(), search.leader());
        stored += totals.stored() + storeNotable(notable, storeBelow, ring);
        latencies.add(totals.latencies());
        return new RoundRecord(
                isWhole ? Optional.of(search.checkpoint()) : Optional.empty(),
                round.endId(),
                progress(RunStatus.RUNNING),
                workers.origin(),
                totals.tally(),
                latencies.copy(),
                search.leader(),
                convergence.add(notable, round, before, search.evaluations()));
    }

    private int storeNotable(List<Trial> notable, long storeBelow, ResultRing ring) {
        Gatherer gatherer = new Gatherer(study, () -> Long.MAX_VALUE, ring::publish);
        List<Trial> late =
                notable.stream().filter(trial -> trial.id() >= storeBelow).toList();
        late.forEach(trial -> gatherer.record(trial.id(), trial.point(), trial.score(), 0));
        gatherer.drainInto(new Totals(verdicts.count()));
        return late.size();
    }

    private static void drain(ResultRing ring) {
        try {
            ring.drain();
        } catch (FailureException failure) {
            throw new FailureException(
                    failure.getMessage()
                            + ". The rounds before are safe; once that is mended, run the same command to go on",
                    failure);
        }
    }

    private RunResult conclude(boolean isCut, Origin origin, RunStore store) {
        boolean isInterrupted = isCut && run.stop().isRaised();
        Conclusion conclusion = store.numbered(
                search.conclude(isInterrupted || (isCut && study.plan().seconds() < SHORT_SECONDS)));
        boolean hasBudgetLeft = isCut && planned != Plan.UNLIMITED;
        RunResult result = new RunResult(
                study,
                progress(hasBudgetLeft || isInterrupted ? RunStatus.STOPPED : RunStatus.FINISHED),
                origin,
                conclusion);
        if (!isInterrupted && missesGoal(result, store)) {
            result = new RunResult(study, progress(RunStatus.INFEASIBLE), origin, conclusion);
        }
        bestFiles.writeResult(result);
        store.conclude(result.progress(), conclusion, RunJson.of(result, true).toString());
        return result;
    }

    private boolean missesGoal(RunResult result, RunStore store) {
        Conclusion conclusion = result.conclusion();
        if (study.plan().method() == Method.TOLERANCE) {
            return conclusion
                    .scatter()
                    .filter(scatter -> scatter.yield().value() < study.goal().requiredYield())
                    .isPresent();
        }
        if (conclusion.best().isPresent()) {
            return !result.hasFeasibleBest();
        }
        return study.plan().method() != Method.SENSITIVITY && search.evaluations() > 0 && !store.hasFeasibleDesign();
    }

    private Progress progress(RunStatus status) {
        return new Progress(status, search.evaluations(), planned, stored, earlier.seconds() + elapsed());
    }

    private Watcher.Snapshot snapshot(Workers workers) {
        Standing now = standing;
        long evaluations = now.evaluations + workers.underWay();
        double seconds = elapsed();
        return new Watcher.Snapshot(
                evaluations, planned, seconds, (double) (evaluations - evaluationsBefore) / seconds, now.leader);
    }

    private double elapsed() {
        return (double) (System.nanoTime() - startNanos) * 1e-9;
    }
}
