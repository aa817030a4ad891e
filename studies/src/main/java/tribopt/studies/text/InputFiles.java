package tribopt.studies.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads the files that a user names. */
public final class InputFiles {
    private static final int MEGABYTE = 1 << 20;

    private InputFiles() {}

    /** The whole file; one past the limit is refused without being read. */
    public static byte[] read(Path file, int mostMegabytes) {
        int most = mostMegabytes * MEGABYTE;
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder, not a file");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            // A pipe has no size, so the read is bounded too.
            if (Files.size(file) <= most) {
                byte[] content = stream.readNBytes(most + 1);
                if (content.length <= most) {
                    return content;
                }
            }
            throw new BadInputException(file + ": the file is larger than the limit of " + mostMegabytes + " MB");
        } catch (IOException failure) {
            throw new BadInputException(file + ": " + reason(failure));
        }
    }

    /** Why a file could not be used, in words and without its name. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
