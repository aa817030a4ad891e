package tribopt.studies.start;

/** The one class that is compiled for Java 8, so that an old Java gets as far as being told that it is too old. */
public final class Start {
    private static final int LEAST_JAVA = 17;

    private Start() {}

    public static void main(String[] arguments) {
        String version = System.getProperty("java.specification.version");
        // Up to Java 8 the version reads 1.8.
        if (Double.parseDouble(version) < LEAST_JAVA) {
            System.err.println("error: tribopt needs Java " + LEAST_JAVA + " or newer, but "
                    + System.getProperty("java.home") + " is Java " + version);
            System.exit(1);
        }
        Startup.run(arguments);
    }
}
