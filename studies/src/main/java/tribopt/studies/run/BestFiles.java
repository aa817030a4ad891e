package tribopt.studies.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tribopt.optimize.Trial;
import tribopt.studies.store.RunFolder;
import tribopt.studies.study.FilledStudy;
import tribopt.studies.study.Study;
import tribopt.studies.text.FailureException;
import tribopt.studies.text.OutputFiles;

/** Writes {@code best.toml}, the tables that it names, and {@code front.csv}. */
final class BestFiles {
    private final RunFolder folder;
    private final Study study;
    private final Set<String> tablesWritten = new HashSet<>();
    private long leaderWritten = -1;
    private boolean isReportRemoved;

    BestFiles(RunFolder folder, Study study) {
        this.folder = folder;
        this.study = study;
    }

    /** After each round, so that even a run that is killed leaves its best design. */
    void writeLeader(Trial leader) {
        if (leader.id() != leaderWritten) {
            writeBest(
                    leader,
                    "The " + (leader.score().isFeasible() ? "best" : "nearest")
                            + " design so far, not yet checked at --fine accuracy.");
            leaderWritten = leader.id();
        }
    }

    void writeResult(RunResult result) {
        List<Trial> front = result.conclusion().front();
        String remark = !result.hasFeasibleBest()
                ? "No design met the goal. This is the nearest one."
                : front.isEmpty() ? "The best design found." : "A suggested compromise among the designs of front.csv.";
        result.conclusion().best().ifPresent(best -> writeBest(best, remark));
        if (study.goal().objectives().size() > 1) {
            OutputFiles.write(folder.front(), writer -> new Export(study, true, writer).trials(front));
        }
    }

    /** That of an earlier ending would soon be out of date. One that is asked for during the run stays. */
    void removeReport() {
        if (isReportRemoved) {
            return;
        }
        isReportRemoved = true;
        Path report = folder.report();
        try {
            Files.deleteIfExists(report);
        } catch (IOException failure) {
            throw FailureException.writing(report, failure);
        }
    }

    private void writeBest(Trial trial, String remark) {
        FilledStudy filled = FilledStudy.of(study, trial.point());
        filled.files().forEach((name, content) -> {
            if (tablesWritten.add(name)) {
                OutputFiles.writeBytes(folder.path().resolve(name), stream -> stream.write(content));
            }
        });
        OutputFiles.write(folder.best(), "# " + remark + "\n" + filled.toml());
    }
}
