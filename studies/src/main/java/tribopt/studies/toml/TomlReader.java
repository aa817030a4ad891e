package tribopt.studies.toml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/** Turns TOML text into {@link Node}s. */
public final class TomlReader {
    public static final int MOST_NESTING = 32;
    private static final int MOST_ERRORS = 10;
    private static final TomlParseOptions OPTIONS =
            TomlParseOptions.sourceless().withMaxNestingDepth(MOST_NESTING);

    private TomlReader() {}

    public static Node.Table read(String fileName, String text) {
        DenseText dense = DenseText.of(text);
        // Text pasted from a page or a mail has no-break spaces, which TOML takes only within strings.
        TomlParseResult result = Toml.parse(dense.text(), OPTIONS);
        if (result.hasErrors() && text.indexOf('\u00A0') >= 0) {
            result = Toml.parse(dense.text().replace('\u00A0', ' '), OPTIONS);
        }
        if (result.hasErrors()) {
            List<String> lines = text.lines().toList();
            Map<Integer, String> firstOfEachLine = new LinkedHashMap<>();
            for (TomlParseError error : result.errors()) {
                if (firstOfEachLine.size() < MOST_ERRORS) {
                    firstOfEachLine.computeIfAbsent(
                            dense.originalLine(error.position().line()), line -> explain(fileName, line, error, lines));
                }
            }
            throw new BadInputException(List.copyOf(firstOfEachLine.values()));
        }
        return table(result, 1, dense);
    }

    /** One value, such as {@code 3} or {@code { min = 1, max = 2 }}; empty if the text is not one. */
    public static Optional<Node> value(String text) {
        TomlParseResult result = Toml.parse(DenseText.of("value = " + text).text(), OPTIONS);
        return result.hasErrors() || result.size() != 1
                ? Optional.empty()
                : Optional.ofNullable(table(result, Node.NO_LINE, null).get("value"));
    }

    private static String explain(String fileName, int number, TomlParseError error, List<String> lines) {
        String line =
                number <= lines.size() ? Wording.shorten(lines.get(number - 1).strip()) : "";
        String message = Wording.printable(String.valueOf(error.getMessage()));
        return fileName + ":" + number + ": " + (line.isEmpty() ? "" : Wording.printable(line) + ": ")
                + "not valid TOML: " + message.substring(0, Math.min(message.length(), 200)) + hint(line);
    }

    private static String hint(String line) {
        if (line.matches(".*[“”„‘’].*")) {
            return "; use straight quotes (\"), not curly ones";
        }
        if (line.matches("[^\"]*=\\s*-?\\d+,\\d+\\s*(#.*)?")) {
            return "; a number outside quotes takes a decimal point";
        }
        if (line.matches("[^\"]*=\\s*\\[?\\s*-?[\\d.,]+\\s*[\\p{L}°%].*")) {
            return "; put a quantity in quotes, as in \"25 mm\"";
        }
        if (line.matches(".*\".*\\\\.*")) {
            return "; write a path with / or in single quotes";
        }
        return line.matches("[^\"]*=\\s*\\p{L}.*") ? "; put a word in quotes" : "";
    }

    private static Node.Table table(TomlTable table, int line, @Nullable DenseText file) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Map.Entry<String, Object> entry : table.entrySet()) {
            int entryLine = lineOf(table.inputPositionOf(List.of(entry.getKey())), line, file);
            entries.put(entry.getKey(), node(entry.getValue(), entryLine, file));
        }
        return new Node.Table(entries, line);
    }

    private static Node node(Object value, int line, @Nullable DenseText file) {
        if (value instanceof TomlTable table) {
            return table(table, line, file);
        }
        if (value instanceof TomlArray array) {
            List<Node> items = new ArrayList<>();
            for (int index = 0; index < array.size(); index++) {
                items.add(node(array.get(index), lineOf(array.inputPositionOf(index), line, file), file));
            }
            return new Node.Array(items, line);
        }
        if (value instanceof String text) {
            return new Node.Text(text, line);
        }
        if (value instanceof Long whole) {
            return new Node.Whole(whole, line);
        }
        return value instanceof Double real ? new Node.Real(real, line) : new Node.Other(value.toString(), line);
    }

    private static int lineOf(@Nullable TomlPosition position, int outerLine, @Nullable DenseText file) {
        return position == null || file == null ? outerLine : file.originalLine(position.line());
    }
}
