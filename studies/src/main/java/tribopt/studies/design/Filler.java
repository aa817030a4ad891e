package tribopt.studies.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tribopt.studies.model.Attachment;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Quantity;
import tribopt.studies.units.Unit;

/** Writes the values of one design in place of its variables. */
record Filler(Position position, Function<Attachment, String> paths) {

    Node fill(Setting opened) {
        Setting setting = position.taken(opened);
        if (setting instanceof Setting.Table table) {
            return table(table);
        }
        if (setting instanceof Setting.Series) {
            return new Node.Array(setting.inner().stream().map(this::fill).toList(), Node.NO_LINE);
        }
        if (setting instanceof Setting.Cells cells) {
            return new Node.Array(
                    position.rows(cells).stream().map(Filler::text).toList(), Node.NO_LINE);
        }
        if (setting instanceof Setting.FreeLoops free) {
            return LoopsReader.listed(position.loops(free));
        }
        if (setting instanceof Setting.File file) {
            return text(paths.apply(file.attachment()));
        }
        return setting instanceof Setting.Numeric numeric ? number(numeric) : setting.node();
    }

    /** A parameter has its dimension from its unit alone, so even a zero must keep one. */
    Node.Table parameters(Setting.Table parameters) {
        Map<String, Node> entries = new LinkedHashMap<>();
        if (parameters.node() instanceof Node.Table written) {
            for (String name : written.entries().keySet()) {
                Setting setting = position.taken(parameters.inner().get(parameters.indexOf(name)));
                Node value = fill(setting);
                Unit unit = ((Setting.Numeric) setting).unit();
                boolean isBare = value instanceof Node.Whole || value instanceof Node.Real;
                entries.put(name, isBare && !unit.symbol().isEmpty() ? text(new Quantity(0, unit).toString()) : value);
            }
        }
        return new Node.Table(entries, Node.NO_LINE);
    }

    private Node table(Setting.Table table) {
        TableValues values = position.view(table);
        Map<String, Node> entries = new LinkedHashMap<>();
        for (String name : ((Node.Table) table.node()).entries().keySet()) {
            int index = table.indexOf(name);
            if (values.has(table.keys().get(index))) {
                entries.put(name, fill(table.inner().get(index)));
            }
        }
        return new Node.Table(entries, Node.NO_LINE);
    }

    private Node number(Setting.Numeric numeric) {
        if (!(numeric.node() instanceof Node.Table opened)) {
            return numeric.node();
        }
        Range range = numeric.range();
        Quantity quantity = range == null ? null : range.quantity(position.point()[numeric.variable()]);
        Node value;
        if (quantity == null) {
            value = opened.entries().getOrDefault(opened.has("value") ? "value" : "min", opened);
        } else if (quantity.unit().symbol().isEmpty()) {
            value = new Node.Real(quantity.number(), Node.NO_LINE);
        } else {
            value = text(quantity.toString());
        }
        Map<String, Node> entries = new LinkedHashMap<>(Map.of("value", value));
        for (String name : List.of("tolerance", "distribution")) {
            Node kept = opened.get(name);
            if (kept != null) {
                entries.put(name, kept);
            }
        }
        return entries.size() == 1 ? value : new Node.Table(entries, Node.NO_LINE);
    }

    private static Node text(String value) {
        return new Node.Text(value, Node.NO_LINE);
    }
}
