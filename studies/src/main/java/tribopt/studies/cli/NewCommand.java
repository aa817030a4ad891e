package tribopt.studies.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tribopt.studies.model.Models;
import tribopt.studies.present.StarterStudy;

@Command(
        name = "new",
        description = "Prints a commented study that runs as it is.",
        footer = "  tribopt new spherical-joint > joint.toml")
final class NewCommand extends Subcommand {
    @Parameters(paramLabel = "MODEL", description = "One of those that `tribopt models` lists.")
    private String model = "";

    @Override
    int execute(Terminal terminal) {
        terminal.print(StarterStudy.of(Models.named(model)));
        return ExitStatus.DONE;
    }
}
