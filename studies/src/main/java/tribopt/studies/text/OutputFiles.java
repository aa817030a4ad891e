package tribopt.studies.text;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import java.util.Set;

/** Writes files so that a failure or a kill leaves the old one whole, and keeps its mode. Each throws {@link FailureException}. */
public final class OutputFiles {
    /**
     * Writes a file's content.
     *
     * @param <S> where it goes
     */
    @FunctionalInterface
    public interface Content<S> {
        void writeTo(S sink) throws IOException;
    }

    private OutputFiles() {}

    public static void write(Path file, String text) {
        write(file, writer -> writer.write(text));
    }

    /** As UTF-8. */
    public static void write(Path file, Content<Writer> content) {
        writeBytes(file, stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            content.writeTo(writer);
            writer.flush();
        });
    }

    public static void writeBytes(Path file, Content<OutputStream> content) {
        writeBytes(file, modeOf(file), content);
    }

    /** For a file that was removed meanwhile, with the mode that it had. */
    public static void write(Path file, Optional<Set<PosixFilePermission>> mode, String text) {
        writeBytes(file, mode, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Empty where there is no such file, or the file system has no modes. */
    public static Optional<Set<PosixFilePermission>> modeOf(Path file) {
        try {
            return Optional.of(Files.getPosixFilePermissions(file));
        } catch (IOException | UnsupportedOperationException none) {
            return Optional.empty();
        }
    }

    private static void writeBytes(Path file, Optional<Set<PosixFilePermission>> mode, Content<OutputStream> content) {
        try {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                // A pipe, a device or a link must not be replaced.
                try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(file))) {
                    content.writeTo(stream);
                }
            } else {
                replace(file, mode, content);
            }
        } catch (IOException failure) {
            throw FailureException.writing(file, failure);
        } catch (UncheckedIOException failure) {
            throw FailureException.writing(
                    file, Optional.ofNullable(failure.getCause()).orElseThrow());
        }
    }

    /** Refuses to write a result over the file that it comes from. */
    public static void requireOtherThan(Path input, Path output) {
        try {
            if (Files.exists(output) && Files.isSameFile(input, output)) {
                throw new BadInputException(output + ": writing there would overwrite the input; name another file");
            }
        } catch (IOException failure) {
            throw FailureException.writing(output, failure);
        }
    }

    private static void replace(Path file, Optional<Set<PosixFilePermission>> mode, Content<OutputStream> content)
            throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = file.resolveSibling("." + file.getFileName() + ".part");
        try {
            Files.deleteIfExists(draft);
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (mode.isPresent()) {
                    inherit(file, mode.get(), draft);
                }
                OutputStream stream = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(stream);
                stream.flush();
                channel.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Before the draft has any content, so that nobody reads it who could not read the file. */
    private static void inherit(Path file, Set<PosixFilePermission> mode, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (!view.readAttributes().permissions().equals(mode)) {
            view.setPermissions(mode);
        }
        try {
            PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (IOException notAllowed) {
            // Only root may give a file away, and only a member may give it to a group.
        }
    }
}
