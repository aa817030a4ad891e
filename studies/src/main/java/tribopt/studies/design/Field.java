package tribopt.studies.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Space;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/**
 * A value of the design by its dotted path, whichever option of a choice it lies in: a column of the results, or the
 * subject of a goal. It is a number, or else a text: an option's label, or rows of cells joined by slashes.
 */
public final class Field {
    private final String name;
    private final String[] steps;
    private final int[] indices;
    private final Setting root;
    private final Space space;
    private final List<Variable> variables;
    private final List<Setting> candidates = new ArrayList<>();
    private final Form.@Nullable Numeric numeric;

    Field(String name, Setting root, Space space, List<Variable> variables) {
        this.name = name;
        this.root = root;
        this.space = space;
        this.variables = variables;
        steps = name.equals("design") ? new String[0] : name.split("\\.", -1);
        indices = new int[steps.length];
        for (int depth = 0; depth < steps.length; depth++) {
            indices[depth] = steps[depth].matches("\\d{1,6}") ? Integer.parseInt(steps[depth]) : -1;
        }
        List<Form> forms = new ArrayList<>();
        collect(root, null, 0, forms);
        numeric = !forms.isEmpty() && forms.get(0) instanceof Form.Numeric form ? form : null;
    }

    public String name() {
        return name;
    }

    /** Whether any design has it. */
    public boolean exists() {
        return !candidates.isEmpty();
    }

    /** Whether it and all within it are the same in every design that has it. */
    public boolean isFixed() {
        return candidates.size() <= 1 && candidates.stream().allMatch(Setting::isFixed);
    }

    public boolean isNumber() {
        return numeric != null;
    }

    public boolean isCells() {
        return candidates.stream().anyMatch(Setting.Cells.class::isInstance);
    }

    public boolean isWhole() {
        return numeric != null && numeric.isWhole();
    }

    public Measure measure() {
        return numeric == null ? Measure.NUMBER : numeric.measure();
    }

    /** The unit in which the study first gives it. */
    public Unit unit() {
        Setting first = candidates.get(0);
        while (first instanceof Setting.Choice) {
            first = first.inner().get(0);
        }
        return first instanceof Setting.Numeric number ? number.unit() : Unit.ONE;
    }

    /** The largest nominal SI value in any design; NaN where none has it. */
    public double greatest() {
        return candidates.stream().flatMapToDouble(Field::greatestValues).max().orElse(Double.NaN);
    }

    private static DoubleStream greatestValues(Setting setting) {
        if (setting instanceof Setting.Numeric number) {
            return DoubleStream.of(
                    number.range() == null ? number.si() : number.range().mostSi());
        }
        return setting instanceof Setting.Choice
                ? setting.inner().stream().flatMapToDouble(Field::greatestValues)
                : DoubleStream.empty();
    }

    /** The nominal SI value; NaN in a design that does not have it. */
    public double number(double[] point) {
        return number(point, null);
    }

    /** The same in one manufactured part. */
    public double number(double[] point, double @Nullable [] quantiles) {
        Position position = new Position(space, point, quantiles);
        Setting setting = find(position);
        return setting != null && position.taken(setting) instanceof Setting.Numeric number
                ? position.number(number)
                : Double.NaN;
    }

    /** Null for a number, and in a design that does not have it. */
    public @Nullable String text(double[] point) {
        Position position = new Position(space, point, null);
        Setting setting = numeric == null ? find(position) : null;
        if (setting instanceof Setting.Choice choice && !(position.taken(choice) instanceof Setting.Cells)) {
            return variables.get(choice.variable()).labels().get((int) point[choice.variable()]);
        }
        if (setting != null && position.taken(setting) instanceof Setting.Cells cells) {
            return String.join("/", position.rows(cells));
        }
        return setting instanceof Setting.Word word ? word.text() : null;
    }

    /** Where it stands in the file for that design. */
    public Optional<Integer> line(double[] point) {
        Position position = new Position(space, point, null);
        return Optional.ofNullable(find(position))
                .map(setting -> position.taken(setting).node().line());
    }

    private @Nullable Setting find(Position position) {
        Setting setting = root;
        for (int depth = 0; depth < steps.length; depth++) {
            Setting parent = position.taken(setting);
            int index = childIndex(parent, depth);
            if (index < 0) {
                return null;
            }
            if (parent instanceof Setting.Table table) {
                Key key = table.keys().get(index);
                if (key.usage() != null && !new TableValues(table, position).has(key)) {
                    return null;
                }
            }
            setting = parent.inner().get(index);
        }
        return setting;
    }

    private int childIndex(Setting parent, int depth) {
        if (parent instanceof Setting.Table table) {
            return table.indexOf(steps[depth]);
        }
        return indices[depth] < parent.inner().size() ? indices[depth] : -1;
    }

    private void collect(Setting setting, @Nullable Form form, int depth, List<Form> forms) {
        if (depth == steps.length) {
            candidates.add(setting);
            Optional.ofNullable(form).ifPresent(forms::add);
        } else if (setting instanceof Setting.Choice) {
            setting.inner().forEach(option -> collect(option, form, depth, forms));
        } else if (childIndex(setting, depth) >= 0) {
            int index = childIndex(setting, depth);
            Form inner = setting instanceof Setting.Table table
                    ? table.keys().get(index).form()
                    : form instanceof Form.Series series ? series.item() : null;
            collect(setting.inner().get(index), inner, depth + 1, forms);
        }
    }
}
