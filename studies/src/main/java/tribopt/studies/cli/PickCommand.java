package tribopt.studies.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tribopt.studies.run.PickedDesign;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.FilledStudy;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.OutputFiles;
import tribopt.studies.text.Wording;

@Command(
        name = "pick",
        description = "Writes the study of one stored design, ready for eval, report and pattern.",
        footer = {"  tribopt pick results/joint 4711 --to candidate.toml", "  tribopt pick results/joint best"})
final class PickCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "The run's folder.")
    private Path folder = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "NUMBER",
            description = "As the report, front.csv and export show it; or best.")
    private String number = "";

    @Option(
            names = "--to",
            paramLabel = "FILE",
            description = "Default: standard output. Tables are copied to NAME-tables beside the file.")
    private @Nullable Path target;

    @Override
    int execute(Terminal terminal) {
        RunFolder runFolder = RunFolder.at(folder);
        PickedDesign design;
        try (StoredRun run = StoredRun.open(runFolder)) {
            design = pick(run, runFolder, number);
        }
        String heading = "# Design " + design.number() + " of "
                + Wording.printable(runFolder.path().toString()) + ".\n";
        if (target == null) {
            terminal.print(heading + withTablesOf(runFolder, design).toml());
            return ExitStatus.DONE;
        }
        Path file = target;
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
        FilledStudy filled = FilledStudy.of(design.study(), design.point(), name + "-tables");
        Destination.require(file, runFolder.files());
        filled.files().keySet().forEach(table -> Destination.require(file.resolveSibling(table), runFolder.files()));
        filled.files()
                .forEach((table, content) ->
                        OutputFiles.writeBytes(file.resolveSibling(table), stream -> stream.write(content)));
        OutputFiles.write(file, heading + filled.toml());
        terminal.print(file + "\n");
        return ExitStatus.DONE;
    }

    /** Takes "4711", "4,711", "#4711" or "best". */
    static PickedDesign pick(StoredRun run, RunFolder folder, String number) {
        if (number.strip().equalsIgnoreCase("best")) {
            return PickedDesign.best(run, folder);
        }
        if (!number.strip().matches("#?(\\d{1,18}(\\.0)?|\\d{1,3}(,\\d{3}){1,5})")) {
            throw new BadInputException(
                    Wording.quote(number) + " is not a design's number; give one that `tribopt export` shows, or best");
        }
        return PickedDesign.numbered(run, folder, Long.parseLong(number.strip().replaceAll("[#,]|\\.0$", "")));
    }

    /** Standard output may be saved anywhere, so it names the run's own copies of the tables, in full. */
    private static FilledStudy withTablesOf(RunFolder run, PickedDesign design) {
        Path tables = run.path().toAbsolutePath().normalize().resolve(FilledStudy.FOLDER);
        FilledStudy filled = FilledStudy.of(design.study(), design.point(), tables.toString());
        filled.files().forEach((table, content) -> {
            if (!holds(Path.of(table), content)) {
                throw new BadInputException(
                        "the design needs a table that is not in " + tables + "; add --to FILE, which writes both");
            }
        });
        return filled;
    }

    private static boolean holds(Path file, byte[] content) {
        try {
            return Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException missing) {
            return false;
        }
    }
}
