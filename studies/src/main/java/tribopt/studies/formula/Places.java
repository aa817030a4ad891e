package tribopt.studies.formula;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tribopt.studies.toml.Node;

/** Where each value stands in a study's TOML, and what the tables that open a number hold. */
final class Places {
    /** @param path dotted, from the top of the file and without the steps into choices */
    private record Place(Node parent, String path) {}

    private final Node.Table document;
    private final IdentityHashMap<Node, Place> places = new IdentityHashMap<>();
    private final Set<String> paths = new LinkedHashSet<>();

    Places(Node.Table document) {
        this.document = document;
        document.entries().forEach((name, node) -> index(node, document, name));
    }

    /** The values that give a number its dimension: itself, its options, or the ends of its range. */
    static List<Node> values(Node number) {
        return KeyPath.options(number).stream()
                .flatMap(option -> option instanceof Node.Table table
                        ? Stream.of("value", "min", "max").map(table::get).filter(Objects::nonNull)
                        : Stream.of(option))
                .toList();
    }

    /** Whether the number is a choice or a range, or scatters. */
    static boolean isOpen(Node number) {
        return number instanceof Node.Table table && (!table.has("value") || table.has("tolerance"));
    }

    static boolean isContinuous(Node number) {
        return KeyPath.options(number).stream()
                .anyMatch(option -> option instanceof Node.Table table
                        && (table.has("tolerance") || (table.has("min") && !table.has("step"))));
    }

    @Nullable
    Node section(String name) {
        return document.get(name);
    }

    @Nullable
    Node definition(String section, String name) {
        return document.get(section) instanceof Node.Table table ? table.get(name) : null;
    }

    /** Whether a formula there is worked out after the model, and so may use outputs. */
    boolean isAfterSolving(Node node) {
        return pathOf(node).startsWith("outputs.") || pathOf(node).startsWith("goal.");
    }

    @SuppressWarnings("ReferenceEquality") // Equal values may stand in different places.
    boolean isWithin(Node node, Node outer) {
        for (Place place = places.get(node); place != null; place = places.get(place.parent)) {
            if (place.parent == outer) {
                return true;
            }
        }
        return false;
    }

    /** The name by which a formula would use that value. */
    String nameOf(Node node) {
        return withoutSection(pathOf(node)).replaceFirst("\\.value$", "");
    }

    /** The names of all that the design, the parameters and perhaps the outputs hold, numbers or not. */
    List<String> numberNames(boolean withOutputs) {
        return paths.stream()
                .filter(path -> path.matches(
                        withOutputs ? "(?s)(design|parameters|outputs)\\..*" : "(?s)(design|parameters)\\..*"))
                .limit(5000)
                .map(Places::withoutSection)
                .toList();
    }

    private static String withoutSection(String path) {
        return path.substring(path.indexOf('.') + 1);
    }

    private String pathOf(Node node) {
        Place place = places.get(node);
        return place == null ? "" : place.path;
    }

    private void index(Node node, Node parent, String path) {
        places.put(node, new Place(parent, path));
        paths.add(path);
        if (node instanceof Node.Table table) {
            table.entries().forEach((name, inner) -> {
                if (name.equals("choices") && inner instanceof Node.Array options) {
                    options.items().forEach(option -> index(option, table, path));
                } else {
                    index(inner, table, path + "." + name);
                }
            });
        } else if (node instanceof Node.Array array) {
            for (int item = 0; item < array.items().size(); item++) {
                index(array.items().get(item), array, path + "." + item);
            }
        }
    }
}
