package tribopt.optimize;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import tribopt.optimize.Dimension.Condition;

/**
 * A problem from a function that gives the objectives and then the limits; all of them are outputs. An array of another
 * length marks an invalid design, whose severity is its last number.
 */
public final class Toy implements Problem {
    public static final Condition ALWAYS = Condition.ALWAYS;
    public static final Dimension REAL = new Dimension.Real(5, ALWAYS);

    private final Space space;
    private final Score.Shape shape;
    private final UnaryOperator<double[]> plain;
    private UnaryOperator<double[]> fine;
    private BiFunction<double[], double[], double[]> part;
    private int scatterCount;

    public Toy(Space space, int objectives, int limits, UnaryOperator<double[]> plain) {
        this.space = space;
        this.plain = plain;
        shape = new Score.Shape(objectives, limits, objectives + limits);
    }

    public static Space space(Dimension... dimensions) {
        return new Space(List.of(dimensions));
    }

    public static Space reals(int count) {
        return new Space(IntStream.range(0, count).mapToObj(index -> REAL).toList());
    }

    public static double[] of(double... values) {
        return values;
    }

    public static double square(double value) {
        return value * value;
    }

    /** The least x + y outside a circle's bite: (0.9 − 0.5/√2) in both. */
    public static Toy disc() {
        return new Toy(reals(2), 1, 1, x -> of(x[0] + x[1], Math.hypot(x[0] - 0.9, x[1] - 0.9) / 0.5 - 1));
    }

    public Toy verifiedBy(UnaryOperator<double[]> function) {
        fine = function;
        return this;
    }

    public Toy scattering(int count, BiFunction<double[], double[], double[]> function) {
        scatterCount = count;
        part = function;
        return this;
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
    public int scatterCount() {
        return scatterCount;
    }

    @Override
    public boolean isApproximate() {
        return fine != null;
    }

    @Override
    public Evaluator newEvaluator() {
        return new Evaluator() {
            @Override
            public void evaluate(double[] point, Score score) {
                fill(score, plain.apply(point));
            }

            @Override
            public void verify(double[] point, Score score) {
                fill(score, (fine == null ? plain : fine).apply(point));
            }

            @Override
            public void evaluatePart(double[] point, double[] quantiles, Score score) {
                fill(score, part.apply(point, quantiles));
            }
        };
    }

    private void fill(Score score, double[] values) {
        if (values.length != shape.outputs()) {
            score.unsolved(Score.Grade.INVALID, values[values.length - 1], 0);
            return;
        }
        score.solved();
        System.arraycopy(values, 0, score.objectives(), 0, shape.objectives());
        System.arraycopy(values, shape.objectives(), score.limits(), 0, shape.limits());
        System.arraycopy(values, 0, score.outputs(), 0, values.length);
    }
}
