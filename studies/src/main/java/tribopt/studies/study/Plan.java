package tribopt.studies.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Method;
import tribopt.studies.design.Complaints;
import tribopt.studies.design.Design;
import tribopt.studies.formula.Formula;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;

/**
 * The {@code [search]} section.
 *
 * @param evaluations the budget; {@link #UNLIMITED} where only time or the size of a sweep ends the run
 * @param seconds how long one run of the command may take; infinite for no limit
 * @param keep how many designs a search stores before it stores only the notable ones
 * @param islands 0 for the default
 * @param levels 0 for the default
 */
public record Plan(Method method, long evaluations, double seconds, long seed, long keep, int islands, int levels) {
    public static final long UNLIMITED = Long.MAX_VALUE;

    private static final long USUAL_EVALUATIONS = 20_000;
    private static final long MOST_EVALUATIONS = 1_000_000_000_000_000L;
    private static final long USUAL_KEEP = 1_000_000;
    private static final int MOST_ISLANDS = 10_000;

    public String methodName() {
        return nameOf(method);
    }

    /** How many designs are stored whether notable or not. */
    public long storedInFull() {
        return method.optimizes() ? keep : UNLIMITED;
    }

    static Plan read(Node.Table table, Complaints complaints) {
        complaints.refuseUnknownKeys(
                table, "search", List.of("method", "evaluations", "time", "seed", "keep", "islands", "levels"));
        Node node = table.get("method");
        List<String> names = Arrays.stream(Method.values()).map(Plan::nameOf).toList();
        String name = node == null ? null : complaints.word(node, "search.method", names);
        Method method = name == null ? Method.AUTO : Method.valueOf(name.toUpperCase(Locale.ROOT));
        long usual = table.has("time") || method == Method.SWEEP ? UNLIMITED : USUAL_EVALUATIONS;
        return new Plan(
                method,
                complaints.whole(table, "search", "evaluations", 1, MOST_EVALUATIONS, usual),
                seconds(table.get("time"), complaints),
                complaints.whole(table, "search", "seed", Long.MIN_VALUE, Long.MAX_VALUE, 1),
                complaints.whole(table, "search", "keep", 0, MOST_EVALUATIONS, USUAL_KEEP),
                (int) complaints.whole(table, "search", "islands", 1, MOST_ISLANDS, 0),
                (int) complaints.whole(table, "search", "levels", 2, Design.MOST_LEVELS, 0));
    }

    /** Takes "1 h 30 min" too, and "10m", which here can only be minutes. */
    private static double seconds(@Nullable Node node, Complaints complaints) {
        if (node == null) {
            return Double.POSITIVE_INFINITY;
        }
        List<Node> parts = node instanceof Node.Text text && !text.value().isBlank() && !Formula.isFormula(node)
                ? Arrays.stream(text.value().split("(?<=[dhmn])\\s?(?=\\d)", 4))
                        .map(part -> (Node) new Node.Text(part.replaceFirst("(?<=[\\d ])m$", "min"), node.line()))
                        .toList()
                : List.of(node);
        double seconds = 0;
        for (Node part : parts) {
            Quantity time = complaints.quantity(part, "search.time", Measure.TIME);
            seconds += time == null ? Double.POSITIVE_INFINITY : time.si();
        }
        if (seconds <= 0) {
            complaints.refuse(node, "search.time", "must be above zero, such as \"8 h\", not " + node.describe());
        }
        return seconds;
    }

    private static String nameOf(Method method) {
        return method.name().toLowerCase(Locale.ROOT);
    }
}
