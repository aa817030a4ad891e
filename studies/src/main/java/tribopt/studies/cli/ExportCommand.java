package tribopt.studies.cli;

import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tribopt.studies.run.Export;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.StoredRun;
import tribopt.studies.text.OutputFiles;

@Command(
        name = "export",
        description = "Writes a run's stored designs as CSV, also while it runs.",
        footer = {
            "  tribopt export results/joint > designs.csv",
            "  tribopt export results/joint --front --to front.csv"
        })
final class ExportCommand extends Subcommand {

    @Parameters(paramLabel = "DIR", description = "The run's folder.")
    private Path folder = Path.of("");

    @Option(names = "--front", description = "Only the Pareto front; with one objective, the best design.")
    private boolean front;

    @Option(names = "--numbers", description = "Gives each design's number also for a run that was begun in format 1.")
    private boolean numbers;

    @Option(names = "--to", paramLabel = "FILE", description = "Default: standard output.")
    private @Nullable Path file;

    @Override
    int execute(Terminal terminal) {
        RunFolder runFolder = RunFolder.at(folder);
        try (StoredRun run = StoredRun.open(runFolder)) {
            if (file == null) {
                terminal.stream(writer -> write(run, writer));
            } else {
                Destination.require(file, runFolder.files());
                OutputFiles.write(file, writer -> write(run, writer));
            }
        }
        return ExitStatus.DONE;
    }

    private void write(StoredRun run, Writer writer) {
        Export export = new Export(run.study(), numbers || run.showsNumbers(), writer);
        if (!front) {
            run.forEachDesign(export::design);
        } else if (run.study().goal().objectives().size() > 1) {
            export.trials(run.conclusion().front());
        } else {
            export.trials(run.conclusion().best().filter(best -> best.score().isFeasible()).stream()
                    .toList());
        }
    }
}
