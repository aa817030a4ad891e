package tribopt.studies.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tribopt.studies.present.Json;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.toml.TomlWriter;
import tribopt.studies.units.Measure;

/** Fitted constants under their keys, both as a study writes them and in SI. */
public final class Constants {
    private static final int COMMENT_WIDTH = 98;
    private static final int TERMS_A_LINE = 5;

    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Json json = new Json();

    public Constants word(String key, String word) {
        return put(key, new Node.Text(word, Node.NO_LINE), word);
    }

    public Constants whole(String key, int value) {
        return put(key, new Node.Whole(value, Node.NO_LINE), value);
    }

    public Constants number(String key, double si, Measure measure) {
        return put(key, Figures.node(si, measure), si);
    }

    public Constants numbers(String key, List<Double> si, Measure measure) {
        return put(
                key,
                new Node.Array(
                        si.stream().map(value -> Figures.node(value, measure)).toList(), Node.NO_LINE),
                si);
    }

    public Constants table(String key, Constants inner) {
        return put(key, inner.node(), inner.json);
    }

    public Constants tables(String key, List<Constants> items) {
        return put(
                key,
                new Node.Array(items.stream().map(Constants::node).toList(), Node.NO_LINE),
                items.stream().map(Constants::json).toList());
    }

    /** Not a copy: diagnostics may be added to it. */
    public Json json() {
        return json;
    }

    /** One section, under comments. A comment that begins with a space is laid out already. */
    public String toml(String section, List<String> comments) {
        StringBuilder text = new StringBuilder();
        comments.forEach(comment -> wrap(Wording.printable(comment))
                .forEach(line -> text.append(("# " + line).strip()).append('\n')));
        text.append('[').append(section).append("]\n");
        nodes.forEach(
                (key, node) -> text.append(key).append(" = ").append(lay(node)).append('\n'));
        return text.toString();
    }

    private Node node() {
        return new Node.Table(nodes, Node.NO_LINE);
    }

    private Constants put(String key, Node node, Object value) {
        nodes.put(key, node);
        json.put(key, value);
        return this;
    }

    /** TOML lets a list break its lines even within an inline table. */
    private static String lay(Node node) {
        if (node instanceof Node.Table table) {
            List<String> entries = new ArrayList<>();
            table.entries().forEach((key, value) -> entries.add(key + " = " + lay(value)));
            return "{ " + String.join(", ", entries) + " }";
        }
        if (!(node instanceof Node.Array array) || array.items().size() <= 3) {
            return TomlWriter.inline(node);
        }
        int perLine = array.items().get(0) instanceof Node.Table ? 1 : TERMS_A_LINE;
        StringBuilder text = new StringBuilder("[");
        for (int index = 0; index < array.items().size(); index++) {
            text.append(index % perLine == 0 ? "\n  " : " ")
                    .append(TomlWriter.inline(array.items().get(index)))
                    .append(',');
        }
        return text.append("\n]").toString();
    }

    private static List<String> wrap(String comment) {
        List<String> lines = new ArrayList<>();
        String rest = comment;
        while (rest.length() > COMMENT_WIDTH && !comment.startsWith(" ") && rest.lastIndexOf(' ', COMMENT_WIDTH) > 0) {
            int cut = rest.lastIndexOf(' ', COMMENT_WIDTH);
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut + 1);
        }
        lines.add(rest);
        return lines;
    }
}
