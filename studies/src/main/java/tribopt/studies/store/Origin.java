package tribopt.studies.store;

import java.util.Objects;

/**
 * What last ran a study.
 *
 * @param version of tribopt
 * @param runner such as "2 threads" or "Spark, 64 cores"
 */
public record Origin(String version, String java, String machine, String kernel, String runner) {

    public static Origin here(String kernel, String runner) {
        String machine = System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", "
                + Runtime.getRuntime().availableProcessors() + " cores";
        return new Origin(thisVersion(), System.getProperty("java.version"), machine, kernel, runner);
    }

    /** From the jar's manifest. */
    public static String thisVersion() {
        return Objects.requireNonNullElse(Origin.class.getPackage().getImplementationVersion(), "(not packaged)");
    }
}
