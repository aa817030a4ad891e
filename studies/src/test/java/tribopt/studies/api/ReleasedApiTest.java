package tribopt.studies.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program written against a released {@code engine} or {@code optimize} still compiles and links. */
public class ReleasedApiTest {
    private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");

    public interface Released {
        int size(List<String> names);

        void close();
    }

    public interface Grown {
        int size(List<String> names);

        default void close() {}

        default void flush() {}
    }

    public interface Broken {
        long size(List<String> names);

        void flush();
    }

    @Test
    void nothingReleasedIsGone() throws IOException {
        List<String> released = Files.readAllLines(RELEASED);
        Set<String> current = new TreeSet<>();
        released.stream().map(ReleasedApiTest::typeOf).distinct().forEach(name -> current.addAll(signaturesOf(name)));

        assertThat(released).hasSizeGreaterThan(500);
        assertThat(breaks(released, current)).isEmpty();
    }

    @Test
    void aRemovedOrChangedSignatureAndANewAbstractMethodAreBreaks() {
        assertThat(breaks(asOneType(Released.class), asOneType(Grown.class))).isEmpty();
        assertThat(breaks(asOneType(Released.class), asOneType(Broken.class)))
                .containsExactly(
                        "gone: T method close(): void",
                        "gone: T method size(List<String>): int",
                        "new: T must implement flush()");
        assertThat(breaks(List.of("tribopt.Missing is a class"), signaturesOf("tribopt.Missing")))
                .hasSize(1);
    }

    private static List<String> breaks(Collection<String> released, Collection<String> current) {
        return Stream.concat(
                        released.stream()
                                .filter(line -> !line.contains(Signatures.ABSTRACT) && !current.contains(line))
                                .map(line -> "gone: " + line),
                        current.stream()
                                .filter(line -> line.contains(Signatures.ABSTRACT) && !released.contains(line))
                                .map(line -> "new: " + line))
                .toList();
    }

    private static Set<String> signaturesOf(String name) {
        try {
            return Signatures.of(Class.forName(name, false, ReleasedApiTest.class.getClassLoader()));
        } catch (ClassNotFoundException gone) {
            return Set.of();
        }
    }

    private static List<String> asOneType(Class<?> type) {
        return Signatures.of(type).stream()
                .map(line -> line.replace(type.getName(), "T"))
                .toList();
    }

    private static String typeOf(String line) {
        return line.substring(0, line.indexOf(' '));
    }
}
