package tribopt.studies.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tribopt.studies.text.BadInputException;

/** {@code --threads}. */
final class ThreadsOption {
    private static final int MOST = 4096;

    @Option(names = "--threads", paramLabel = "N", description = "How many cores to use. Default: all.")
    private @Nullable Integer threads;

    int count() {
        if (threads != null && (threads < 1 || threads > MOST)) {
            throw new BadInputException("--threads must be from 1 to " + MOST + ", not " + threads);
        }
        return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    }
}
