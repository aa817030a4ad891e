package tribopt.studies.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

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
            long size = Files.size(file);
            if (size <= most) {
                byte[] content = readAll(stream, (int) size, most + 1);
                if (content.length <= most) {
                    return content;
                }
            }
            throw new BadInputException(file + ": the file is larger than the limit of " + mostMegabytes + " MB");
        } catch (IOException failure) {
            throw new BadInputException(file + ": " + reason(failure));
        }
    }

    /** Into one array of the expected size, which halves the memory. A pipe has no size, so more may follow. */
    private static byte[] readAll(InputStream stream, int expected, int most) throws IOException {
        byte[] content = new byte[expected];
        int count = 0;
        for (int read = 0; read >= 0 && count < expected; count += Math.max(0, read)) {
            read = stream.read(content, count, Math.min(MEGABYTE, expected - count));
        }
        byte[] rest = stream.readNBytes(most - count);
        if (count + rest.length != expected) {
            content = Arrays.copyOf(content, count + rest.length);
        }
        System.arraycopy(rest, 0, content, count, rest.length);
        return content;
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
