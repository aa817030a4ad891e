package tribopt.optimize.facade;

import java.util.List;
import tribopt.optimize.Evaluator;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.Space;

/** An {@link Optimization} as the searches see it. Its outputs are the objectives' values and then the limits'. */
record NamedProblem(List<Variable<?>> variables, List<Criterion> objectives, List<Criterion> limits, Space space)
        implements Problem {
    static NamedProblem of(List<Variable<?>> variables, List<Criterion> objectives, List<Criterion> limits) {
        Space space = new Space(variables.stream().map(Variable::dimension).toList());
        return new NamedProblem(List.copyOf(variables), List.copyOf(objectives), List.copyOf(limits), space);
    }

    @Override
    public Score.Shape shape() {
        return new Score.Shape(objectives.size(), limits.size(), objectives.size() + limits.size());
    }

    @Override
    public Evaluator newEvaluator() {
        return (point, score) -> {
            Values values = new Values(variables, point);
            score.solved();
            score(objectives, values, score.objectives(), score.outputs(), 0);
            score(limits, values, score.limits(), score.outputs(), objectives.size());
        };
    }

    private static void score(
            List<Criterion> criteria, Values values, double[] excesses, double[] outputs, int firstOutput) {
        for (int index = 0; index < excesses.length; index++) {
            double value = criteria.get(index).function().applyAsDouble(values);
            outputs[firstOutput + index] = value;
            excesses[index] = criteria.get(index).excess(value);
        }
    }
}
