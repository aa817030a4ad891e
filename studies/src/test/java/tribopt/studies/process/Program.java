package tribopt.studies.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import tribopt.studies.Cli;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.StoredRun;

/** The packaged program, in a process of its own and on the Java that runs the tests. */
final class Program implements AutoCloseable {
    static final Path JAR = Path.of("target/tribopt.jar").toAbsolutePath();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    /** Only there to end a test that hangs. */
    private static final long PATIENCE_MINUTES = 5;

    private final Process process;
    private final Path out;
    private final Path err;

    private Program(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("TRIBOPT_JAVA", JAVA);
        builder.environment().remove("SPARK_HOME");
        builder.environment().putAll(environment);
        process = builder.start();
    }

    /** @param command words, and lists of words */
    static Program command(Path folder, Map<String, String> environment, Object... command) {
        List<String> words = new ArrayList<>();
        for (Object part : command) {
            (part instanceof List<?> list ? list : List.of(part)).forEach(word -> words.add(word.toString()));
        }
        try {
            return new Program(folder, environment, words);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static List<Object> launcher() {
        return List.of(
                "env",
                "TRIBOPT_JAR=" + JAR,
                "sh",
                Path.of("src/main/bin/tribopt").toAbsolutePath());
    }

    static Program start(Path folder, Object... arguments) {
        return command(folder, Map.of(), launcher(), List.of(arguments));
    }

    /** How many evaluations a run's store holds the results of. */
    static long evaluations(Path run) {
        if (!Files.exists(run.resolve("results.db"))) {
            return -1;
        }
        try (StoredRun stored = StoredRun.open(new RunFolder(run))) {
            return stored.progress().evaluations();
        }
    }

    Process process() {
        return process;
    }

    /** Fails if the process ends first. */
    void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
        for (boolean wasAlive = true; !condition.getAsBoolean(); wasAlive = process.isAlive()) {
            assertThat(wasAlive && System.nanoTime() < deadline)
                    .withFailMessage(() -> "It ended or hung first: " + Cli.read(err))
                    .isTrue();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(3));
        }
    }

    Cli end() {
        await(() -> !process.isAlive());
        return new Cli(process.exitValue(), Cli.read(out), Cli.read(err));
    }

    Cli succeed() {
        Cli ended = end();
        assertThat(ended.status()).as(ended.out() + ended.err()).isZero();
        return ended;
    }

    /** SIGKILL. */
    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
