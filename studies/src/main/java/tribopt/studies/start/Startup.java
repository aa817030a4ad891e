package tribopt.studies.start;

import java.nio.file.Path;
import tribopt.studies.cli.Main;
import tribopt.studies.cli.Rehearsal;

/** Acts on the properties that the launchers set, and then runs the command. */
final class Startup {
    private static final char UNDECODED = '\uFFFD';
    private static final int BAD_INPUT = 2;

    private Startup() {}

    static void run(String[] arguments) {
        if (Boolean.getBoolean("tribopt.vector")) {
            loadVectorModule();
        }
        String scratch = System.getProperty("tribopt.rehearsal");
        if (scratch != null) {
            Rehearsal.run(Path.of(scratch));
            return;
        }
        for (String argument : arguments) {
            if (argument.indexOf(UNDECODED) >= 0) {
                System.err.println("error: the argument " + argument + " is not in the locale's encoding, "
                        + System.getProperty("sun.jnu.encoding")
                        + "; set LC_ALL to an installed locale that matches it, such as C.UTF-8");
                System.exit(BAD_INPUT);
            }
        }
        Main.main(arguments);
    }

    /**
     * Does what {@code --add-modules} does, without the warning that no option switches off. It is the JDK's own way to
     * load a system module late, for agents; the jar's manifest exports it, and the launchers ask for it only on the
     * releases known to have it.
     */
    private static void loadVectorModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException absent) {
            // The engine then chooses the scalar kernel, and says what it lacks.
            return;
        }
    }
}
