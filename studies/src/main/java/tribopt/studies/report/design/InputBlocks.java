package tribopt.studies.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.studies.design.Field;
import tribopt.studies.design.Variable;
import tribopt.studies.model.Attachment;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.model.Usage;
import tribopt.studies.model.Values;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Cell;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/**
 * The goal and every input of a study as the program understood them, with the defaults that it filled in.
 *
 * @param isShown whether the page is about that point; if not, variables are given by their ranges alone
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record InputBlocks(Study study, double[] point, boolean isShown) {
    private static final int MOST_TABLES_OF_A_LIST = 6;
    private static final int MOST_ITEMS = 12;
    private static final int LONGEST_TEXT = 300;

    public Block block() {
        List<Block> tables = new ArrayList<>();
        addGoal(tables);
        addTable("design", "", study.model().design(), study.design().at(point), tables);
        return new Block.Columns(tables);
    }

    private void addGoal(List<Block> tables) {
        Goal goal = study.goal();
        List<List<Cell>> rows = new ArrayList<>();
        goal.objectives()
                .forEach(objective -> rows.add(List.of(
                        Cell.key(objective.subject().name()),
                        Cell.text(objective.isMaximized() ? "maximize" : "minimize"))));
        goal.limits()
                .forEach(limit -> rows.add(List.of(
                        Cell.key(limit.subject().name()),
                        Cell.text((limit.isUpper() ? "at most " : "at least ")
                                + quantity(
                                        limit.bound(),
                                        limit.written().unit(),
                                        limit.subject().unit())))));
        if (goal.requiredYield() > 0) {
            rows.add(List.of(Cell.key("yield"), Cell.text("at least " + Numbers.percent(goal.requiredYield(), 6))));
        }
        add("goal", rows, tables.size(), tables);
    }

    /** Its own values make one table, and each table within it follows as another. */
    private void addTable(String title, String prefix, Key table, Values values, List<Block> tables) {
        int place = tables.size();
        List<List<Cell>> rows = new ArrayList<>();
        for (Key key : table.innerKeys()) {
            String path = prefix + key.name();
            Cell name = Cell.key(key.name()).with(key.meaning());
            if (!values.has(key)) {
                if (key.fallback() != null && applies(key.usage(), values)) {
                    rows.add(List.of(name, Cell.text(fallback(key)).with("the default")));
                }
            } else if (key.form() instanceof Form.Table) {
                addTable(path, path + ".", key, values.table(key), tables);
            } else if (!key.innerKeys().isEmpty()) {
                int size = values.size(key);
                for (int index = 0; index < Math.min(size, MOST_TABLES_OF_A_LIST); index++) {
                    addTable(path + "." + index, path + "." + index + ".", key, values.tableAt(key, index), tables);
                }
                if (size > MOST_TABLES_OF_A_LIST) {
                    rows.add(List.of(
                            name,
                            Cell.text(Wording.whole(size) + " in all")
                                    .with("the first " + MOST_TABLES_OF_A_LIST + " are listed")));
                }
            } else {
                rows.add(List.of(name, value(key, path, values)));
            }
        }
        add(title, rows, place, tables);
    }

    private static void add(String title, List<List<Cell>> rows, int place, List<Block> tables) {
        if (!rows.isEmpty()) {
            tables.add(place, new Block.Table("[" + title + "]", List.of(), rows, "", false));
        }
    }

    private Cell value(Key key, String path, Values values) {
        if (key.form() instanceof Form.Series series) {
            int size = values.size(key);
            String items = IntStream.range(0, Math.min(size, MOST_ITEMS))
                    .mapToObj(index -> series.item() instanceof Form.Numeric
                            ? number(path + "." + index)
                            : values.wordAt(key, index))
                    .collect(Collectors.joining(", "));
            return Cell.text(Phrases.cut(items, LONGEST_TEXT)
                    + (size > MOST_ITEMS ? ", … (" + Wording.whole(size) + " in all)" : ""));
        }
        if (key.form() instanceof Form.Cells) {
            List<String> cells = values.cells(key);
            return Cell.text(Wording.count(cells.size(), "band") + " of "
                            + Wording.count(cells.get(0).length(), "cell"))
                    .with(origin(path));
        }
        if (key.form() instanceof Form.File) {
            return Cell.text(values.file(key).name());
        }
        String text = key.form() instanceof Form.Numeric
                ? number(path)
                : key.form() instanceof Form.Word ? Phrases.cut(values.word(key), LONGEST_TEXT) : "as drawn";
        return Cell.text(text).with(origin(path));
    }

    private String number(String path) {
        Field field = study.design().field(path);
        return !isShown && variable(path).isPresent()
                ? "varies"
                : quantity(field.number(point), field.unit(), field.measure().usualUnit());
    }

    /** The range or the options of a variable, and the tolerance of a value; empty for a plain constant. */
    private String origin(String path) {
        List<String> remarks = new ArrayList<>();
        variable(path)
                .ifPresent(variable -> remarks.add(
                        variable.range() != null
                                ? "from " + variable.range()
                                : variable.labels().isEmpty()
                                        ? "free"
                                        : "one of " + Phrases.cut(String.join(", ", variable.labels()), LONGEST_TEXT)));
        if (written(study.design().filledIn(point, Attachment::name), path) instanceof Node.Table table
                && table.get("tolerance") instanceof Node.Text tolerance) {
            remarks.add("± " + tolerance.value());
        }
        return String.join("; ", remarks);
    }

    private static @Nullable Node written(Node root, String path) {
        Node node = root;
        for (String step : path.split("\\.", -1)) {
            node = node instanceof Node.Table table
                    ? table.get(step)
                    : node instanceof Node.Array array ? array.items().get(Integer.parseInt(step)) : null;
        }
        return node;
    }

    private Optional<Variable> variable(String path) {
        List<Variable> variables = study.design().variables();
        return IntStream.range(0, variables.size())
                .filter(index -> variables.get(index).name().equals(path)
                        && study.design().space().isActive(point, index))
                .mapToObj(variables::get)
                .findFirst();
    }

    /** In the user's unit, and in the usual one too where that takes more than moving the point: "6744 lbf = 30 kN". */
    private static String quantity(double si, Unit written, Unit usual) {
        double decades =
                Math.log10(written.difference().toSi(1) / usual.difference().toSi(1));
        boolean isDecimal = Math.abs(decades - Math.rint(decades)) < 1e-9 && written.zero() == usual.zero();
        return DesignBlocks.unbroken(written.show(si, 6))
                + (isDecimal || si == 0 ? "" : " = " + DesignBlocks.unbroken(usual.show(si)));
    }

    private static String fallback(Key key) {
        return key.fallback() instanceof Double si && key.form() instanceof Form.Numeric number
                ? number.measure().usualUnit().show(si)
                : String.valueOf(key.fallback());
    }

    private static boolean applies(@Nullable Usage usage, Values values) {
        if (usage == null) {
            return true;
        }
        return usage.options().isEmpty()
                ? values.has(usage.other()) == usage.whenGiven()
                : usage.options().contains(values.word(usage.other()));
    }
}
