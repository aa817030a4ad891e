package tribopt.studies.cli;

import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tribopt.studies.cluster.SparkHome;
import tribopt.studies.cluster.SparkWorkers;
import tribopt.studies.run.Workers;
import tribopt.studies.text.FailureException;

/** {@code --spark}. */
final class SparkOption {
    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Runs the rounds on Apache Spark, which is found through SPARK_HOME.")
    private @Nullable String master;

    /** Whether the command must first be started again with Spark beside it. */
    boolean needsRestart() {
        return master != null && !SparkHome.isLoaded();
    }

    /** Runs the whole command line once more in this process, in a class loader that holds Spark. */
    int restart(Terminal terminal, List<String> arguments) {
        ClassLoader loader = SparkHome.newLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return (Integer) loader.loadClass(Main.class.getName())
                    .getMethod("execute", PrintWriter.class, PrintWriter.class, String[].class)
                    .invoke(null, terminal.out(), terminal.err(), arguments.toArray(String[]::new));
        } catch (InvocationTargetException failure) {
            throw new FailureException("this installation of Spark cannot be used: " + failure.getCause(), failure);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(impossible.getMessage(), impossible);
        }
    }

    Optional<Workers.Factory> workers() {
        Optional<String> chosen = Optional.ofNullable(master).or(SparkHome::submittedMaster);
        return chosen.isEmpty() ? Optional.empty() : Optional.of(SparkWorkers.of(chosen.get()));
    }
}
