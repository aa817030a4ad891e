package tribopt.studies.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.studies.present.Csv;
import tribopt.studies.present.DesignJson;
import tribopt.studies.present.DesignText;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Study;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.OutputFiles;
import tribopt.studies.text.Wording;

@Command(
        name = "eval",
        description = "Solves one design.",
        footer = {
            "  tribopt eval joint.toml",
            "  tribopt eval joint.toml --set clearance=30um --json",
            "  tribopt eval results/joint/best.toml --fine --history history.csv"
        })
final class EvalCommand extends Subcommand {
    @Parameters(paramLabel = "STUDY", description = "The study file. A range counts as its start.")
    private @Nullable Path file;

    @Option(names = "--json", description = "Prints one flat object of outputs, in SI.")
    private boolean json;

    @Option(names = "--fine", description = "Refines the mesh and the time steps.")
    private boolean fine;

    @Option(names = "--history", paramLabel = "FILE", description = "Also writes the design's curves, as CSV.")
    private @Nullable Path history;

    @Mixin
    private SetOption set = new SetOption();

    @Override
    int execute(Terminal terminal) {
        Study study = Study.read(Objects.requireNonNull(file), set.overrides());
        if (history != null) {
            if (study.model().outputs().isEmpty()) {
                throw new BadInputException("--history: a study of formulas alone has no curves; a sweep gives them");
            }
            Destination.require(history, Destination.readBy(study, file));
        }
        terminal.warn(study.warnings());
        terminal.noteKernel();
        double[] point = study.onlyDesign();
        Accuracy accuracy = fine ? Accuracy.FINE : Accuracy.STANDARD;
        Evaluation evaluation = Evaluation.of(study, point, accuracy).requireValid();
        terminal.warn(evaluation.warnings());
        terminal.errors(evaluation.faults());
        if (json) {
            terminal.print(DesignJson.outputs(study, evaluation::value) + "\n");
            study.outputs().stream()
                    .filter(output -> evaluation.isSolved() && !Double.isFinite(evaluation.value(output)))
                    .forEach(output -> terminal.err()
                            .println("note: " + output.name() + " is null: " + evaluation.absence(output)));
        } else if (evaluation.isSolved()) {
            terminal.print(Wording.printable(study.title()) + "\n" + DesignText.outputs(evaluation));
        }
        if (history != null) {
            OutputFiles.write(history, writer -> study.model()
                    .newWorkspace(Kernel.best())
                    .history(study.design().at(point), accuracy, new Csv(writer)));
        }
        return evaluation.isSolved() ? ExitStatus.DONE : ExitStatus.INFEASIBLE;
    }
}
