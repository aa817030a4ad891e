package tribopt.studies.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Dimension;
import tribopt.studies.outline.CuttingRules;
import tribopt.studies.outline.Family;
import tribopt.studies.outline.Loop;
import tribopt.studies.outline.OutlineEncoding;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Quantity;

/** Reads the rules of loops that are left free, and opens the variables that stand for them. */
final class LoopsReader {
    private static final String EXAMPLE = "{ to = \"84 deg\", pieces = 6, min_width = \"4 mm\", min_gap = \"2 mm\" }";
    private static final List<String> NEEDED = List.of("to", "pieces", "min_width", "min_gap");
    private static final int MOST_PIECES = 1000;

    private final Complaints complaints;
    private final Openings openings;

    LoopsReader(Complaints complaints, Openings openings) {
        this.complaints = complaints;
        this.openings = openings;
    }

    /** Whether a table gives rules, and is not one loop by itself. */
    static boolean isFree(Node.Table table) {
        return !table.has("polar") && !table.has("azimuth");
    }

    /** One design's loops, as a study lists them. */
    static Node listed(List<Loop> loops) {
        List<Node> tables = new ArrayList<>();
        for (Loop loop : loops) {
            Map<String, Node> entries = new LinkedHashMap<>();
            entries.put("polar", degrees(loop.size(), loop::polarDegrees));
            entries.put("azimuth", degrees(loop.size(), loop::azimuthDegrees));
            tables.add(new Node.Table(entries, Node.NO_LINE));
        }
        return new Node.Array(tables, Node.NO_LINE);
    }

    private static Node degrees(int count, IntToDoubleFunction angles) {
        List<Node> items = IntStream.range(0, count)
                .<Node>mapToObj(
                        corner -> new Node.Text(Numbers.exact(angles.applyAsDouble(corner)) + " deg", Node.NO_LINE))
                .toList();
        return new Node.Array(items, Node.NO_LINE);
    }

    /** Null after a complaint. {@code radius} is the path of the sphere's. */
    @Nullable
    Setting read(Node.Table table, String path, String radius) {
        int before = complaints.count();
        complaints.refuseUnknownKeys(table, path, List.of("to", "pieces", "min_width", "min_gap", "mirror"));
        NEEDED.stream()
                .filter(key -> !table.has(key))
                .forEach(key ->
                        complaints.refuse(table, path + "." + key, "missing; a free outline is written as " + EXAMPLE));
        double to = size(table, path, "to", Measure.ANGLE);
        if (to > CuttingRules.FARTHEST + 1e-9) {
            complaints.refuse(
                    table.entries().getOrDefault("to", table),
                    path + ".to",
                    "a free outline reaches " + Measure.ANGLE.usualUnit().show(CuttingRules.FARTHEST) + " at most");
        }
        List<String> mirrors = CellsReader.mirrors(table, path, complaints);
        CuttingRules rules = new CuttingRules(
                to,
                (int) complaints.whole(table, path, "pieces", 1, MOST_PIECES, 1),
                size(table, path, "min_width", Measure.LENGTH),
                size(table, path, "min_gap", Measure.LENGTH),
                mirrors.contains("x"),
                mirrors.contains("y"));
        if (complaints.count() > before) {
            return null;
        }
        OutlineEncoding encoding =
                new OutlineEncoding(rules, openings.variables().size(), openings.condition);
        for (Dimension dimension : encoding.dimensions()) {
            boolean isFamily = dimension instanceof Dimension.Choice;
            String name = isFamily ? path : path + "." + Setting.Shape.NAME;
            openings.add(new Variable(
                    name, table.line(), dimension, null, isFamily ? Family.labels() : List.of(), Double.NaN));
        }
        Setting.FreeLoops loops = new Setting.FreeLoops(table, encoding, radius);
        openings.addOutline(loops);
        return loops;
    }

    /** Above zero for an angle, and not below it for a length. */
    private double size(Node.Table table, String path, String key, Measure measure) {
        Node node = table.get(key);
        Quantity quantity = node == null ? null : complaints.quantity(node, path + "." + key, measure);
        if (node == null || quantity == null) {
            return 0;
        }
        if (measure.equals(Measure.ANGLE) ? quantity.si() <= 0 : quantity.si() < 0) {
            complaints.refuse(
                    node,
                    path + "." + key,
                    (measure.equals(Measure.ANGLE) ? "must be above 0: " : "must not be negative: ") + quantity);
        }
        return quantity.si();
    }
}
