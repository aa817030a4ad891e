package tribopt.studies.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that writes to a terminal and gives an exit status. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public final Integer call() {
        return execute(Terminal.of(Objects.requireNonNull(spec)));
    }

    abstract int execute(Terminal terminal);
}
