package tribopt.studies.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.studies.batch.DesignStream;
import tribopt.studies.present.Csv;
import tribopt.studies.present.DesignJson;
import tribopt.studies.present.DesignText;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Study;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.InputFiles;
import tribopt.studies.text.OutputFiles;
import tribopt.studies.text.Wording;

@Command(
        name = "eval",
        description = "Solves one design, or one for each row of a table.",
        footer = {
            "  tribopt eval joint.toml",
            "  tribopt eval joint.toml --set clearance=30um --json",
            "  tribopt eval results/joint/best.toml --fine --history history.csv",
            "  tribopt eval joint.toml --designs designs.csv > answers.csv"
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

    @Option(
            names = "--designs",
            paramLabel = "TABLE",
            description = "Solves a design for each row, with a column for each path to set; - is standard input.")
    private @Nullable Path designs;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Mixin
    private SetOption set = new SetOption();

    @Override
    int execute(Terminal terminal) {
        Study study = Study.read(Objects.requireNonNull(file), set.overrides());
        if (history != null && designs != null) {
            throw new BadInputException("--history writes the curves of one design, so it cannot go with --designs");
        }
        if (history != null) {
            if (study.model().outputs().isEmpty()) {
                throw new BadInputException("--history: a study of formulas alone has no curves; a sweep gives them");
            }
            Destination.require(history, Destination.readBy(study, file));
        }
        terminal.warn(study.warnings());
        terminal.noteKernel();
        Accuracy accuracy = fine ? Accuracy.FINE : Accuracy.STANDARD;
        if (designs != null) {
            return solveTable(
                    study,
                    designs,
                    new DesignStream.Options(file, set.overrides(), accuracy, threads.count(), json),
                    terminal);
        }
        double[] point = study.onlyDesign();
        Evaluation evaluation = Evaluation.of(study, point, accuracy).requireValid();
        terminal.warn(evaluation.warnings());
        terminal.errors(evaluation.faults());
        if (json || !evaluation.isSolved()) {
            evaluation.assumptions().forEach(assumed -> terminal.err().println("note: " + assumed.phrase()));
        }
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

    private static int solveTable(Study study, Path table, DesignStream.Options options, Terminal terminal) {
        boolean isPiped = table.toString().equals("-");
        String name = isPiped ? "standard input" : table.toString();
        DesignStream.Tally tally;
        try (InputStream file = isPiped ? null : Files.newInputStream(table)) {
            tally = DesignStream.solve(study, name, file == null ? System.in : file, options, terminal::printOrFail);
        } catch (IOException failure) {
            throw new BadInputException(name + ": " + InputFiles.reason(failure));
        }
        if (tally.errors() > 0) {
            terminal.warn(List.of(Wording.whole(tally.errors()) + " of " + Wording.count(tally.rows(), "row")
                    + " could not be read as a design; the first is at " + name + ":" + tally.firstError()));
        }
        return tally.errors() > 0 && tally.errors() == tally.rows() ? ExitStatus.BAD_INPUT : ExitStatus.DONE;
    }
}
