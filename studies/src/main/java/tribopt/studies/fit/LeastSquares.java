package tribopt.studies.fit;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Levenberg and Marquardt's method within bounds, which Commons Math's lacks. The parameters in which the residuals are
 * linear come first, and are solved for anew at each trial (variable projection): sums of exponentials converge far
 * too slowly without that.
 */
public final class LeastSquares {
    private static final int MOST_ITERATIONS = 60;
    private static final double LEAST_GAIN = 1e-4;
    private static final double RIDGE = 1e-12;

    @FunctionalInterface
    public interface Residuals {
        double[] at(double[] parameters);
    }

    @FunctionalInterface
    public interface Slopes {
        /** The residuals' derivatives by each of the first {@code count} parameters. */
        double[][] at(double[] parameters, int count);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    public record Solution(double[] parameters, double squares) {}

    private final Residuals residuals;
    private final Slopes slopes;
    private final int linear;
    private final double[] lower;
    private final double[] upper;

    public LeastSquares(Residuals residuals, Slopes slopes, int linear, double[] lower, double[] upper) {
        this.residuals = residuals;
        this.slopes = slopes;
        this.linear = linear;
        this.lower = lower;
        this.upper = upper;
    }

    /** With slopes by differences; the parameters should be of the order of one. */
    public static LeastSquares of(Residuals residuals, int linear, double[] lower, double[] upper) {
        Slopes slopes = (parameters, count) -> {
            double[] centre = residuals.at(parameters);
            double[][] rows = new double[count][];
            for (int index = 0; index < count; index++) {
                double size = index < linear ? 1e-2 : 1e-6;
                double step = parameters[index] + size > upper[index] ? -size : size;
                double[] moved = parameters.clone();
                moved[index] += step;
                rows[index] = residuals.at(moved);
                for (int row = 0; row < centre.length; row++) {
                    rows[index][row] = (rows[index][row] - centre[row]) / step;
                }
            }
            return rows;
        };
        return new LeastSquares(residuals, slopes, linear, lower, upper);
    }

    public Solution minimize(double[] start) {
        double[] inside = IntStream.range(0, start.length)
                .mapToDouble(index -> Math.min(upper[index], Math.max(lower[index], start[index])))
                .toArray();
        Solution best = project(inside);
        double damping = 1e-3;
        for (int iteration = 0; iteration < MOST_ITERATIONS && linear < start.length; iteration++) {
            Quadratic model = quadratic(best.parameters, start.length);
            Solution trial = project(step(model, best.parameters, damping));
            while (!(trial.squares < best.squares) && damping < 1e4) {
                damping *= 6;
                trial = project(step(model, best.parameters, damping));
            }
            if (!(trial.squares < best.squares)) {
                break;
            }
            boolean hasSettled = trial.squares > (1 - LEAST_GAIN) * best.squares && damping < 1e-2;
            best = trial;
            damping /= 8;
            if (hasSettled) {
                break;
            }
        }
        return best;
    }

    /** The best linear parameters for the others as they are. */
    public Solution project(double[] parameters) {
        double[] solved = step(quadratic(parameters, linear), parameters, 0);
        double squares = 0;
        for (double residual : residuals.at(solved)) {
            squares += residual * residual;
        }
        return new Solution(solved, squares);
    }

    private record Quadratic(DMatrixRMaj curvature, DMatrixRMaj gradient) {}

    private Quadratic quadratic(double[] parameters, int count) {
        DMatrixRMaj rows = new DMatrixRMaj(slopes.at(parameters, count));
        DMatrixRMaj curvature = new DMatrixRMaj(count, count);
        CommonOps_DDRM.multOuter(rows, curvature);
        return new Quadratic(curvature, CommonOps_DDRM.mult(rows, new DMatrixRMaj(residuals.at(parameters)), null));
    }

    /** Holds the parameter that would cross its bound first at that bound, and solves again for the rest. */
    private double[] step(Quadratic model, double[] from, double damping) {
        int count = model.gradient.numRows;
        DMatrixRMaj matrix = model.curvature.copy();
        DMatrixRMaj right = model.gradient.copy();
        CommonOps_DDRM.changeSign(right);
        double largest = IntStream.range(linear, count)
                .mapToDouble(index -> matrix.get(index, index))
                .max()
                .orElse(0);
        for (int index = 0; index < count; index++) {
            double diagonal = matrix.get(index, index);
            matrix.add(
                    index,
                    index,
                    RIDGE * diagonal + 1e-200 + (index < linear ? 0 : damping * (diagonal + 1e-3 * largest)));
        }
        DMatrixRMaj move = new DMatrixRMaj(count, 1);
        boolean[] isHeld = new boolean[count];
        double[] to = from.clone();
        while (CommonOps_DDRM.solveSPD(matrix.copy(), right.copy(), move)) {
            int first = -1;
            double firstShare = 1;
            for (int index = 0; index < count; index++) {
                double aim = from[index] + move.get(index);
                if (Double.isNaN(aim)) {
                    return from;
                }
                to[index] = Math.min(upper[index], Math.max(lower[index], aim));
                double share = (to[index] - from[index]) / move.get(index);
                if (!isHeld[index] && to[index] != aim && (first < 0 || share < firstShare)) {
                    first = index;
                    firstShare = share;
                }
            }
            if (first < 0) {
                return to;
            }
            isHeld[first] = true;
            hold(matrix, right, first, to[first] - from[first]);
        }
        return from;
    }

    private static void hold(DMatrixRMaj matrix, DMatrixRMaj right, int held, double move) {
        for (int index = 0; index < matrix.numRows; index++) {
            right.add(index, 0, -matrix.get(index, held) * move);
            matrix.set(index, held, 0);
            matrix.set(held, index, 0);
        }
        matrix.set(held, held, 1);
        right.set(held, move);
    }
}
