package tribopt.studies.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import tribopt.studies.store.Origin;

/** The {@code tribopt} program. */
@Command(
        name = "tribopt",
        description = "Finds the best design of a machine joint, from a study file.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        usageHelpWidth = 100,
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  tribopt new spherical-joint > joint.toml",
            "  tribopt eval joint.toml",
            "  tribopt run joint.toml --time 10min",
            "",
            "Exit status: 0 done, 1 failure, 2 bad input, 3 no feasible design, 130 interrupted."
        })
public final class Main {
    static final List<Class<?>> COMMANDS = List.of(
            EvalCommand.class,
            RunCommand.class,
            StatusCommand.class,
            ExportCommand.class,
            PickCommand.class,
            CompareCommand.class,
            FitCommand.class,
            ReportCommand.class,
            PatternCommand.class,
            NewCommand.class,
            ModelsCommand.class,
            BenchCommand.class,
            CommandLine.HelpCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        int status = execute(writerOf(FileDescriptor.out), writerOf(FileDescriptor.err), arguments);
        System.exit(status);
    }

    /** Runs one command, and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        Terminal terminal = new Terminal(out, err);
        CommandLine commandLine = commandLineFor(arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((refusal, unused) -> terminal.refuse(refusal))
                .setExecutionExceptionHandler((failure, command, parsed) -> terminal.fail(failure));
        int status;
        try {
            status = commandLine.execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            status = terminal.fail(exhausted);
        }
        return terminal.finish(status);
    }

    /** Reading all the commands' annotations would add a tenth to a short one's time. */
    private static CommandLine commandLineFor(String[] arguments) {
        String wanted = arguments.length == 0 || arguments[0].equalsIgnoreCase("help") ? "" : arguments[0] + "Command";
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command.getSimpleName().equalsIgnoreCase(wanted))
                .toList();
        CommandLine commandLine = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(commandLine::addSubcommand);
        return commandLine;
    }

    /** Java 17 would write in the locale's charset, which in a batch job is often ASCII. */
    private static PrintWriter writerOf(FileDescriptor descriptor) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8), true);
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"tribopt " + Origin.thisVersion()};
        }
    }
}
