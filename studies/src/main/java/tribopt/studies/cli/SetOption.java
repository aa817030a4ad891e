package tribopt.studies.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --set}, for each command that reads a study. */
final class SetOption {
    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Overrides a value, such as clearance=20um or duty.0.cycles=4. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    List<String> overrides() {
        return List.copyOf(assignments);
    }
}
