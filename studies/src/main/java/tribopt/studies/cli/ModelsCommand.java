package tribopt.studies.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tribopt.studies.model.Models;
import tribopt.studies.present.ModelText;

@Command(
        name = "models",
        description = "Lists the models, or one model's keys, outputs and units.",
        footer = {"  tribopt models", "  tribopt models journal-bearing"})
final class ModelsCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", arity = "0..1", description = "The model to describe.")
    private @Nullable String model;

    @Override
    int execute(Terminal terminal) {
        terminal.print(model == null ? ModelText.list(Models.all()) : ModelText.describe(Models.named(model)));
        return ExitStatus.DONE;
    }
}
