package tribopt.studies.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tribopt.engine.Accuracy;
import tribopt.studies.report.Report;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Study;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.FailureException;
import tribopt.studies.text.OutputFiles;

@Command(
        name = "report",
        description = "Writes one HTML page on a run, also while it runs, or on a single design.",
        footer = {"  tribopt report results/joint", "  tribopt report joint.toml --set clearance=30um --to review.html"
        })
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR-or-STUDY", description = "A run's folder, or a study file of one design.")
    private Path source = Path.of("");

    @Option(
            names = "--to",
            paramLabel = "FILE",
            description = "Default: report.html in the run's folder, or NAME.html beside the study.")
    private @Nullable Path target;

    @Mixin
    private SetOption set = new SetOption();

    @Override
    int execute(Terminal terminal) {
        RunFolder folder = RunFolder.at(source);
        return Files.isDirectory(folder.path()) ? onRun(folder, terminal) : onDesign(terminal);
    }

    private int onRun(RunFolder folder, Terminal terminal) {
        if (!set.overrides().isEmpty()) {
            throw new BadInputException("--set changes a study, and " + source + " holds a run; try " + folder.best());
        }
        Path page = Objects.requireNonNullElse(target, folder.report());
        try (StoredRun run = StoredRun.open(folder)) {
            Destination.requireForReport(page, folder);
            if (target == null && !Files.isWritable(folder.path().toAbsolutePath())) {
                throw new FailureException("cannot write " + page
                        + ": the folder is read-only; name another place, as in --to report.html");
            }
            OutputFiles.write(page, Report.of(run));
        }
        terminal.print(page + "\n");
        return ExitStatus.DONE;
    }

    private int onDesign(Terminal terminal) {
        Study study = Study.read(source, set.overrides());
        String name = String.valueOf(source.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
        Path page = Objects.requireNonNullElse(target, source.resolveSibling(name + ".html"));
        Destination.require(page, Destination.readBy(study, source));
        terminal.warn(study.warnings());
        Evaluation design =
                Evaluation.of(study, study.onlyDesign(), Accuracy.FINE).requireValid();
        terminal.warn(design.warnings());
        terminal.errors(design.faults());
        OutputFiles.write(page, Report.of(design));
        terminal.print(page + "\n");
        return design.isSolved() ? ExitStatus.DONE : ExitStatus.INFEASIBLE;
    }
}
