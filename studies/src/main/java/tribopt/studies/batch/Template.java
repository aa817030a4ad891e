package tribopt.studies.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.studies.design.Field;
import tribopt.studies.design.Variable;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Output;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Solver;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.text.BadInputException;
import tribopt.studies.toml.Node;
import tribopt.studies.toml.TomlWriter;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/**
 * A study that is read once for all the rows that differ only in their numbers. Each number is opened up as a range, so
 * that formulas and the model take it as varying, and a row's values are then given in place of the range's. For one thread.
 */
final class Template {
    /** A number that a row sets. {@code unit} is as it was written. */
    record Slot(String path, double value, String unit) {
        String assignment() {
            return path + "=" + quantity(value);
        }

        private String quantity(double number) {
            return unit.isEmpty()
                    ? Numbers.exact(number)
                    : TomlWriter.inline(new Node.Text(Numbers.exact(number) + " " + unit, Node.NO_LINE));
        }
    }

    private final Study study;
    private final Solver solver;
    private final double[] point;
    private final double[] given;
    private final List<Field> fields = new ArrayList<>();
    private final List<Unit> units = new ArrayList<>();
    private final List<int[]> variables = new ArrayList<>();
    private final List<@Nullable Subject> outputs = new ArrayList<>();

    /** Throws {@link BadInputException} where the study leaves a value open. */
    Template(Study study, List<Slot> slots, List<Output> wanted) {
        this.study = study;
        point = study.onlyDesign();
        solver = new Solver(study, Kernel.best());
        List<Variable> all = study.design().variables();
        given = new double[all.size()];
        Arrays.fill(given, Double.NaN);
        solver.give(given);
        for (Slot slot : slots) {
            Field field = study.design().field(slot.path);
            fields.add(field);
            units.add(Unit.parse(slot.unit, field.measure()));
            variables.add(IntStream.range(0, all.size())
                    .filter(index -> all.get(index).name().equals(slot.path))
                    .toArray());
        }
        for (Output output : wanted) {
            outputs.add(study.outputs().stream()
                    .filter(own -> own.name().equals(output.name()))
                    .findFirst()
                    .orElse(null));
        }
    }

    /** The override that opens a slot up, given the study with that one value; empty where its key takes no such range. */
    static Optional<String> opening(Slot slot, Study single) {
        Field field = single.design().field(slot.path);
        if (!field.isNumber() || (slot.unit.isEmpty() && field.measure() != Measure.NUMBER)) {
            return Optional.empty();
        }
        double step = field.isWhole() || (field.isParameter() && slot.value == 0)
                ? 1
                : Math.max(Math.abs(slot.value), 1e-3) / 1024;
        double least = field.admits(field.unit().toSi(slot.value + step)) ? slot.value : slot.value - step;
        return Optional.of(slot.path + "={min=" + slot.quantity(least) + ",max=" + slot.quantity(least + step)
                + ",start=" + slot.quantity(least)
                + (field.isParameter() && slot.unit.isEmpty() ? ",step=" + slot.quantity(step) : "") + "}");
    }

    /** Null where a value is not one that its key takes. */
    @Nullable
    Outcome solve(List<Slot> slots, Accuracy accuracy) {
        for (int slot = 0; slot < slots.size(); slot++) {
            Field field = fields.get(slot);
            double si = units.get(slot).toSi(slots.get(slot).value + 0.0);
            if (!field.admits(si) || variables.get(slot).length == 0) {
                return null;
            }
            for (int variable : variables.get(slot)) {
                given[variable] = si;
            }
        }
        return solve(accuracy);
    }

    Outcome solve(Accuracy accuracy) {
        Cause cause = solver.solve(point, null, accuracy, null).cause();
        if (cause != null) {
            return new Outcome(cause.isInvalid() ? "invalid" : "overloaded", cause.name(), new double[0]);
        }
        double[] values = new double[outputs.size()];
        for (int index = 0; index < values.length; index++) {
            Subject output = outputs.get(index);
            values[index] = output == null ? Double.NaN : solver.value(output);
        }
        String missed = "";
        double greatest = 0;
        for (Goal.Limit limit : study.goal().limits()) {
            double excess = limit.excess(solver.value(limit.subject()));
            excess = Double.isNaN(excess) ? Double.POSITIVE_INFINITY : excess;
            if (excess > greatest) {
                missed = limit.subject().name();
                greatest = excess;
            }
        }
        return new Outcome(missed.isEmpty() ? "feasible" : "infeasible", missed, values);
    }
}
