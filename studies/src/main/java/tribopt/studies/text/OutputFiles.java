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
import java.util.Optional;

/** Writes files so that a failure or a kill leaves the old one whole. Each throws {@link FailureException}. */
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
        try {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                // A pipe, a device or a link must not be replaced.
                try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(file))) {
                    content.writeTo(stream);
                }
            } else {
                replace(file, content);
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

    private static void replace(Path file, Content<OutputStream> content) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = file.resolveSibling("." + file.getFileName() + ".part");
        try {
            try (FileChannel channel = FileChannel.open(
                    draft, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE)) {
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
}
