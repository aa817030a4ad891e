package tribopt.studies.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/**
 * A parameter, or a value of the design by its dotted path, whichever option of a choice it lies in: a column of the results, or the
 * subject of a goal. It is a number, or else a text: an option's label, or rows of cells joined by slashes.
 */
public final class Field {
    /** Why a design does not have a field. */
    public static final String NOT_CHOSEN = "it belongs to a choice that this design does not take";

    private final String name;
    private final String[] steps;
    private final int[] indices;
    private final Setting root;
    private final Design design;
    private final List<Setting> candidates = new ArrayList<>();
    private final Form.@Nullable Numeric numeric;

    Field(String name, Setting root, Design design) {
        this.name = name;
        this.root = root;
        this.design = design;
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

    /** Whether any design has that word here. */
    public boolean offers(String word) {
        return candidates.stream()
                .flatMap(setting -> setting instanceof Setting.Choice ? setting.inner().stream() : Stream.of(setting))
                .anyMatch(setting ->
                        setting instanceof Setting.Word given && given.text().equals(word));
    }

    /** Whether it and all within it are the same in every design that has it. */
    public boolean isFixed() {
        return candidates.size() <= 1 && candidates.stream().allMatch(Setting::isFixed);
    }

    /** Whether it is under {@code [parameters]}. */
    public boolean isParameter() {
        return design.isParameter(name);
    }

    public boolean isNumber() {
        return numeric != null;
    }

    public boolean isCells() {
        return candidates.stream().anyMatch(Setting.Cells.class::isInstance);
    }

    /** Whether it is the code of a free outline's shape, which is stored but tells a reader nothing. */
    public boolean isCode() {
        return candidates.stream().anyMatch(Setting.Shape.class::isInstance);
    }

    public boolean isWhole() {
        return numeric != null && numeric.isWhole();
    }

    /** Whether its key takes that SI value. */
    public boolean admits(double si) {
        return numeric != null && numeric.bounds().contains(si) && (!numeric.isWhole() || si == Math.rint(si));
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

    /** The largest nominal SI value in any design, which for a formula is its key's bound, and for free loops their reach; NaN where none has it. */
    public double greatest() {
        return candidates.stream().flatMapToDouble(Field::greatestValues).max().orElse(Double.NaN);
    }

    private static DoubleStream greatestValues(Setting setting) {
        if (setting instanceof Setting.Numeric number) {
            if (number.derived() != null) {
                return DoubleStream.of(number.bounds().most());
            }
            return DoubleStream.of(
                    number.range() == null ? number.si() : number.range().mostSi());
        }
        if (setting instanceof Setting.FreeLoops free) {
            return DoubleStream.of(free.encoding().rules().to());
        }
        return setting instanceof Setting.Choice
                ? setting.inner().stream().flatMapToDouble(Field::greatestValues)
                : DoubleStream.empty();
    }

    /** The nominal SI value; NaN in a design that does not have it. */
    public double number(double[] point) {
        return number(design.position(point));
    }

    /** The same at a position, which may be that of a manufactured part. */
    public double number(Position position) {
        return taken(position) instanceof Setting.Numeric number ? position.numberOrNaN(number) : Double.NaN;
    }

    /** The same, or the default of {@code key} where the design leaves out a key that it could have. */
    public double numberOrDefault(Position position, @Nullable Key key) {
        if (taken(position) instanceof Setting.Numeric number) {
            return position.numberOrNaN(number);
        }
        Setting parent = find(position, steps.length - 1);
        return key != null
                        && key.fallback() instanceof Double fallback
                        && parent != null
                        && position.taken(parent) instanceof Setting.Table table
                        && position.view(table).applies(key)
                ? fallback
                : Double.NaN;
    }

    /** Null for a number, and in a design that does not have it. */
    public @Nullable String text(double[] point) {
        return text(design.position(point));
    }

    public @Nullable String text(Position position) {
        double[] point = position.point();
        Setting setting = numeric == null ? find(position, steps.length) : null;
        if (setting instanceof Setting.Choice choice && !(position.taken(choice) instanceof Setting.Cells)) {
            return design.variables().get(choice.variable()).labels().get((int) point[choice.variable()]);
        }
        if (setting != null && position.taken(setting) instanceof Setting.Cells cells) {
            return String.join("/", position.rows(cells));
        }
        if (setting instanceof Setting.FreeLoops free) {
            return free.encoding().family(point).label();
        }
        if (setting instanceof Setting.Shape shape) {
            return shape.encoding().write(point);
        }
        return setting instanceof Setting.Word word ? word.text() : null;
    }

    /** Where it stands in the file for that design. */
    public Optional<Integer> line(double[] point) {
        Position position = design.position(point);
        return Optional.ofNullable(taken(position))
                .map(setting -> setting.node().line());
    }

    /** Null in a design that does not have it. */
    @Nullable
    Setting taken(Position position) {
        Setting setting = find(position, steps.length);
        return setting == null ? null : position.taken(setting);
    }

    private @Nullable Setting find(Position position, int stepCount) {
        Setting setting = root;
        for (int depth = 0; depth < stepCount; depth++) {
            Setting parent = position.taken(setting);
            int index = childIndex(parent, depth);
            if (index < 0) {
                return null;
            }
            if (parent instanceof Setting.Table table) {
                Key key = table.keys().get(index);
                if (key.usage() != null && !position.view(table).has(key)) {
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
        if (parent instanceof Setting.FreeLoops) {
            return steps[depth].equals(Setting.Shape.NAME) ? 0 : -1;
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
