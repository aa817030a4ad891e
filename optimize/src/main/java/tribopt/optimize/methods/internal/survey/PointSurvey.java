package tribopt.optimize.methods.internal.survey;

import java.util.function.LongFunction;
import org.apache.commons.math3.util.ArithmeticUtils;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.methods.internal.evaluation.TaskSettings;
import tribopt.optimize.methods.internal.numeric.Seeds;
import tribopt.optimize.methods.internal.numeric.Sobol;
import tribopt.optimize.methods.internal.rounds.TaskEvaluator;
import tribopt.optimize.methods.internal.space.Grid;
import tribopt.optimize.methods.internal.space.Subspace;

/** The methods {@code sweep} and {@code sample}. */
record PointSurvey(TaskSettings taskSettings) implements Survey {
    static final int BATCH = 256;
    private static final double GOLDEN_SECTION = 0.6180339887498949;

    @Override
    public long rows(Problem problem) {
        Grid grid = new Grid(Subspace.whole(problem.space()));
        return taskSettings.method() == Method.SWEEP || isCountable(grid) ? grid.size() : Long.MAX_VALUE;
    }

    @Override
    public double[] run(Problem problem, TaskEvaluator evaluator, long first, long end) {
        LongFunction<double[]> pointOfRow = points(Subspace.whole(problem.space()));
        double[][] points = new double[BATCH][];
        for (long row = first; row < end; row += BATCH) {
            int count = (int) Math.min(BATCH, end - row);
            for (int index = 0; index < count; index++) {
                points[index] = pointOfRow.apply(row + index);
            }
            if (evaluator.evaluate(points, count).length < count) {
                break;
            }
        }
        return blank(problem);
    }

    private LongFunction<double[]> points(Subspace subspace) {
        Grid grid = new Grid(subspace);
        if (taskSettings.method() == Method.SWEEP) {
            return grid::point;
        } else if (isCountable(grid)) {
            // A Sobol sequence would repeat designs here. Strides of the golden section spread well and visit each
            // once.
            long size = grid.size();
            long stride = coprimeFrom((long) (GOLDEN_SECTION * size), size);
            long offset = Math.floorMod(Seeds.mix(taskSettings.seed(), 0), size);
            return row -> grid.point((offset + row * stride) % size);
        }
        Sobol sobol = new Sobol(subspace.space().size());
        return row -> subspace.at(sobol.point(row, taskSettings.seed()));
    }

    private static boolean isCountable(Grid grid) {
        return grid.isExhaustiveWithin(Integer.MAX_VALUE);
    }

    private static long coprimeFrom(long least, long size) {
        long stride = least;
        while (ArithmeticUtils.gcd(stride, size) != 1) {
            stride++;
        }
        return stride;
    }
}
