package tribopt.engine.joint.internal.outline;

import java.util.Arrays;

/**
 * Moment fitting: multiplies a piece's weights by the polynomial that makes them integrate all polynomials up to the
 * fourth degree exactly. That is the least relative change which does so. It takes away the bias of the midpoint and
 * trapezoidal rules, and what rays that overlap or leave gaps have cost.
 */
final class MomentFit {
    private static final int DEGREE = 4;
    private static final int TERMS = (DEGREE + 1) * (DEGREE + 2) / 2;

    /** Keeps the equations solvable for a piece too thin, or with too few nodes, to tell the terms apart. */
    private static final double RIDGE = 1e-6;

    private static final double MOST_CHANGE = 0.5;

    private final double[] terms = new double[TERMS];
    private final double[] residual = new double[TERMS];
    private final double[][] gram = new double[TERMS][TERMS];
    private double centreX;
    private double centreY;
    private double halfWidth;
    private double halfHeight;

    /** For the nodes from {@code first} up to {@code end}, excluded. */
    void apply(Boundary boundary, Nodes nodes, int first, int end) {
        frame(boundary);
        integrate(boundary);
        for (double[] row : gram) {
            Arrays.fill(row, 0);
        }
        for (int node = first; node < end; node++) {
            evaluate(nodes.x[node], nodes.y[node]);
            for (int row = 0; row < TERMS; row++) {
                double weighted = nodes.weight[node] * terms[row];
                residual[row] -= weighted;
                for (int column = 0; column <= row; column++) {
                    gram[row][column] += weighted * terms[column];
                }
            }
        }
        if (gram[0][0] <= 0) {
            return;
        }
        solve();
        for (int node = first; node < end; node++) {
            evaluate(nodes.x[node], nodes.y[node]);
            double change = 0;
            for (int term = 0; term < TERMS; term++) {
                change += residual[term] * terms[term];
            }
            nodes.weight[node] *= 1 + Math.max(-MOST_CHANGE, Math.min(MOST_CHANGE, change));
        }
    }

    private void frame(Boundary boundary) {
        double west = Math.PI;
        double east = -Math.PI;
        double south = Math.PI;
        double north = -Math.PI;
        for (int corner = 0; corner < boundary.size; corner++) {
            west = Math.min(west, boundary.mapX[corner]);
            east = Math.max(east, boundary.mapX[corner]);
            south = Math.min(south, boundary.mapY[corner]);
            north = Math.max(north, boundary.mapY[corner]);
        }
        centreX = (west + east) / 2;
        centreY = (south + north) / 2;
        halfWidth = (east - west) / 2;
        halfHeight = (north - south) / 2;
    }

    /** A term of degree k integrates to ∮ term · (x dy − y dx) / (k + 2), by Euler's theorem and Green's. */
    private void integrate(Boundary boundary) {
        Arrays.fill(residual, 0);
        for (int from = 0; from < boundary.size; from++) {
            double x = boundary.mapX[from];
            double y = boundary.mapY[from];
            double sideX = boundary.mapX[boundary.next[from]] - x;
            double sideY = boundary.mapY[boundary.next[from]] - y;
            double cross = (x - centreX) * sideY - (y - centreY) * sideX;
            for (int point = 0; point < Boundary.GAUSS_NODES.length; point++) {
                evaluate(x + Boundary.GAUSS_NODES[point] * sideX, y + Boundary.GAUSS_NODES[point] * sideY);
                for (int term = 0; term < TERMS; term++) {
                    residual[term] += Boundary.GAUSS_WEIGHTS[point] * cross * terms[term];
                }
            }
        }
        int term = 0;
        for (int degree = 0; degree <= DEGREE; degree++) {
            for (int power = 0; power <= degree; power++) {
                residual[term++] /= degree + 2;
            }
        }
    }

    /** The monomials, degree by degree. */
    private void evaluate(double mapX, double mapY) {
        double x = (mapX - centreX) / halfWidth;
        double y = (mapY - centreY) / halfHeight;
        terms[0] = 1;
        int term = 1;
        for (int degree = 1; degree <= DEGREE; degree++) {
            for (int power = 0; power < degree; power++) {
                terms[term] = x * terms[term - degree];
                term++;
            }
            terms[term] = y * terms[term - degree - 1];
            term++;
        }
    }

    /** By Cholesky's method, in place: the residual becomes the polynomial's coefficients. */
    private void solve() {
        double ridge = RIDGE * gram[0][0];
        for (int row = 0; row < TERMS; row++) {
            for (int column = 0; column <= row; column++) {
                double sum = gram[row][column];
                for (int inner = 0; inner < column; inner++) {
                    sum -= gram[row][inner] * gram[column][inner];
                }
                gram[row][column] = column < row ? sum / gram[column][column] : Math.sqrt(sum + ridge);
            }
            for (int inner = 0; inner < row; inner++) {
                residual[row] -= gram[row][inner] * residual[inner];
            }
            residual[row] /= gram[row][row];
        }
        for (int row = TERMS - 1; row >= 0; row--) {
            for (int inner = row + 1; inner < TERMS; inner++) {
                residual[row] -= gram[inner][row] * residual[inner];
            }
            residual[row] /= gram[row][row];
        }
    }
}
