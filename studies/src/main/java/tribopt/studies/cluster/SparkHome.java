package tribopt.studies.cluster;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.FailureException;
import tribopt.studies.text.InputFiles;

/** Finds Spark, which the jar does not hold. */
public final class SparkHome {
    private static final String CONTEXT_CLASS = "org/apache/spark/SparkContext.class";
    private static final String LOGGING_PROPERTY = "log4j2.configurationFile";

    private SparkHome() {}

    /** The master that {@code spark-submit} was given, if that is what started this program. */
    public static Optional<String> submittedMaster() {
        return Optional.ofNullable(System.getProperty("spark.master")).filter(master -> isLoaded());
    }

    public static boolean isLoaded() {
        return SparkHome.class.getClassLoader().getResource(CONTEXT_CLASS) != null;
    }

    /** Holds Spark and then this program, in the order that {@code spark-submit} and the executors have them too. */
    public static ClassLoader newLoader() {
        String home = System.getenv("SPARK_HOME");
        if (home == null || home.isBlank()) {
            throw new BadInputException(
                    "--spark needs Apache Spark 4: set SPARK_HOME to the folder where it is installed");
        }
        Path jars = Path.of(home, "jars");
        List<URL> urls = new ArrayList<>();
        try (Stream<Path> files = Files.list(jars)) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                urls.add(jar.toUri().toURL());
            }
            urls.add(ownJar().toUri().toURL());
        } catch (IOException failure) {
            throw new BadInputException(
                    "SPARK_HOME is " + home + ", but " + jars + " cannot be read: " + InputFiles.reason(failure));
        }
        ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), new JdkOnlyLoader());
        if (loader.getResource(CONTEXT_CLASS) == null) {
            throw new BadInputException("SPARK_HOME is " + home + ", but " + jars + " does not hold spark-core");
        }
        if (System.getProperty(LOGGING_PROPERTY) == null) {
            System.setProperty(LOGGING_PROPERTY, "tribopt/studies/cluster/log4j2.properties");
        }
        return loader;
    }

    static Path ownJar() {
        try {
            return Path.of(SparkHome.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException malformed) {
            throw new FailureException("cannot find tribopt's own jar to send to the executors", malformed);
        }
    }
}
