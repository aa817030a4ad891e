package tribopt.studies.batch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tribopt.studies.design.Field;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.model.Output;
import tribopt.studies.study.Study;
import tribopt.studies.table.rows.CellNumber;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Unit;

/** The first row of a table of designs: what each column sets. */
record Header(List<Column> columns) {
    private static final Pattern WITH_UNIT = Pattern.compile("(?s)(.*?)\\s*+(?:\\[(?!\\d+])([^\\[\\]]*+)]|\\((.*)\\))");
    private static final List<String> LABELS = List.of(
            "id",
            "number",
            "name",
            "label",
            "note",
            "notes",
            "remark",
            "remarks",
            "comment",
            "comments",
            "eval_id",
            "interface");

    enum Role {
        /** It sets a key or a parameter. */
        VALUE,
        /** It is passed through. */
        LABEL,
        /** It holds a result, as a table from {@code export} does, which is worked out anew. */
        RESULT
    }

    /**
     * One column.
     *
     * @param unit empty where the heading has none
     * @param isText whether its cells stay text even if they look like numbers
     */
    record Column(String heading, String path, String unit, Role role, boolean isText) {}

    /** Throws {@link BadInputException} with all the faults found, each after {@code place}. */
    static Header of(List<String> cells, Study study, String place) {
        List<Column> columns = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        Set<String> paths = new HashSet<>();
        List<String> names = cells.stream().map(cell -> split(cell).get(0)).toList();
        for (int index = 0; index < cells.size(); index++) {
            try {
                Column column = column(cells.get(index), names, study);
                if (column.role == Role.VALUE && !paths.add(column.path)) {
                    throw new BadInputException("an earlier column sets it too; keep one");
                }
                columns.add(column);
            } catch (BadInputException refusal) {
                faults.add(place + "column " + (index + 1) + ", " + Wording.quote(cells.get(index)) + ": "
                        + refusal.faults().get(0));
            }
        }
        if (faults.isEmpty() && paths.isEmpty()) {
            faults.add(place + "no column names a key or a parameter of the study");
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults.subList(0, Math.min(faults.size(), 20)));
        }
        return new Header(columns);
    }

    /** The study's outputs, and those that the keys of this table turn on. */
    List<Output> outputs(Study study) {
        List<Output> outputs = new ArrayList<>();
        study.outputs().forEach(output -> outputs.add(Objects.requireNonNull(output.output())));
        for (Output output : study.model().outputs()) {
            boolean isNew = outputs.stream().noneMatch(other -> other.name().equals(output.name()));
            if (isNew
                    && output.needs().stream().anyMatch(this::turnsOn)
                    && output.needs().stream()
                            .allMatch(path ->
                                    turnsOn(path) || study.design().field(path).exists())) {
                outputs.add(output);
            }
        }
        return outputs;
    }

    /** A need may name a word after its path, which some row may then give. */
    private boolean turnsOn(String need) {
        return sets(need.split(" = ", 2)[0]);
    }

    private boolean sets(String path) {
        return columns.stream()
                .anyMatch(column -> column.role == Role.VALUE && (column.path + ".").startsWith(path + "."));
    }

    private static Column column(String heading, List<String> names, Study study) {
        String name = split(heading).get(0);
        String unit = split(heading).get(1);
        String written = name.replaceFirst("^(design|parameters)\\.", "").replaceAll("\\[(\\d+)]", ".$1");
        if (study.design().field(written).isParameter()) {
            return new Column(heading, written, unit, Role.VALUE, false);
        }
        String path = written.toLowerCase(Locale.ROOT).replace(' ', '_');
        if (study.design().field(path).isParameter()) {
            return new Column(heading, path, unit, Role.VALUE, false);
        }
        boolean isKey =
                study.model().design().innerKeys().stream().anyMatch(key -> (path + ".").startsWith(key.name() + "."));
        boolean isResult = List.of("status", "cause").contains(name)
                || study.outputs().stream()
                        .anyMatch(output -> output.name().equals(name.replaceFirst("^outputs\\.", "")));
        // In an export, a key that has the name of an output is called design.NAME.
        if (isResult && (!isKey || names.contains("design." + name) || names.contains("status"))) {
            return new Column(heading, name, unit, Role.RESULT, true);
        }
        if (!isKey && (name.isEmpty() || LABELS.contains(name.toLowerCase(Locale.ROOT)))) {
            return new Column(heading, name, unit, Role.LABEL, true);
        }
        Form form = formOf(path, study);
        if (form instanceof Form.Numeric numeric && !unit.isEmpty()) {
            Unit.parse(unit, numeric.measure());
        }
        return new Column(heading, path, unit, Role.VALUE, !(form instanceof Form.Numeric));
    }

    private static Form formOf(String path, Study study) {
        if (CellNumber.parse(path) != null) {
            throw new BadInputException("the first row must name the columns, as in clearance [um]");
        }
        Form form = study.model().design().form();
        List<String> others =
                study.design().parameterFields().stream().map(Field::name).toList();
        for (String step : path.split("\\.", -1)) {
            boolean isPlace = form instanceof Form.Series && step.matches("\\d{1,6}");
            form = form instanceof Form.Series series ? series.item() : form;
            if (!isPlace) {
                List<Key> keys = form instanceof Form.Table table ? table.keys() : List.of();
                List<String> known = Stream.concat(keys.stream().map(Key::name), others.stream())
                        .toList();
                form = keys.stream()
                        .filter(key -> key.name().equals(step))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException("unknown key " + Wording.quote(step)
                                + (known.isEmpty() ? "" : "; " + Wording.suggest(step, known))))
                        .form();
            }
            others = List.of();
        }
        return form;
    }

    /** The name and the unit. */
    private static List<String> split(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        if (heading.length() > 500 || !parts.matches()) {
            return List.of(heading, "");
        }
        String unit = Objects.requireNonNullElse(parts.group(2), parts.group(3)).strip();
        return List.of(parts.group(1), unit.equals("-") ? "" : unit);
    }
}
