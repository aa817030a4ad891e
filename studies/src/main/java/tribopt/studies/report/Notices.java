package tribopt.studies.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tribopt.studies.report.design.Phrases;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Block.Tone;
import tribopt.studies.run.RunResult;
import tribopt.studies.store.Improvement;
import tribopt.studies.store.Progress;
import tribopt.studies.store.RunStatus;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Plan;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.text.Wording;

/** What a reader must know before trusting the page. */
final class Notices {
    /** A search that gained more than {@link #NOTABLE_GAIN} in this last share of its evaluations has not converged. */
    private static final double LAST_SHARE = 0.2;

    private static final double NOTABLE_GAIN = 1e-3;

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

    /** For a search whose best design was still getting better when it ended. */
    static List<Block> ofConvergence(RunResult result, List<Improvement> improvements) {
        long evaluations = result.progress().evaluations();
        if (!result.study().plan().method().optimizes() || result.progress().status() == RunStatus.RUNNING) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        List<Goal.Objective> objectives = result.study().goal().objectives();
        for (int index = 0; index < objectives.size(); index++) {
            double before = Double.NaN;
            double last = Double.NaN;
            for (Improvement step : improvements) {
                if (step.objective() == index) {
                    last = step.value();
                    before = (double) step.evaluations() <= (1 - LAST_SHARE) * (double) evaluations ? last : before;
                }
            }
            Subject subject = objectives.get(index).subject();
            if (Double.isNaN(before) && !Double.isNaN(last)) {
                lines = new ArrayList<>(
                        List.of("The first design that meets the limits was found in the last fifth of the run."));
            } else if (subject.unit().withoutNoise(Math.abs(last - before)) > NOTABLE_GAIN * Math.abs(before)) {
                lines.add("The best " + Phrases.of(subject) + " became " + Phrases.comparison(subject, last, before)
                        + " in the last fifth of the run.");
            }
        }
        if (lines.isEmpty()) {
            return List.of();
        }
        lines.add("A longer run may find a better design. To go on from here, run the same command with --evaluations "
                + 2 * evaluations + ".");
        return List.of(
                new Block.Notice("The search was still improving", List.of(String.join(" ", lines)), Tone.PLAIN));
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
