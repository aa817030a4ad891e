package tribopt.studies.outline.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import tribopt.optimize.Dimension;
import tribopt.optimize.Evaluator;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.Space;
import tribopt.optimize.Task;
import tribopt.optimize.Workbench;

/** A part of a problem's space, as a space of its own. */
sealed interface Restriction extends Serializable {
    Space space();

    /** The point of the whole space. */
    double[] expand(double[] point);

    /** The same dimensions, with fewer options of one choice. */
    record FirstOptions(Space space) implements Restriction {
        static FirstOptions of(Space whole, int choice, int options) {
            List<Dimension> dimensions = new ArrayList<>();
            for (int index = 0; index < whole.size(); index++) {
                Dimension dimension = whole.dimension(index);
                dimensions.add(
                        index == choice ? new Dimension.Choice(options, true, dimension.condition()) : dimension);
            }
            return new FirstOptions(new Space(dimensions));
        }

        @Override
        public double[] expand(double[] point) {
            return point;
        }
    }

    /**
     * The neighbourhood of a point, which lies in the middle of it.
     *
     * @param groups for each dimension, the real variables that it moves together
     * @param scale how far they move for each unit of it near the middle; further out they move faster
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed.
    record Around(double[] centre, int[][] groups, double scale) implements Restriction {
        private static final double SPREADING = 6;

        @Override
        public Space space() {
            return new Space(Collections.nCopies(groups.length, new Dimension.Real(2, Dimension.Condition.ALWAYS)));
        }

        @Override
        public double[] expand(double[] point) {
            double[] whole = centre.clone();
            for (int group = 0; group < groups.length; group++) {
                double offset = point[group] - 0.5;
                for (int index : groups[group]) {
                    whole[index] = Math.max(
                            0, Math.min(1, centre[index] + scale * offset * (1 + SPREADING * offset * offset)));
                }
            }
            return whole;
        }
    }

    default Problem of(Problem whole) {
        Space space = space();
        return new Problem() {
            @Override
            public Space space() {
                return space;
            }

            @Override
            public Score.Shape shape() {
                return whole.shape();
            }

            @Override
            public int scatterCount() {
                return whole.scatterCount();
            }

            @Override
            public boolean isApproximate() {
                return whole.isApproximate();
            }

            @Override
            public Evaluator newEvaluator() {
                return of(whole.newEvaluator());
            }
        };
    }

    default Evaluator of(Evaluator whole) {
        return new Evaluator() {
            @Override
            public void evaluate(double[] point, Score score) {
                whole.evaluate(expand(point), score);
            }

            @Override
            public void verify(double[] point, Score score) {
                whole.verify(expand(point), score);
            }

            @Override
            public void evaluatePart(double[] point, double[] quantiles, Score score) {
                whole.evaluatePart(expand(point), quantiles, score);
            }
        };
    }

    /** A task of the restricted problem, which records whole points under ids that are {@code idShift} higher. */
    record RestrictedTask(Task task, Restriction restriction, long idShift) implements Task {
        @Override
        public Outcome run(Workbench whole) {
            Problem problem = restriction.of(whole.problem());
            return task.run(new Workbench() {
                @Override
                public Problem problem() {
                    return problem;
                }

                @Override
                public boolean isStopping() {
                    return whole.isStopping();
                }

                @Override
                public int evaluate(Batch batch) {
                    double[][] points = new double[batch.size()][];
                    for (int index = 0; index < points.length; index++) {
                        points[index] = restriction.expand(batch.points()[index]);
                    }
                    Scoring scoring = (evaluator, index, point, score) ->
                            batch.scoring().score(restriction.of(evaluator), index, batch.points()[index], score);
                    return whole.evaluate(
                            new Batch(batch.firstId() + idShift, batch.size(), points, batch.scores(), scoring));
                }
            });
        }
    }
}
