package tribopt.studies.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tribopt.engine.Kernel;
import tribopt.optimize.Method;
import tribopt.studies.store.FolderLock;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.RunStore;
import tribopt.studies.study.Catalog;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySearch;
import tribopt.studies.text.Wording;

/**
 * Runs a study into a folder, resuming the run of the same study that is already there.
 *
 * <pre>{@code
 * RunResult result = new StudyRun(LocalWorkers.of(8), watcher, new StopSignal()).execute(study, folder, false);
 * }</pre>
 */
public record StudyRun(Workers.Factory workers, Watcher watcher, StopSignal stop) {

    public RunResult execute(Study study, RunFolder folder, boolean fresh) {
        return execute(study, folder, fresh, List.of());
    }

    /** A new run begins with {@code starts}. With {@code fresh}, an earlier run is set aside. All checks of the study come before any change to the folder. */
    @SuppressWarnings("try") // The lock is only held.
    public RunResult execute(Study study, RunFolder folder, boolean fresh, List<double[]> starts) {
        long startNanos = System.nanoTime();
        StudySearch search = StudySearch.of(study, Kernel.best());
        if (study.plan().method() == Method.SWEEP
                && search.sweepSize() > study.plan().evaluations()) {
            watcher.note("warning: the budget of " + Wording.count(study.plan().evaluations(), "evaluation")
                    + " cuts the sweep's grid of " + Wording.whole(search.sweepSize()) + " short");
        }
        search.start();
        RunStore.whileLoading(search::requireCurable);
        try (FolderLock lock = FolderLock.acquire(folder)) {
            if (fresh && !folder.files().isEmpty()) {
                Path aside = folder.setAside();
                watcher.note("The earlier run is now in " + aside + ".");
            }
            EarlierRun earlier = EarlierRun.in(folder, search, starts);
            if (!starts.isEmpty()
                    && !Arrays.deepEquals(starts.toArray(), earlier.starts().toArray())) {
                watcher.note("warning: --from has no effect, as " + folder.path()
                        + " already holds a run of this study; add --fresh to start again");
            }
            if (earlier.search().evaluations() > 0) {
                watcher.note("Resuming " + folder.path() + " after "
                        + Wording.count(earlier.search().evaluations(), "evaluation") + ".");
            }
            List<String> newer = new ArrayList<>(Catalog.of(study).outputs());
            newer.removeAll(Catalog.of(earlier.studySearch().study()).outputs());
            if (!newer.isEmpty()) {
                watcher.note("note: the run began without " + Wording.all(newer)
                        + ", and keeps its columns; `tribopt eval` on its best.toml gives every output");
            }
            return new Rounds(this, folder, earlier, startNanos).run();
        }
    }
}
