package tribopt.studies.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Block.Tone;
import tribopt.studies.run.RunResult;
import tribopt.studies.store.Progress;
import tribopt.studies.store.RunStatus;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Plan;
import tribopt.studies.study.Study;
import tribopt.studies.text.Wording;

/** What a reader must know before trusting the page. */
final class Notices {
    private Notices() {}

    /** For a run that is not at its end. */
    static List<Block> of(RunResult result, String updated) {
        Progress progress = result.progress();
        String done = progress.planned() == Plan.UNLIMITED
                ? Wording.count(progress.evaluations(), "evaluation")
                : Wording.whole(progress.evaluations()) + " of " + Wording.count(progress.planned(), "evaluation");
        if (progress.status() == RunStatus.RUNNING) {
            String line = "This is how it stood at " + Provenance.time(updated) + ", after " + done + ".";
            return List.of(new Block.Notice("The run is still going", List.of(line), Tone.PLAIN));
        }
        if (progress.status() == RunStatus.STOPPED) {
            String line = "It stopped after " + done + ". Running the same command again resumes it.";
            return List.of(new Block.Notice("The run is not finished", List.of(line), Tone.PLAIN));
        }
        return List.of();
    }

    static List<Block> of(Study study, Optional<Evaluation> shown) {
        List<Block> notices = new ArrayList<>();
        shown.filter(design -> !design.isSolved())
                .ifPresent(design -> notices.add(new Block.Notice("The design fails", design.faults(), Tone.BAD)));
        List<String> warnings = warnings(study, shown);
        if (!warnings.isEmpty()) {
            notices.add(new Block.Notice(warnings.size() == 1 ? "Warning" : "Warnings", warnings, Tone.PLAIN));
        }
        return notices;
    }

    static List<String> warnings(Study study, Optional<Evaluation> shown) {
        List<String> warnings = new ArrayList<>(study.warnings());
        shown.ifPresent(design -> warnings.addAll(design.warnings()));
        return warnings;
    }
}
