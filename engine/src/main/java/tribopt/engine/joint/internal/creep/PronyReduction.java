package tribopt.engine.joint.internal.creep;

import java.util.Arrays;
import tribopt.engine.joint.internal.simd.ColumnLoops;

/**
 * Finds a few exponentials that follow a long sum of them between two times. It projects the sum's diagonal system on a
 * rational Krylov space, which matches its Laplace transform and slope at rates spread evenly over the decades, and keeps
 * every weight and rate positive.
 */
public final class PronyReduction {
    /** The error allowed in the strain under a constant load, at standard accuracy. */
    private static final double TOLERANCE = 8e-4;

    private static final int MOST_MODES = 40;

    /** The kernel's tail from the shortest time on, as a kernel of its own. */
    private final PronySeries late = new PronySeries();

    private final double[][] matrix = new double[MOST_MODES][MOST_MODES];
    private final double[] firstRow = new double[MOST_MODES];
    private final double[][] basis = new double[MOST_MODES][0];

    public void reduce(PronySeries full, double shortest, double duration, int refinement, PronySeries reduced) {
        late.size = 0;
        reduced.size = 0;
        for (int mode = 0; mode < full.size; mode++) {
            double rate = full.rates[mode];
            if (rate * shortest < 16) {
                late.add(full.weights[mode] * Math.exp(-rate * shortest), rate);
            }
        }
        double tolerance = TOLERANCE / (refinement * refinement * refinement);
        for (int modes = ColumnLoops.FUSED_MODES; modes < late.size && modes <= MOST_MODES; modes += 1 + modes / 6) {
            project(modes, shortest, duration, reduced);
            if (follows(full, reduced, shortest, duration, tolerance)) {
                return;
            }
        }
        reduced.size = 0;
        for (int mode = 0; mode < late.size; mode++) {
            reduced.add(full.weights[mode], full.rates[mode]);
        }
    }

    private static boolean follows(
            PronySeries full, PronySeries reduced, double shortest, double duration, double tolerance) {
        double total = 1 + full.total();
        for (double time = shortest; time < 2.5 * duration; time *= 2.5) {
            double tail = full.tail(Math.min(time, duration));
            if (!(Math.abs(tail - reduced.tail(Math.min(time, duration))) <= tolerance * (total - tail))) {
                return false;
            }
        }
        return true;
    }

    private void project(int modes, double shortest, double duration, PronySeries reduced) {
        double slowest = Math.max(0.7 / duration, Math.min(late.rates[0], 0.3 / shortest));
        double decades = Math.log(2 / shortest / slowest);
        for (int column = 0; column < modes; column++) {
            double shift = slowest * Math.exp(decades * (column + 0.5) / modes);
            if (basis[column].length < late.size) {
                basis[column] = new double[2 * late.size];
            }
            for (int mode = 0; mode < late.size; mode++) {
                double seed = column == 0 ? Math.sqrt(late.weights[mode]) : basis[column - 1][mode];
                basis[column][mode] = seed / (late.rates[mode] + shift);
            }
            orthonormalise(column);
            orthonormalise(column);
            firstRow[column] = 0;
            Arrays.fill(matrix[column], 0, column + 1, 0);
            for (int mode = 0; mode < late.size; mode++) {
                firstRow[column] += basis[column][mode] * Math.sqrt(late.weights[mode]);
                for (int row = 0; row <= column; row++) {
                    matrix[column][row] += basis[row][mode] * late.rates[mode] * basis[column][mode];
                    matrix[row][column] = matrix[column][row];
                }
            }
        }
        diagonalise(modes);
        reduced.size = 0;
        for (int mode = 0; mode < modes; mode++) {
            double rate = Math.max(matrix[mode][mode], late.rates[0]);
            reduced.add(firstRow[mode] * firstRow[mode] * Math.exp(rate * shortest), rate);
        }
    }

    private void orthonormalise(int column) {
        double[] vector = basis[column];
        for (int other = 0; other < column; other++) {
            double overlap = dot(vector, basis[other]);
            for (int mode = 0; mode < late.size; mode++) {
                vector[mode] -= overlap * basis[other][mode];
            }
        }
        double scale = 1 / Math.sqrt(dot(vector, vector));
        for (int mode = 0; mode < late.size; mode++) {
            vector[mode] *= scale;
        }
    }

    private double dot(double[] first, double[] second) {
        double sum = 0;
        for (int mode = 0; mode < late.size; mode++) {
            sum += first[mode] * second[mode];
        }
        return sum;
    }

    /** Jacobi's rotations, which keep the digits of small eigenvalues and, unlike EJML's solvers, allocate nothing. */
    private void diagonalise(int size) {
        boolean rotated = true;
        for (int sweep = 0; sweep < 30 && rotated; sweep++) {
            rotated = false;
            for (int one = 0; one < size; one++) {
                for (int other = one + 1; other < size; other++) {
                    double coupling = matrix[one][other];
                    if (coupling * coupling > 1e-16 * Math.abs(matrix[one][one] * matrix[other][other])) {
                        rotate(size, one, other);
                        rotated = true;
                    }
                }
            }
        }
    }

    private void rotate(int size, int one, int other) {
        double cot = (matrix[other][other] - matrix[one][one]) / (2 * matrix[one][other]);
        double tan = Math.copySign(1, cot) / (Math.abs(cot) + Math.sqrt(1 + cot * cot));
        double cos = 1 / Math.sqrt(1 + tan * tan);
        mix(firstRow, one, other, cos, tan * cos);
        for (int row = 0; row < size; row++) {
            mix(matrix[row], one, other, cos, tan * cos);
        }
        for (int column = 0; column < size; column++) {
            double kept = matrix[one][column];
            matrix[one][column] = cos * (kept - tan * matrix[other][column]);
            matrix[other][column] = cos * (tan * kept + matrix[other][column]);
        }
    }

    private static void mix(double[] row, int one, int other, double cos, double sin) {
        double kept = row[one];
        row[one] = cos * kept - sin * row[other];
        row[other] = sin * kept + cos * row[other];
    }
}
