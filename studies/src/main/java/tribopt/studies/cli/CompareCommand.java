package tribopt.studies.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tribopt.engine.Accuracy;
import tribopt.studies.present.Comparison;
import tribopt.studies.report.ComparisonPage;
import tribopt.studies.run.PickedDesign;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Study;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.OutputFiles;

@Command(
        name = "compare",
        description = "Sets two designs side by side: what differs in, and what differs out.",
        footer = {
            "  tribopt compare today.toml results/joint",
            "  tribopt compare results/joint:4711 results/joint:5023 --to comparison.html"
        })
final class CompareCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "A",
            description = "A study of one design; a run's folder, for its best design; or DIR:NUMBER.")
    private String first = "";

    @Parameters(index = "1", paramLabel = "B", description = "The same. Changes are from A to B.")
    private String second = "";

    @Option(names = "--json", description = "Prints one object, in SI.")
    private boolean json;

    @Option(names = "--to", paramLabel = "FILE.html", description = "Also writes one HTML page.")
    private @Nullable Path target;

    private final List<Path> inputs = new ArrayList<>();

    @Override
    int execute(Terminal terminal) {
        Comparison comparison = new Comparison(side(first, terminal), side(second, terminal));
        String model = comparison.first().design().study().model().name();
        String other = comparison.second().design().study().model().name();
        if (!model.equals(other)) {
            throw new BadInputException(first + " is a " + model + " and " + second + " is a " + other
                    + "; only designs of one model can be compared");
        }
        if (target != null) {
            Destination.require(target, inputs);
            OutputFiles.write(target, ComparisonPage.of(comparison));
        }
        terminal.print(json ? comparison.json() + "\n" : comparison.text());
        return ExitStatus.DONE;
    }

    private Comparison.Side side(String given, Terminal terminal) {
        Matcher numbered = Pattern.compile("(?s)(.+)[:#]([^:#/\\\\]+)").matcher(given);
        boolean hasNumber =
                numbered.matches() && !new File(given).exists() && new File(numbered.group(1)).isDirectory();
        RunFolder folder = RunFolder.at(Path.of(hasNumber ? numbered.group(1) : given));
        Comparison.Side side;
        if (Files.isDirectory(folder.path())) {
            try (StoredRun run = StoredRun.open(folder)) {
                PickedDesign design = PickCommand.pick(run, folder, hasNumber ? numbered.group(2) : "best");
                inputs.addAll(folder.files());
                side = Comparison.Side.of(given, design.study(), design.point());
            }
        } else {
            Study study = Study.read(folder.path(), List.of());
            terminal.warn(study.warnings());
            inputs.addAll(Destination.readBy(study, folder.path()));
            Evaluation.of(study, study.onlyDesign(), Accuracy.STANDARD).requireValid();
            side = Comparison.Side.of(given, study, study.onlyDesign());
        }
        terminal.warn(side.design().warnings().stream()
                .map(warning -> given + ": " + warning)
                .toList());
        return side;
    }
}
