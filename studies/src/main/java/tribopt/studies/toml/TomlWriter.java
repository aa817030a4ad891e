package tribopt.studies.toml;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import tribopt.studies.units.Numbers;

/** Writes {@link Node}s in the manner of a study file: sections for the outer tables, and small tables inline. */
public final class TomlWriter {
    private static final int SECTION_DEPTH = 2;
    private static final int LONGEST_INLINE_LIST = 80;

    private TomlWriter() {}

    public static String write(Node.Table document) {
        StringBuilder text = new StringBuilder();
        section(document, "", 0, text);
        return text.toString();
    }

    public static String inline(Node node) {
        if (node instanceof Node.Table table) {
            return table.entries().entrySet().stream()
                    .map(entry -> key(entry.getKey()) + " = " + inline(entry.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (node instanceof Node.Array array) {
            return array.items().stream().map(TomlWriter::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        if (node instanceof Node.Text text) {
            return string(text.value());
        }
        if (node instanceof Node.Real real) {
            return Double.isFinite(real.value())
                    ? Numbers.exact(real.value())
                    : Double.isNaN(real.value()) ? "nan" : "inf";
        }
        return node instanceof Node.Whole whole ? Long.toString(whole.value()) : ((Node.Other) node).text();
    }

    private static void section(Node.Table table, String prefix, int depth, StringBuilder text) {
        table.entries().forEach((name, node) -> {
            if (!isSection(node, depth)) {
                text.append(key(name)).append(" = ").append(value(node)).append('\n');
            }
        });
        for (Map.Entry<String, Node> entry : table.entries().entrySet()) {
            String path = prefix + key(entry.getKey());
            if (!isSection(entry.getValue(), depth)) {
                continue;
            }
            if (entry.getValue() instanceof Node.Array array) {
                for (Node item : array.items()) {
                    text.append("\n[[").append(path).append("]]\n");
                    section((Node.Table) item, path + ".", depth + 1, text);
                }
            } else {
                text.append("\n[").append(path).append("]\n");
                section((Node.Table) entry.getValue(), path + ".", depth + 1, text);
            }
        }
    }

    private static boolean isSection(Node node, int depth) {
        if (node instanceof Node.Array array) {
            return !array.items().isEmpty()
                    && array.items().stream().allMatch(item -> item instanceof Node.Table && isSection(item, depth));
        }
        return depth < SECTION_DEPTH && node instanceof Node.Table table && !table.has("value") && !table.has("min");
    }

    private static String value(Node node) {
        String inline = inline(node);
        if (node instanceof Node.Array array && (inline.length() > LONGEST_INLINE_LIST || inline.contains("#"))) {
            return array.items().stream()
                    .map(item -> "  " + inline(item) + ",\n")
                    .collect(Collectors.joining("", "[\n", "]"));
        }
        return inline;
    }

    private static String key(String name) {
        return name.matches("[A-Za-z0-9_-]+") ? name : string(name);
    }

    /** Unlike the library's escaping, this leaves µ, ° and every script as they were typed. */
    private static String string(String value) {
        StringBuilder text = new StringBuilder("\"");
        for (int index = 0; index < value.length(); index++) {
            char letter = value.charAt(index);
            if (Character.isISOControl(letter)) {
                text.append(String.format(Locale.ROOT, "\\u%04X", (int) letter));
            } else {
                text.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
            }
        }
        return text.append('"').toString();
    }
}
