package tribopt.studies.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tribopt.optimize.Conclusion;
import tribopt.studies.present.Json;
import tribopt.studies.present.Latencies;
import tribopt.studies.run.RunResult;
import tribopt.studies.store.Progress;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.RunStatus;
import tribopt.studies.store.StoredRun;

@Command(
        name = "status",
        description = "Shows a run's progress and its best design so far, also while it runs.",
        footer = {"  tribopt status results/joint", "  tribopt status results/joint --json"})
final class StatusCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The run's folder.")
    private Path folder = Path.of("");

    @Option(names = "--json", description = "Prints the object that `run --json` does, in SI.")
    private boolean json;

    @Override
    int execute(Terminal terminal) {
        try (StoredRun run = StoredRun.open(RunFolder.at(folder))) {
            Progress progress = run.progress();
            Optional<Conclusion> ended = run.storedConclusion();
            Conclusion conclusion = ended.orElseGet(() -> new Conclusion(
                    run.leader(), List.of(), List.of(), Optional.empty(), Optional.empty(), Optional.empty()));
            RunResult result = new RunResult(run.study(), progress, run.origin(), conclusion);
            RunSummary summary = RunSummary.of(
                    result,
                    run,
                    Optional::empty,
                    ended.isPresent() ? RunSummary.Depth.CHECKED : RunSummary.Depth.PLAIN);
            if (json) {
                Json latency = run.latencies().map(Latencies::json).orElse(null);
                terminal.print(summary.json().put("updated", run.updated()).put("latency", latency) + "\n");
            } else {
                terminal.print(summary.text() + "\n"
                        + run.latencies()
                                .map(latencies -> "One design takes " + Latencies.text(latencies) + ".\n")
                                .orElse("")
                        + "Last written at " + run.updated() + "."
                        + (progress.status() == RunStatus.STOPPED ? " Run the same command again to resume.\n" : "\n"));
            }
            terminal.warn(summary.warnings());
        }
        return ExitStatus.DONE;
    }
}
