package tribopt.studies.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
import tribopt.studies.toml.TomlWriter;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** The goal and every input of a study as the program understood them, with the defaults that it filled in. */
public final class InputBlocks {
    private static final int MOST_TABLES_OF_A_LIST = 6;
    private static final int MOST_PARAMETERS = 100;
    private static final int MOST_ITEMS = 12;
    private static final int LONGEST_TEXT = 300;

    private final Study study;
    private final double[] point;
    private final boolean isShown;
    private final Node filled;

    /** Unless the page {@code isShown} about that point, what varies is given by its range or formula alone. */
    public InputBlocks(Study study, double[] point, boolean isShown) {
        this.study = study;
        this.point = point.clone();
        this.isShown = isShown;
        filled = study.design().filledIn(point, Attachment::name);
    }

    public Block block() {
        List<Block> tables = new ArrayList<>();
        addGoal(tables);
        addParameters(tables);
        addTable("design", "", study.model().design(), study.design().at(point), tables);
        return new Block.Columns(tables);
    }

    private void addParameters(List<Block> tables) {
        List<List<Cell>> rows = new ArrayList<>();
        Node parameters = study.design().parametersFilledIn(point);
        List<Field> fields = study.design().parameterFields();
        for (Field field : fields.subList(0, Math.min(fields.size(), MOST_PARAMETERS))) {
            rows.add(List.of(
                    Cell.key(field.name()),
                    Cell.text(field.isNumber() ? number(field.name()) : String.valueOf(field.text(point)))
                            .with(origin(parameters, field.name()))));
        }
        if (fields.size() > MOST_PARAMETERS) {
            rows.add(List.of(Cell.key("…"), Cell.text(Wording.whole(fields.size()) + " in all")));
        }
        add("parameters", rows, tables.size(), tables);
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
            } else if (key.form() instanceof Form.Series series
                    && !series.sphere().isEmpty()) {
                rows.add(List.of(name, loops(key, path, values)));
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
                            + (size > MOST_ITEMS ? ", … (" + Wording.whole(size) + " in all)" : ""))
                    .with(Phrases.cut(
                            IntStream.range(0, Math.min(size, MOST_ITEMS))
                                    .mapToObj(index -> origin(filled, path + "." + index))
                                    .filter(remark -> !remark.isEmpty())
                                    .collect(Collectors.joining("; ")),
                            LONGEST_TEXT));
        }
        if (key.form() instanceof Form.Cells) {
            List<String> cells = values.cells(key);
            return Cell.text(Wording.count(cells.size(), "band") + " of "
                            + Wording.count(cells.get(0).length(), "cell"))
                    .with(origin(filled, path));
        }
        if (key.form() instanceof Form.File) {
            return Cell.text(values.file(key).name());
        }
        String text = key.form() instanceof Form.Numeric
                ? number(path)
                : key.form() instanceof Form.Word ? Phrases.cut(values.word(key), LONGEST_TEXT) : "as drawn";
        return Cell.text(text).with(origin(filled, path));
    }

    /** The drawings show the corners; of a free outline, the rules are what was given. */
    private Cell loops(Key key, String path, Values values) {
        if (written(study.document(), "design." + path) instanceof Node.Table rules && !rules.has("choices")) {
            return Cell.text("free")
                    .with(rules.entries().entrySet().stream()
                            .map(rule -> rule.getKey() + " "
                                    + TomlWriter.inline(rule.getValue()).replace("\"", ""))
                            .collect(Collectors.joining(", ")));
        }
        return Cell.text(Wording.count(values.size(key), "loop"));
    }

    private String number(String path) {
        Field field = study.design().field(path);
        return !isShown && !field.isFixed()
                ? "varies"
                : !Double.isFinite(field.number(point))
                        ? "none"
                        : quantity(
                                field.number(point),
                                field.unit(),
                                field.isParameter()
                                        ? field.unit()
                                        : field.measure().usualUnit());
    }

    /** The range or the options of a variable, a formula, or a tolerance; empty for a plain constant. */
    private String origin(Node root, String path) {
        List<String> remarks = new ArrayList<>();
        variable(path)
                .ifPresent(variable -> remarks.add(
                        variable.range() != null
                                ? "from " + variable.range()
                                : variable.labels().isEmpty()
                                        ? "free"
                                        : "one of " + Phrases.cut(String.join(", ", variable.labels()), LONGEST_TEXT)));
        Node node = written(root, path);
        if ((node instanceof Node.Table table ? table.get("value") : node) instanceof Node.Text text
                && text.value().strip().startsWith("=")) {
            remarks.add(Phrases.cut(text.value(), LONGEST_TEXT));
        }
        if (node instanceof Node.Table table && table.entries().containsKey("tolerance")) {
            remarks.add("± "
                    + TomlWriter.inline(Objects.requireNonNull(table.get("tolerance")))
                            .replace("\"", ""));
        }
        return String.join("; ", remarks);
    }

    private static @Nullable Node written(Node root, String path) {
        Node node = root;
        for (String step : path.split("\\.", -1)) {
            node = node instanceof Node.Table table
                    ? table.get(step)
                    : node instanceof Node.Array array
                                    && step.matches("\\d+")
                                    && Integer.parseInt(step) < array.items().size()
                            ? array.items().get(Integer.parseInt(step))
                            : null;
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
        double decades = Math.log10(
                written.difference().toSi(1) / usual.suiting(si).difference().toSi(1));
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
