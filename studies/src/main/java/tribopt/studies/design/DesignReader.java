package tribopt.studies.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Dimension;
import tribopt.studies.model.Attachment;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.model.Usage;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.toml.TomlWriter;
import tribopt.studies.units.Measure;

/**
 * Checks {@code [parameters]}, and {@code [design]} against a model's keys. Variables are numbered by the parameters'
 * names and then in the order of the declaration, so the order of a file's lines changes nothing.
 * Each method returns null after a complaint.
 */
final class DesignReader {
    private static final int MOST_OPTIONS = 1000;
    private static final int MOST_PARAMETERS = 1000;

    private final Key declaration;
    private final Complaints complaints;
    private final Design.Options options;
    private final Openings openings = new Openings();
    private final NumberReader numbers;
    private final CellsReader cells;
    private final RuleChecker rules;
    private final List<String> parameterNames = new ArrayList<>();

    DesignReader(Key declaration, Complaints complaints, Design.Options options) {
        this.declaration = declaration;
        this.complaints = complaints;
        this.options = options;
        numbers = new NumberReader(complaints, openings, options);
        cells = new CellsReader(complaints, openings);
        rules = new RuleChecker(complaints, openings);
    }

    Optional<Design> read(Node node, Node.Table parameterTable) {
        try {
            Setting.Table parameters = parameters(parameterTable);
            Setting root = setting(node, "", declaration.form());
            if (root == null || parameters == null) {
                return Optional.empty();
            }
            Design design = new Design(root, parameters, openings);
            rules.checkPostponed(design);
            return Optional.of(design);
        } catch (BadInputException pastALimit) {
            pastALimit.faults().forEach(reason -> complaints.refuse(node, "design", reason));
            return Optional.empty();
        }
    }

    /** Each parameter becomes a key of the measure in which it is written. */
    private Setting.@Nullable Table parameters(Node.Table table) {
        if (table.entries().size() > MOST_PARAMETERS) {
            complaints.refuse(
                    table, "parameters", "a study may have at most " + Wording.count(MOST_PARAMETERS, "parameter"));
            return null;
        }
        parameterNames.addAll(table.entries().keySet());
        List<Key> keys = new ArrayList<>();
        List<Setting> settings = new ArrayList<>();
        new TreeMap<>(table.entries()).forEach((name, node) -> {
            Measure measure = complaints.definition(name, node, false);
            Key key = measure == null ? null : Key.number(name, measure, Bounds.ANY, "a parameter");
            Setting setting = key == null ? null : setting(node, name, key.form());
            if (key != null && setting != null) {
                keys.add(key);
                settings.add(setting);
            }
        });
        return keys.size() < table.entries().size()
                ? null
                : new Setting.Table(table, List.copyOf(keys), List.copyOf(settings), false);
    }

    private @Nullable Setting setting(Node node, String path, Form form) {
        if (complaints.isFull()) {
            return null;
        }
        if (node instanceof Node.Table table && table.has("choices")) {
            return choice(table, path, form);
        }
        if (form instanceof Form.Numeric numeric) {
            return numbers.read(node, path, numeric);
        }
        if (form instanceof Form.Word word) {
            String text = complaints.word(node, path, word.options());
            return text == null ? null : new Setting.Word(new Node.Text(text, node.line()), text);
        }
        if (form instanceof Form.Series series) {
            return !series.sphere().isEmpty() && node instanceof Node.Table table && LoopsReader.isFree(table)
                    ? new LoopsReader(complaints, openings).read(table, path, series.sphere())
                    : series(node, path, series);
        }
        if (form instanceof Form.Cells grid) {
            return cells.read(node, path, grid.most());
        }
        if (form instanceof Form.File file) {
            String name = complaints.word(node, path, List.of());
            Attachment attachment = name == null
                    ? null
                    : complaints.attempt(node, path, () -> options.files().apply(name, file.mostMegabytes()));
            return attachment == null ? null : new Setting.File(node, attachment);
        }
        if (node instanceof Node.Array && !path.isEmpty()) {
            complaints.refuse(node, path, "expected a table, not a list; to search several, list them as its choices");
            return null;
        }
        Node.Table table = complaints.table(node, path.isEmpty() ? "design" : path);
        return table == null ? null : table(table, path, (Form.Table) form);
    }

    private @Nullable Setting series(Node node, String path, Form.Series form) {
        boolean loneTable = node instanceof Node.Table && form.item() instanceof Form.Table;
        List<Node> items = node instanceof Node.Array array ? array.items() : loneTable ? List.of(node) : null;
        if (node instanceof Node.Table table && form.item() instanceof Form.Word) {
            items = pairs(table);
        }
        if (items == null || items.size() < form.fewest() || items.size() > form.most()) {
            String count = form.fewest() == form.most()
                    ? Wording.count(form.most(), "value")
                    : form.fewest() + " to " + Wording.count(form.most(), "value");
            String found = items == null ? node.describe() : Wording.whole(items.size());
            complaints.refuse(node, path, "expected a list of " + count + ", not " + found);
            return null;
        }
        List<Setting> settings = new ArrayList<>();
        for (int index = 0; index < items.size(); index++) {
            Optional.ofNullable(setting(items.get(index), path + "." + index, form.item()))
                    .ifPresent(settings::add);
        }
        return settings.size() < items.size() ? null : new Setting.Series(node, List.copyOf(settings));
    }

    /** {@code { time = "s" }} is another way to write {@code ["time = s"]}. */
    private static List<Node> pairs(Node.Table table) {
        List<Node> pairs = new ArrayList<>();
        table.entries()
                .forEach((name, node) -> pairs.add(new Node.Text(
                        name + " = " + (node instanceof Node.Text text ? text.value() : TomlWriter.inline(node)),
                        node.line())));
        return pairs;
    }

    private @Nullable Setting choice(Node.Table table, String path, Form form) {
        table.entries().forEach((name, node) -> {
            if (!name.equals("choices")) {
                complaints.refuse(node, Complaints.join(path, name), "cannot stand beside choices; put it in each one");
            }
        });
        List<Node> items = table.get("choices") instanceof Node.Array array ? array.items() : List.of();
        if (items.isEmpty() || items.size() > MOST_OPTIONS) {
            complaints.refuse(
                    table, Complaints.join(path, "choices"), "expected a list of 1 to " + MOST_OPTIONS + " options");
            return null;
        }
        Dimension.Condition outer = openings.condition;
        Dimension dimension = new Dimension.Choice(items.size(), form instanceof Form.Table, outer);
        double start = items.size() == 1 ? 0 : Double.NaN;
        String name = path.isEmpty() ? "design" : path;
        int index = openings.add(new Variable(name, table.line(), dimension, null, List.of(), start));
        List<Setting> settings = new ArrayList<>();
        for (int option = 0; option < items.size(); option++) {
            openings.condition = new Dimension.Condition(index, option);
            Optional.ofNullable(setting(items.get(option), path, form)).ifPresent(settings::add);
        }
        openings.condition = outer;
        if (settings.size() < items.size()) {
            return null;
        }
        openings.replace(index, new Variable(name, table.line(), dimension, null, labels(settings), start));
        return new Setting.Choice(table, index, List.copyOf(settings));
    }

    /** A table goes by its kind, and by its place in the list too where that is not enough. */
    private static List<String> labels(List<Setting> settings) {
        List<String> plain = settings.stream().map(DesignReader::label).toList();
        boolean distinct = new HashSet<>(plain).size() == plain.size();
        return IntStream.range(0, plain.size())
                .mapToObj(index -> distinct ? plain.get(index) : plain.get(index) + " " + (index + 1))
                .toList();
    }

    private static String label(Setting setting) {
        if (setting instanceof Setting.Word word) {
            return word.text();
        }
        if (setting instanceof Setting.Table) {
            return setting.inner().stream()
                    .filter(Setting.Word.class::isInstance)
                    .map(DesignReader::label)
                    .findFirst()
                    .orElse("option");
        }
        return setting.node() instanceof Node.Text text
                ? text.value()
                : Wording.shorten(TomlWriter.inline(setting.node()));
    }

    private @Nullable Setting table(Node.Table table, String path, Form.Table form) {
        int before = complaints.count();
        List<String> known = new ArrayList<>(form.keys().stream().map(Key::name).toList());
        if (path.isEmpty()) {
            // --set takes a misspelt parameter for a key of the design.
            parameterNames.stream().filter(name -> !table.has(name)).forEach(known::add);
        }
        complaints.refuseUnknownKeys(table, path, known, name -> declaration.sectionsWith(name, "design"));
        List<Key> keys = new ArrayList<>();
        List<Setting> settings = new ArrayList<>();
        Setting.Table soFar = new Setting.Table(table, keys, settings, false);
        for (Key key : form.keys()) {
            Node node = table.get(key.name());
            String keyPath = Complaints.join(path, key.name());
            Optional<Boolean> applies = mayHold(key.usage(), table, soFar);
            if (node == null) {
                if (applies.orElse(false) && isRequired(key, table, soFar)) {
                    String example = key.example().isEmpty() || key.example().startsWith("{ min")
                            ? ""
                            : ", as in " + key.name() + " = " + key.example();
                    complaints.refuse(table, keyPath, "missing; give " + key.meaning() + example);
                }
            } else if (key.usage() != null && !applies.orElse(true)) {
                complaints.refuse(node, keyPath, "is used only " + key.usage().describe() + "; remove it");
            } else {
                Setting setting = underItsCondition(key, node, keyPath, soFar);
                if (setting != null) {
                    keys.add(key);
                    settings.add(setting);
                }
            }
        }
        boolean isFixed = settings.stream().allMatch(Setting::isFixed);
        Setting.Table read = new Setting.Table(table, List.copyOf(keys), List.copyOf(settings), isFixed);
        if (complaints.count() == before
                && !complaints.isFull()
                && !form.rules().isEmpty()) {
            rules.check(form.rules(), read, path);
        }
        return complaints.count() == before ? read : null;
    }

    /** The variables of a key that just one option of a chosen word uses are idle under the others. */
    private @Nullable Setting underItsCondition(Key key, Node node, String path, Setting.Table soFar) {
        Dimension.Condition outer = openings.condition;
        Usage usage = key.usage();
        if (usage != null && soFar.get(usage.other()) instanceof Setting.Choice choice) {
            int[] users = IntStream.range(0, choice.inner().size())
                    .filter(option -> words(choice.inner().get(option)).stream().anyMatch(usage.options()::contains))
                    .toArray();
            if (users.length == 1) {
                openings.condition = new Dimension.Condition(choice.variable(), users[0]);
            }
        }
        Setting setting = setting(node, path, key.form());
        openings.condition = outer;
        return setting;
    }

    private static boolean isRequired(Key key, Node.Table table, Setting.Table soFar) {
        return !key.isOptional()
                || (key.requirement() != null
                        && mayHold(key.requirement(), table, soFar).orElse(false));
    }

    /** Whether some design meets the usage; empty where the key that would decide is itself at fault. */
    private static Optional<Boolean> mayHold(@Nullable Usage usage, Node.Table table, Setting.Table soFar) {
        if (usage == null) {
            return Optional.of(true);
        }
        boolean given = table.has(usage.other().name());
        if (usage.options().isEmpty()) {
            return Optional.of(given == usage.whenGiven());
        }
        Setting decider = soFar.get(usage.other());
        if (decider != null) {
            return Optional.of(words(decider).stream().anyMatch(usage.options()::contains));
        }
        return given
                ? Optional.empty()
                : Optional.ofNullable(usage.other().fallback()).map(usage.options()::contains);
    }

    private static List<String> words(Setting setting) {
        return setting instanceof Setting.Word word
                ? List.of(word.text())
                : setting.inner().stream()
                        .flatMap(inner -> words(inner).stream())
                        .toList();
    }
}
