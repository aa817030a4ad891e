package tribopt.optimize.methods.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import tribopt.optimize.methods.internal.numeric.Vectors;

/**
 * Minimises gradient·x + ½ x·hessian·x subject to rows normal·x + value ≤ 0, by a primal-dual interior-point method.
 * A row may be broken at a penalty, so there is always an answer. All numbers should be of order one.
 */
final class QuadraticProgram {
    private static final int MOST_ITERATIONS = 50;
    private static final double FINAL_GAP = 1e-10;
    private static final double TO_BOUNDARY = 0.995;

    private final double[][] hessian;
    private final double[] gradient;
    private final List<Row> rows = new ArrayList<>();
    private final double[] solution;

    /** normal·x + value + slack − elastic = 0, with slack, elastic, multiplier and penalty − multiplier all positive. */
    static final class Row {
        private final double[] normal;
        private final double value;
        private final double penalty;
        private double slack;
        private double elastic;
        private double multiplier;
        private double softness;
        private double residual;

        private Row(double[] normal, double value, double penalty) {
            this.normal = normal;
            this.value = value;
            this.penalty = penalty;
            slack = Math.max(0, -value) + 1;
            elastic = Math.max(0, value) + 1 / penalty;
            multiplier = 1 / slack;
        }

        double multiplier() {
            return multiplier;
        }
    }

    QuadraticProgram(double[][] hessian, double[] gradient) {
        this.hessian = hessian;
        this.gradient = gradient;
        solution = new double[gradient.length];
    }

    /** The penalty is above 1. A normal may leave out trailing zeros. */
    Row add(double[] normal, double value, double penalty) {
        Row row = new Row(Arrays.copyOf(normal, solution.length), value, penalty);
        rows.add(row);
        return row;
    }

    double[] solve() {
        double centring = 0.3;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double gap = 0;
            for (Row row : rows) {
                gap += (row.multiplier * row.slack + (row.penalty - row.multiplier) * row.elastic) / (2 * rows.size());
            }
            if (gap < FINAL_GAP) {
                break;
            }
            try {
                double taken = advance(direction(centring * gap), centring * gap);
                centring = taken > 0.9 ? 0.02 : 0.3;
            } catch (NonPositiveDefiniteMatrixException roundedAway) {
                break;
            }
        }
        return solution;
    }

    /** Newton's step for the variables, with those of the rows eliminated. */
    private double[] direction(double target) {
        double[][] matrix = new double[solution.length][];
        Arrays.setAll(matrix, index -> hessian[index].clone());
        double[] right = new double[solution.length];
        Vectors.addScaled(right, -1, gradient);
        Vectors.addScaled(right, -1, Vectors.times(hessian, solution));
        for (Row row : rows) {
            double spare = row.penalty - row.multiplier;
            row.softness = row.slack / row.multiplier + row.elastic / spare;
            row.residual = Vectors.dot(row.normal, solution) + row.value + target / row.multiplier - target / spare;
            Vectors.addScaled(right, -row.multiplier - row.residual / row.softness, row.normal);
            for (int index = 0; index < matrix.length; index++) {
                if (row.normal[index] != 0) {
                    Vectors.addScaled(matrix[index], row.normal[index] / row.softness, row.normal);
                }
            }
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), Double.POSITIVE_INFINITY, 0)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
    }

    /** Goes as far along the direction as keeps everything positive, and returns that share of it. */
    private double advance(double[] direction, double target) {
        double[][] changes = new double[rows.size()][];
        double steepest = TO_BOUNDARY;
        for (int index = 0; index < changes.length; index++) {
            Row row = rows.get(index);
            double spare = row.penalty - row.multiplier;
            double multiplier = (Vectors.dot(row.normal, direction) + row.residual) / row.softness;
            double slack = (target - row.slack * multiplier) / row.multiplier - row.slack;
            double elastic = (target + row.elastic * multiplier) / spare - row.elastic;
            changes[index] = new double[] {multiplier, slack, elastic};
            steepest = Math.max(steepest, Math.max(-multiplier / row.multiplier, multiplier / spare));
            steepest = Math.max(steepest, Math.max(-slack / row.slack, -elastic / row.elastic));
        }
        double share = TO_BOUNDARY / steepest;
        Vectors.addScaled(solution, share, direction);
        for (int index = 0; index < changes.length; index++) {
            Row row = rows.get(index);
            row.multiplier += share * changes[index][0];
            row.slack += share * changes[index][1];
            row.elastic += share * changes[index][2];
        }
        return share;
    }
}
