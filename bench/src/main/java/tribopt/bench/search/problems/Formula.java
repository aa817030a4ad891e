package tribopt.bench.search.problems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import tribopt.optimize.Dimension;
import tribopt.optimize.Evaluator;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.Space;

/** A problem in closed form. Its function gives the objectives, which are the outputs too, and then each g of g ≤ 0. */
public final class Formula implements Problem {
    /** A variable with {@code steps} equal steps from end to end, or a real one where that is zero. */
    public record Range(double least, double most, int steps) {
        public static Range real(double least, double most) {
            return new Range(least, most, 0);
        }

        double value(double coordinate) {
            return least + (most - least) * coordinate / Math.max(1, steps);
        }
    }

    private final List<Range> ranges;
    private final UnaryOperator<double[]> function;
    private final Space space;
    private final Score.Shape shape;

    public Formula(List<Range> ranges, int objectives, UnaryOperator<double[]> function) {
        this.ranges = ranges;
        this.function = function;
        List<Dimension> dimensions = new ArrayList<>();
        for (Range range : ranges) {
            dimensions.add(
                    range.steps == 0
                            ? new Dimension.Real(2, Dimension.Condition.ALWAYS)
                            : new Dimension.Whole(range.steps + 1, Dimension.Condition.ALWAYS));
        }
        space = new Space(dimensions);
        shape = new Score.Shape(objectives, valuesAt(new double[ranges.size()]).length - objectives, objectives);
    }

    public List<Range> ranges() {
        return ranges;
    }

    /** The same problem of real variables, with their order and the direction of each range drawn from a seed. */
    Formula shuffled(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] order = Transforms.permutation(ranges.size(), random);
        int[] reversed = random.ints(order.length, 0, 2).toArray();
        return new Formula(Collections.nCopies(order.length, Range.real(0, 1)), shape.objectives(), shares -> {
            double[] point = new double[order.length];
            for (int index = 0; index < point.length; index++) {
                point[order[index]] = reversed[index] == 1 ? 1 - shares[index] : shares[index];
            }
            return valuesAt(point);
        });
    }

    static double square(double value) {
        return value * value;
    }

    static double cube(double value) {
        return value * value * value;
    }

    public double[] valuesAt(double[] point) {
        double[] variables = new double[ranges.size()];
        for (int index = 0; index < variables.length; index++) {
            variables[index] = ranges.get(index).value(point[index]);
        }
        return function.apply(variables);
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public Score.Shape shape() {
        return shape;
    }

    @Override
    public Evaluator newEvaluator() {
        return (point, score) -> {
            double[] values = valuesAt(point);
            score.solved();
            System.arraycopy(values, 0, score.objectives(), 0, shape.objectives());
            System.arraycopy(values, 0, score.outputs(), 0, shape.objectives());
            System.arraycopy(values, shape.objectives(), score.limits(), 0, shape.limits());
        };
    }
}
