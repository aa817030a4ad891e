package tribopt.studies.cli;

import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tribopt.studies.present.Json;
import tribopt.studies.report.Report;
import tribopt.studies.run.BaselineSummary;
import tribopt.studies.run.EarlierDesigns;
import tribopt.studies.run.LocalWorkers;
import tribopt.studies.run.RunResult;
import tribopt.studies.run.StopSignal;
import tribopt.studies.run.StudyRun;
import tribopt.studies.run.Workers;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.RunStatus;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Background;
import tribopt.studies.study.Floor;
import tribopt.studies.study.Study;
import tribopt.studies.text.FailureException;
import tribopt.studies.text.OutputFiles;
import tribopt.studies.text.Wording;

@Command(
        name = "run",
        description = "Runs a study. Run it again to resume it, or with a larger budget to extend it.",
        footer = {
            "  tribopt run joint.toml",
            "  tribopt run joint.toml --time 8h --evaluations 1e9 --out night",
            "  tribopt run joint.toml --set layout=petals --fresh",
            "  tribopt run heavier.toml --from results/joint",
            "  tribopt run one.toml two.toml three.toml --json",
            "  tribopt run joint.toml --set search.islands=256 --spark spark://HOST:7077"
        })
final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", arity = "1..*", description = "A study file, or several to run in turn.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The run's folder; for several studies, the folder of their folders. Default: results/NAME.")
    private @Nullable Path out;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Option(names = "--seed", paramLabel = "N", description = "Overrides the study's seed.")
    private @Nullable String seed;

    @Option(names = "--evaluations", paramLabel = "N", description = "Overrides the study's budget of designs.")
    private @Nullable String evaluations;

    @Option(names = "--time", paramLabel = "T", description = "Stops after this long, such as 90s or 8h.")
    private @Nullable String time;

    @Option(names = "--json", description = "Prints one object a study, in SI.")
    private boolean json;

    @Option(names = "--fresh", description = "Sets an earlier run in the folder aside, and starts again.")
    private boolean fresh;

    @Option(
            names = "--from",
            paramLabel = "DIR",
            description = "Starts from the best designs of an earlier run, solved afresh.")
    private @Nullable Path from;

    @Mixin
    private SetOption set = new SetOption();

    @Mixin
    private SparkOption spark = new SparkOption();

    @Override
    int execute(Terminal terminal) {
        if (spark.needsRestart()) {
            return spark.restart(terminal, arguments());
        }
        Workers.Factory workers = spark.workers().orElse(LocalWorkers.of(threads.count()));
        int worst = ExitStatus.DONE;
        try (Interruption interruption = new Interruption(terminal)) {
            StudyRun run = new StudyRun(workers, ProgressDisplay.on(terminal), interruption.signal());
            terminal.noteKernel();
            List<Path> folders = new ArrayList<>();
            for (int index = 0; index < files.size() && !run.stop().isRaised(); index++) {
                int status = runOrReport(files.get(index), folders, run, terminal);
                // A failure outranks bad input, and that an infeasible study.
                worst = worst == ExitStatus.DONE || (status != ExitStatus.DONE && status < worst) ? status : worst;
            }
            terminal.out().flush();
            return run.stop().isRaised() ? ExitStatus.INTERRUPTED : worst;
        }
    }

    /** In a batch, a study that fails does not stop the rest. */
    private int runOrReport(Path file, List<Path> folders, StudyRun run, Terminal terminal) {
        try {
            return runOne(file, new RunFolder(folderOf(file, folders)), run, terminal);
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (files.size() > 1) {
                terminal.print(
                        json
                                ? new Json()
                                                .put("status", "failed")
                                                .put("study", file.toString())
                                                .put("error", failure.getMessage())
                                        + "\n"
                                : Wording.printable(file.toString()) + "\nfailed\n\n");
            }
            return terminal.fail(failure);
        }
    }

    private int runOne(Path file, RunFolder folder, StudyRun run, Terminal terminal) {
        Study study = Study.read(file, overrides());
        terminal.warn(study.warnings());
        if (!fresh) {
            Destination.requireOutside(folder, Destination.readBy(study, file));
        }
        Optional<Set<PosixFilePermission>> reportMode = OutputFiles.modeOf(folder.report());
        RunResult result = run.execute(
                study, folder, fresh, from == null ? List.of() : EarlierDesigns.of(RunFolder.at(from), study));
        boolean isInterrupted = run.stop().isRaised();
        try (StoredRun stored = StoredRun.open(folder)) {
            RunSummary summary = isInterrupted
                    ? RunSummary.of(result, stored, Optional::empty, RunSummary.Depth.FINE)
                    : RunSummary.of(result, stored, Background.start(() -> Floor.of(study)), RunSummary.Depth.CHECKED);
            terminal.print(
                    json
                            ? summary.json()
                                            .put("study", file.toString())
                                            .put("folder", folder.path().toString())
                                    + "\n"
                            : summary.text() + "\nThe results are in " + folder.path() + "\n"
                                    + (files.size() > 1 ? "\n" : ""));
            terminal.warn(summary.warnings());
            writeReport(
                    stored,
                    summary,
                    page -> OutputFiles.write(folder.report(), reportMode, page),
                    folder,
                    run.stop(),
                    terminal);
        }
        RunStatus status = result.progress().status();
        if (status == RunStatus.STOPPED && !isInterrupted) {
            terminal.err().println("The time is up. Run the same command again to resume.");
        }
        return status == RunStatus.INFEASIBLE ? ExitStatus.INFEASIBLE : ExitStatus.DONE;
    }

    /** The run is safe by now, so a report that fails costs only a warning. After a stop there is no time for one. */
    private static void writeReport(
            StoredRun stored,
            RunSummary summary,
            Consumer<String> sink,
            RunFolder folder,
            StopSignal stop,
            Terminal terminal) {
        try {
            if (!stop.isRaised()) {
                String page = Report.atTheEnd(
                        stored,
                        summary.result(),
                        summary.evaluation(),
                        summary.baseline().map(BaselineSummary::baseline),
                        summary.bound());
                if (!stop.isRaised()) {
                    sink.accept(page);
                }
            }
        } catch (RuntimeException | OutOfMemoryError | LinkageError failure) {
            String reason = failure instanceof FailureException ? failure.getMessage() : failure.toString();
            terminal.warn(List.of("the run is stored, but its report is not written: " + reason
                    + "; try `tribopt report " + folder.path() + "`"));
        }
    }

    /** Two studies of a batch with one name get two folders. */
    private Path folderOf(Path file, List<Path> taken) {
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
        Path parent = out == null ? Path.of("results") : out;
        Path folder = out != null && files.size() == 1 ? out : parent.resolve(name);
        for (int number = 2; taken.contains(folder); number++) {
            folder = parent.resolve(name + "-" + number);
        }
        taken.add(folder);
        return folder;
    }

    private List<String> overrides() {
        List<String> overrides = new ArrayList<>(set.overrides());
        Optional.ofNullable(seed).ifPresent(value -> overrides.add("search.seed=" + value));
        Optional.ofNullable(evaluations).ifPresent(value -> overrides.add("search.evaluations=" + value));
        Optional.ofNullable(time).ifPresent(value -> overrides.add("search.time=" + value));
        return overrides;
    }
}
