package tribopt.studies.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.sqlite.SQLiteJDBCLoader;
import tribopt.studies.text.FailureException;

/** Loads SQLite's native code, and removes the unpacked copy at once, so that a killed run leaves no litter. */
final class NativeLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";
    private static final String REMEDY = ". Name another folder with TRIBOPT_OPTS=-Djava.io.tmpdir=FOLDER";
    /** Twice the largest of the driver's libraries, or about that. */
    private static final long ROOM_BYTES = 4 << 20;

    private static boolean isLoaded;

    private NativeLibrary() {}

    static synchronized void load() {
        if (isLoaded || System.getProperty(FOLDER_PROPERTY) != null) {
            return;
        }
        File folder = newFolder();
        try {
            System.setProperty(FOLDER_PROPERTY, folder.getPath());
            isLoaded = SQLiteJDBCLoader.initialize();
        } catch (Exception failure) {
            throw new FailureException("cannot load SQLite's library from " + folder.getParent() + REMEDY, failure);
        } finally {
            System.clearProperty(FOLDER_PROPERTY);
            remove(folder);
        }
    }

    /** In the first place that will do: a hardened machine mounts its temporary folder {@code noexec}. */
    private static File newFolder() {
        List<String> places = List.of(
                System.getProperty("java.io.tmpdir"), System.getProperty("user.home"), System.getProperty("user.dir"));
        for (String place : places) {
            File folder;
            try {
                folder = Files.createTempDirectory(Path.of(place), "tribopt-").toFile();
            } catch (IOException | InvalidPathException unwritable) {
                continue;
            }
            if (canHoldCode(folder)) {
                return folder;
            }
            remove(folder);
        }
        throw new FailureException("cannot unpack SQLite's library: each of " + String.join(", ", places)
                + " is missing, read-only, full or mounted noexec" + REMEDY);
    }

    /** Asks before the driver tries, as it prints a stack trace when it fails. */
    private static boolean canHoldCode(File folder) {
        File probe = new File(folder, "probe");
        try {
            return folder.getUsableSpace() >= ROOM_BYTES
                    && probe.createNewFile()
                    && probe.setExecutable(true)
                    && probe.canExecute();
        } catch (IOException unwritable) {
            return false;
        }
    }

    @SuppressWarnings("ResultOfMethodCallIgnored") // Windows keeps a loaded library; the driver removes it at exit.
    private static void remove(File folder) {
        for (File unpacked : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
            unpacked.delete();
        }
        folder.delete();
    }
}
