package tribopt.optimize.methods.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tribopt.optimize.methods.internal.numeric.Cholesky;
import tribopt.optimize.methods.internal.numeric.Vectors;

/**
 * Minimises gradient·x + ½ x·hessian·x subject to rows normal·x + value ≤ 0, by a primal-dual interior-point method.
 * A row may be broken at a penalty, so there is always an answer. All numbers should be of order one. One instance
 * solves many programs in the same arrays.
 */
final class QuadraticProgram {
    private static final int MOST_ITERATIONS = 50;
    private static final double FINAL_GAP = 1e-11;
    private static final double TO_BOUNDARY = 0.995;

    /** The caller fills these two. */
    final double[][] hessian;

    final double[] gradient;
    private final List<Row> rows = new ArrayList<>();
    private final double[][] matrix;
    private final double[] direction;
    private final double[] solution;
    private int count;

    /** normal·x + value + slack − elastic = 0, with slack, elastic, multiplier and penalty − multiplier all positive. */
    private static final class Row {
        private final double[] normal;
        /** The normal is zero outside these places. */
        private int from;

        private int to;
        private double value;
        private double penalty;
        private double slack;
        private double elastic;
        private double multiplier;
        private double softness;
        private double residual;
        private double slackChange;
        private double elasticChange;
        private double multiplierChange;

        Row(int size) {
            normal = new double[size];
        }

        double dot(double[] vector) {
            double sum = 0;
            for (int index = from; index < to; index++) {
                sum += normal[index] * vector[index];
            }
            return sum;
        }
    }

    QuadraticProgram(int size) {
        hessian = new double[size][size];
        matrix = new double[size][size];
        gradient = new double[size];
        direction = new double[size];
        solution = new double[size];
    }

    void clearRows() {
        count = 0;
    }

    /** Adds a row with a penalty above 1, and returns its normal, all zeros, for the caller to fill. */
    double[] add(double value, double penalty) {
        if (count == rows.size()) {
            rows.add(new Row(solution.length));
        }
        Row row = rows.get(count++);
        Arrays.fill(row.normal, 0);
        row.from = 0;
        row.to = solution.length;
        row.value = value;
        row.penalty = penalty;
        row.slack = Math.max(0, -value) + 1;
        row.elastic = Math.max(0, value) + 1 / penalty;
        row.multiplier = 1 / row.slack;
        return row.normal;
    }

    /** Adds the row sign · x[axis] ≤ most. */
    void bound(int axis, int sign, double most, double penalty) {
        add(-most, penalty)[axis] = sign;
        rows.get(count - 1).from = axis;
        rows.get(count - 1).to = axis + 1;
    }

    double multiplier(int row) {
        return rows.get(row).multiplier;
    }

    /** The array is written over by the next call. */
    double[] solve() {
        Arrays.fill(solution, 0);
        double centring = 0.3;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double gap = 0;
            for (int index = 0; index < count; index++) {
                Row row = rows.get(index);
                gap += (row.multiplier * row.slack + (row.penalty - row.multiplier) * row.elastic) / (2 * count);
            }
            if (gap < FINAL_GAP || !findDirection(centring * gap)) {
                break;
            }
            centring = advance(centring * gap) > 0.9 ? 0.02 : 0.3;
        }
        return solution;
    }

    /** Newton's step for the variables, with those of the rows eliminated. False where rounding leaves none. */
    private boolean findDirection(double target) {
        for (int axis = 0; axis < solution.length; axis++) {
            System.arraycopy(hessian[axis], 0, matrix[axis], 0, axis + 1);
            direction[axis] = -gradient[axis] - Vectors.dot(hessian[axis], solution);
        }
        for (int index = 0; index < count; index++) {
            Row row = rows.get(index);
            double spare = row.penalty - row.multiplier;
            row.softness = row.slack / row.multiplier + row.elastic / spare;
            row.residual = row.dot(solution) + row.value + target / row.multiplier - target / spare;
            double force = row.multiplier + row.residual / row.softness;
            for (int axis = row.from; axis < row.to; axis++) {
                direction[axis] -= force * row.normal[axis];
                double stiffness = row.normal[axis] / row.softness;
                for (int other = row.from; other <= axis && stiffness != 0; other++) {
                    matrix[axis][other] += stiffness * row.normal[other];
                }
            }
        }
        if (!Cholesky.factor(matrix, matrix)) {
            return false;
        }
        Cholesky.solve(matrix, direction);
        return true;
    }

    /** Goes as far along the direction as keeps everything positive, and returns that share of it. */
    private double advance(double target) {
        double steepest = TO_BOUNDARY;
        for (int index = 0; index < count; index++) {
            Row row = rows.get(index);
            double spare = row.penalty - row.multiplier;
            double change = (row.dot(direction) + row.residual) / row.softness;
            row.multiplierChange = change;
            row.slackChange = (target - row.slack * change) / row.multiplier - row.slack;
            row.elasticChange = (target + row.elastic * change) / spare - row.elastic;
            steepest = Math.max(steepest, Math.max(-change / row.multiplier, change / spare));
            steepest = Math.max(steepest, Math.max(-row.slackChange / row.slack, -row.elasticChange / row.elastic));
        }
        double share = TO_BOUNDARY / steepest;
        Vectors.addScaled(solution, share, direction);
        for (int index = 0; index < count; index++) {
            Row row = rows.get(index);
            row.multiplier += share * row.multiplierChange;
            row.slack += share * row.slackChange;
            row.elastic += share * row.elasticChange;
        }
        return share;
    }
}
