package tribopt.studies.cluster;

import java.util.Optional;

/** Which releases of Spark and Java work together. */
final class SparkRelease {
    private static final int NEWEST_JAVA_OF_EARLY_SPARK = 21;

    private SparkRelease() {}

    /** What to do about a Spark that failed to start, if its release or that of Java explains the failure. */
    static Optional<String> remedy(String spark, int java) {
        if (spark.matches("[1-3]\\..*")) {
            return Optional.of("this is Spark " + spark + ", and tribopt needs Spark 4");
        }
        if (spark.matches("4\\.[01]\\..*") && java > NEWEST_JAVA_OF_EARLY_SPARK) {
            return Optional.of("Spark " + spark + " runs on Java 17 or 21, and this is Java " + java
                    + "; name one of those in TRIBOPT_JAVA (JAVA_HOME for spark-submit), or use a newer Spark");
        }
        return Optional.empty();
    }
}
