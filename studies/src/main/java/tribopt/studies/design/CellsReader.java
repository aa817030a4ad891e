package tribopt.studies.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Dimension;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;

/** Reads a grid's cells: drawn as rows, or left free. Each method returns null after a complaint. */
final class CellsReader {
    private static final int MOST_FREE_CELLS = 10_000;

    private final Complaints complaints;
    private final Openings openings;

    CellsReader(Complaints complaints, Openings openings) {
        this.complaints = complaints;
        this.openings = openings;
    }

    @Nullable
    Setting read(Node node, String path, int most) {
        int before = complaints.count();
        Setting cells = null;
        if (node instanceof Node.Table table) {
            cells = free(table, path);
        } else if (node instanceof Node.Array array && !array.items().isEmpty()) {
            cells = drawn(array, path, most);
        } else {
            complaints.refuse(
                    node, path, "expected rows such as [\"##..\", \"#..#\"], or { bands = 12, sectors = 24 }");
        }
        return complaints.count() == before ? cells : null;
    }

    private Setting drawn(Node.Array array, String path, int most) {
        List<String> rows = new ArrayList<>();
        for (Node item : array.items()) {
            String row = item instanceof Node.Text text ? text.value().strip() : "";
            if (!row.matches("[#.]++")) {
                complaints.refuse(
                        item, path + "." + rows.size(), "a row holds # (insert) and . (empty), not " + item.describe());
            }
            rows.add(row);
        }
        long count = rows.stream().mapToLong(String::length).sum();
        if (count > most) {
            complaints.refuse(
                    array, path, Wording.count(count, "cell") + " are past the limit of " + Wording.whole(most));
        }
        return new Setting.Cells(array, List.copyOf(rows), Setting.FIXED);
    }

    private @Nullable Setting free(Node.Table table, String path) {
        complaints.refuseUnknownKeys(table, path, List.of("bands", "sectors", "mirror"));
        if (!table.has("bands") || !table.has("sectors")) {
            complaints.refuse(table, path, "free cells need both bands and sectors");
            return null;
        }
        int bands = (int) complaints.whole(table, path, "bands", 1, MOST_FREE_CELLS, 1);
        int sectors = (int) complaints.whole(table, path, "sectors", 1, MOST_FREE_CELLS, 2);
        if (bands * sectors > MOST_FREE_CELLS) {
            complaints.refuse(
                    table,
                    path,
                    Wording.count((long) bands * sectors, "free cell") + " are past the limit of "
                            + Wording.whole(MOST_FREE_CELLS));
            return null;
        }
        List<String> axes = mirrors(table, path, complaints);
        if (axes.contains("x") && sectors % 2 != 0) {
            complaints.refuse(
                    table.entries().getOrDefault("mirror", table),
                    path + ".mirror",
                    "symmetry in x needs an even number of sectors");
        }
        Dimension cells =
                new Dimension.Cells(bands, sectors, axes.contains("x"), axes.contains("y"), openings.condition);
        int index = openings.add(new Variable(path, table.line(), cells, null, List.of(), Double.NaN));
        return new Setting.Cells(table, List.of(), index);
    }

    /** The axes that a table's {@code mirror} names. */
    static List<String> mirrors(Node.Table table, String path, Complaints complaints) {
        Node mirror = table.get("mirror");
        List<String> axes = new ArrayList<>();
        if (mirror != null) {
            for (Node axis : mirror instanceof Node.Array array ? array.items() : List.of(mirror)) {
                Optional.ofNullable(complaints.word(axis, path + ".mirror", List.of("x", "y")))
                        .ifPresent(axes::add);
            }
        }
        return axes;
    }
}
