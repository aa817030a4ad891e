package tribopt.bench.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The published figures, and the designs that are held against them. */
final class Resources {
    private Resources() {}

    static String text(String name) {
        try (InputStream stream = Objects.requireNonNull(Resources.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The rows below the credit and the header. */
    static List<Figures> figures(String name) {
        return text(name)
                .lines()
                .skip(2)
                .map(line -> new Figures(List.of(line.split(","))))
                .toList();
    }

    /** One row, with its numbers as they were printed. */
    record Figures(List<String> printed) {
        String text(int column) {
            return printed.get(column);
        }

        double value(int column) {
            return Double.parseDouble(text(column));
        }
    }
}
