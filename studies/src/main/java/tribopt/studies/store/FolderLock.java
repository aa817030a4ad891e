package tribopt.studies.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.FailureException;

/** Holds a folder for one run. The operating system lets go of it when the process ends, however it ends. */
public final class FolderLock implements AutoCloseable {
    private static final String FILE = ".lock";
    /** A reader that looks whether the folder is live holds the lock for an instant. */
    private static final int ATTEMPTS = 10;
    /** Closing any channel to a file drops all of the process's locks on it, so these are never opened again. */
    private static final Set<Path> HELD_HERE = new HashSet<>();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Makes the folder if need be. */
    public static FolderLock acquire(RunFolder folder) {
        try {
            if (!Files.isDirectory(folder.path())) {
                Files.createDirectories(folder.path());
            }
            Path file = folder.path().toRealPath().resolve(FILE);
            synchronized (HELD_HERE) {
                for (int attempt = 0; attempt < ATTEMPTS && !HELD_HERE.contains(file); attempt++) {
                    FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    if (channel.tryLock() != null) {
                        HELD_HERE.add(file);
                        return new FolderLock(file, channel);
                    }
                    channel.close();
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
                }
            }
        } catch (IOException failure) {
            throw FailureException.writing(folder.path(), failure);
        }
        throw new BadInputException(folder.path() + ": another run is already running in this folder; watch it with"
                + " `tribopt status`, stop it first, or give this one another --out");
    }

    static boolean isHeld(RunFolder folder) {
        synchronized (HELD_HERE) {
            try {
                Path file = folder.path().toRealPath().resolve(FILE);
                if (HELD_HERE.contains(file)) {
                    return true;
                }
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
                    return channel.tryLock(0, Long.MAX_VALUE, true) == null;
                }
            } catch (IOException noLockFile) {
                return false;
            }
        }
    }

    @Override
    public void close() {
        synchronized (HELD_HERE) {
            HELD_HERE.remove(file);
            try {
                channel.close();
            } catch (IOException failure) {
                throw FailureException.writing(file, failure);
            }
        }
    }
}
