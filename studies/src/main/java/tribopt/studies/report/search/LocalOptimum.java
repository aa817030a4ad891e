package tribopt.studies.report.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import tribopt.engine.Kernel;
import tribopt.optimize.Dimension;
import tribopt.optimize.Evaluator;
import tribopt.optimize.Method;
import tribopt.optimize.Score;
import tribopt.optimize.Space;
import tribopt.optimize.facade.Optimization;
import tribopt.optimize.facade.Solution;
import tribopt.optimize.facade.Values;
import tribopt.optimize.facade.Variable;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudyProblem;

/**
 * Short searches around a design, over its continuous variables, with one limit moved. Their gains stand in for
 * Lagrange multipliers, which finite differences get wrong where a limit is on a peak over time and place.
 */
final class LocalOptimum {
    /** How far a variable may move, as a share of its range. */
    private static final double REACH = 0.15;

    /** A design that meets the limits, and its objective as the search sees it, lowest being best. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
    record Found(double[] point, double objective) {}

    private final Study study;
    private final Evaluator evaluator;
    private final Score score;
    private double[] scored = new double[0];

    LocalOptimum(Study study) {
        this.study = study;
        StudyProblem problem = new StudyProblem(study, Kernel.best());
        evaluator = problem.newEvaluator();
        score = new Score(problem.shape());
    }

    /** The indices of the continuous variables that a design uses. */
    static int[] continuous(Study study, double[] point) {
        Space space = study.design().space();
        return IntStream.range(0, space.size())
                .filter(index -> space.dimension(index) instanceof Dimension.Real && space.isActive(point, index))
                .toArray();
    }

    /** {@code slack} has, for each limit, the excess that it is allowed */
    Optional<Found> near(double[] start, double[] slack, int evaluations) {
        Optimization search = new Optimization().method(Method.BOBYQA);
        Map<Integer, Variable<Double>> variables = new LinkedHashMap<>();
        Map<Variable<?>, Double> first = new HashMap<>();
        for (int index : continuous(study, start)) {
            double min = Math.max(0, start[index] - REACH);
            double max = Math.min(1, start[index] + REACH);
            Variable<Double> variable = search.real("x" + index, min, max);
            variables.put(index, variable);
            first.put(variable, start[index]);
        }
        Function<Values, double[]> pointOf = values -> {
            double[] point = start.clone();
            variables.forEach((index, variable) -> point[index] = values.get(variable));
            return point;
        };
        search.start(first)
                .minimize("objective", values -> score(pointOf.apply(values)).objectives()[0]);
        for (int index = 0; index < slack.length; index++) {
            int limit = index;
            search.atMost(
                    "limit " + limit, values -> score(pointOf.apply(values)).limits()[limit] - slack[limit], 0);
        }
        Solution best = search.solve(evaluations).best();
        double[] point = start.clone();
        variables.forEach((index, variable) -> point[index] = best.get(variable));
        return best.isFeasible() ? Optional.of(new Found(point, score(point).objectives()[0])) : Optional.empty();
    }

    /** The objective and each limit are asked for in turn, so the last design is remembered. */
    private Score score(double[] point) {
        if (!Arrays.equals(point, scored)) {
            evaluator.evaluate(point, score);
            scored = point;
        }
        return score;
    }
}
