package tribopt.optimize.facade;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tribopt.optimize.Score;
import tribopt.optimize.Trial;

/** One design, with the values of its objectives and limits. */
public final class Solution {
    private static final MathContext SHOWN = new MathContext(6);

    private final NamedProblem problem;
    private final Values values;
    private final Score score;
    private final List<String> outputs;

    Solution(NamedProblem problem, Trial trial) {
        this.problem = problem;
        values = new Values(problem.variables(), trial.point());
        score = trial.score();
        outputs = Stream.concat(problem.objectives().stream(), problem.limits().stream())
                .map(Criterion::name)
                .toList();
    }

    public <T> T get(Variable<T> variable) {
        return values.get(variable);
    }

    /** The value of the objective or limit of that name. */
    public double value(String name) {
        if (!outputs.contains(name)) {
            throw new IllegalArgumentException(name + " is not one of the objectives and limits " + outputs + ".");
        }
        return score.outputs()[outputs.indexOf(name)];
    }

    /** Whether it meets every limit, and its objectives are finite. */
    public boolean isFeasible() {
        return score.isFeasible();
    }

    /** A line for each variable, objective and limit. */
    @Override
    public String toString() {
        List<String> lines = new ArrayList<>();
        values.variables().forEach(variable -> lines.add(line(variable.name(), get(variable))));
        int output = 0;
        for (Criterion objective : problem.objectives()) {
            String goal = objective.sign() > 0 ? " (minimized)" : " (maximized)";
            lines.add(line(objective.name(), score.outputs()[output++]) + goal);
        }
        for (Criterion limit : problem.limits()) {
            double value = score.outputs()[output++];
            lines.add(line(limit.name(), value)
                    + (limit.sign() > 0 ? " (at most " : " (at least ")
                    + text(limit.bound())
                    + (limit.excess(value) <= 0 ? ": met)" : ": missed)"));
        }
        return String.join("\n", lines);
    }

    private static String line(String name, Object value) {
        return "  " + name + " = " + text(value);
    }

    private static String text(Object value) {
        if (!(value instanceof Double number) || !Double.isFinite(number)) {
            return value.toString();
        }
        BigDecimal rounded = BigDecimal.valueOf(number).round(SHOWN).stripTrailingZeros();
        return Math.abs(number) < 1e9 && rounded.scale() <= 0 ? rounded.toPlainString() : rounded.toString();
    }
}
