package tribopt.studies.store;

import java.io.File;
import java.nio.file.Files;
import java.util.Objects;
import org.sqlite.SQLiteJDBCLoader;
import tribopt.studies.text.FailureException;

/** Loads SQLite's native code, and removes the unpacked copy at once, so that a killed run leaves no litter. */
final class NativeLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";
    private static boolean isLoaded;

    private NativeLibrary() {}

    @SuppressWarnings("ResultOfMethodCallIgnored") // Windows keeps a loaded library; the driver removes it at exit.
    static synchronized void load() {
        if (isLoaded || System.getProperty(FOLDER_PROPERTY) != null) {
            return;
        }
        File folder = null;
        try {
            folder = Files.createTempDirectory("tribopt-").toFile();
            System.setProperty(FOLDER_PROPERTY, folder.getPath());
            isLoaded = SQLiteJDBCLoader.initialize();
        } catch (Exception failure) {
            throw unloadable(failure);
        } finally {
            System.clearProperty(FOLDER_PROPERTY);
            if (folder != null) {
                for (File unpacked : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
                    unpacked.delete();
                }
                folder.delete();
            }
        }
    }

    private static FailureException unloadable(Exception failure) {
        return new FailureException(
                "cannot write or load SQLite's library in " + System.getProperty("java.io.tmpdir")
                        + "; that disk may be full. Name another folder with TRIBOPT_OPTS=-Djava.io.tmpdir=FOLDER",
                failure);
    }
}
