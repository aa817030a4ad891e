package tribopt.studies.cli;

import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import tribopt.engine.Kernel;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.FailureException;
import tribopt.studies.text.Wording;

/** The two streams of a command, and the one place where a failure becomes a message and an exit status. */
record Terminal(PrintWriter out, PrintWriter err) {

    private static final String LOST_OUTPUT = "cannot write to standard output: it was closed, or the disk is full";

    static Terminal of(CommandSpec command) {
        CommandLine commandLine = command.commandLine();
        return new Terminal(commandLine.getOut(), commandLine.getErr());
    }

    void print(String text) {
        out.print(text);
        out.flush();
    }

    /** Gives up if nobody reads it any more. */
    void printOrFail(String text) {
        out.print(text);
        if (out.checkError()) {
            throw new FailureException(LOST_OUTPUT);
        }
    }

    /** Writes a long result, and gives up as soon as nobody reads it, as after {@code | head}. */
    void stream(Consumer<Writer> content) {
        Writer checked = new FilterWriter(out) {
            @Override
            public void write(char[] buffer, int offset, int length) throws IOException {
                super.write(buffer, offset, length);
                if (Terminal.this.out.checkError()) {
                    throw new FailureException(LOST_OUTPUT);
                }
            }
        };
        try {
            Writer buffered = new BufferedWriter(checked, 1 << 16);
            content.accept(buffered);
            buffered.flush();
        } catch (IOException failure) {
            throw new FailureException(LOST_OUTPUT, failure);
        }
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> err.println("warning: " + Wording.printable(warning)));
    }

    void errors(List<String> errors) {
        errors.forEach(error -> err.println("error: " + Wording.printable(error)));
    }

    void noteKernel() {
        Kernel.best().fallbackReason().ifPresent(reason -> err.println("note: using the scalar kernel, as " + reason));
    }

    int refuse(ParameterException refusal) {
        errors(List.of(String.valueOf(refusal.getMessage())));
        UnmatchedArgumentException.printSuggestions(refusal, err);
        if (refusal.getCommandLine().getParent() == null && !(refusal instanceof UnmatchedArgumentException)) {
            refusal.getCommandLine().usage(err);
        } else {
            err.println("See `" + refusal.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        }
        return ExitStatus.BAD_INPUT;
    }

    int fail(Throwable failure) {
        if (System.getenv("TRIBOPT_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        if (failure instanceof BadInputException bad) {
            errors(bad.faults());
            return ExitStatus.BAD_INPUT;
        }
        if (failure instanceof FailureException) {
            errors(List.of(String.valueOf(failure.getMessage())));
        } else if (failure instanceof OutOfMemoryError) {
            errors(List.of("out of memory; give Java more, as in TRIBOPT_OPTS=-Xmx8g"));
        } else {
            errors(List.of("internal fault: " + failure + "; TRIBOPT_DEBUG=1 shows where"));
        }
        return ExitStatus.FAILURE;
    }

    /** A result that could not be written is a failure, whatever the command made of it. */
    int finish(int status) {
        boolean lost = out.checkError() && status == ExitStatus.DONE;
        if (lost) {
            errors(List.of(LOST_OUTPUT));
        }
        err.flush();
        return lost ? ExitStatus.FAILURE : status;
    }
}
