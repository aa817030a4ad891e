package tribopt.studies.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A cubic B-spline surface over the map, which is positive on the inserts. Each coefficient shapes its own neighbourhood,
 * and pieces and holes come and go as the surface passes through zero. A coefficient's coordinate runs from 0 to 1.
 */
final class LevelSet {
    /** Knots from the pole to the rim. */
    private static final double KNOTS = 4.5;

    /** In knots: those farther from the pole share the coefficient of the nearest within. */
    private static final double REACH = KNOTS + 0.9;

    private static final int HALF = (int) Math.ceil(KNOTS) + 2;
    private static final int SIDE = 2 * HALF + 1;

    /** The surface's range each way, in knots. With a slope of 1, a change of it moves the edge by as much. */
    private static final double HEIGHT = 1.5;

    /** In knots: a fit follows the distance to the edge most closely within this of the edge. */
    private static final double FIT_WIDTH = 0.15;

    /** Where a coefficient lies, in knots; for a mirrored one, on the positive side. */
    record Knot(int column, int row) {}

    private final Raster raster;
    private final double spacing;
    private final List<Knot> knots = new ArrayList<>();
    private final int[] coefficientAt = new int[SIDE * SIDE];

    /** For each of the raster's rows or columns: the first of the four knots that reach it, and their weights. */
    private final int[] firstKnot = new int[Raster.SIDE];

    private final double[][] weights = new double[Raster.SIDE][];

    LevelSet(Raster raster, CuttingRules rules) {
        this.raster = raster;
        spacing = raster.rim / KNOTS;
        for (int index = 0; index < coefficientAt.length; index++) {
            Knot knot = within(index % SIDE - HALF, index / SIDE - HALF);
            knot = new Knot(
                    rules.mirrorX() ? Math.abs(knot.column()) : knot.column(),
                    rules.mirrorY() ? Math.abs(knot.row()) : knot.row());
            if (!knots.contains(knot)) {
                knots.add(knot);
            }
            coefficientAt[index] = knots.indexOf(knot);
        }
        for (int index = 0; index < Raster.SIDE; index++) {
            double place = raster.place(index) / spacing;
            double past = place - Math.floor(place);
            firstKnot[index] = (int) Math.floor(place) - 1 + HALF;
            weights[index] = new double[] {basis(past + 1), basis(past), basis(1 - past), basis(2 - past)};
        }
    }

    List<Knot> knots() {
        return knots;
    }

    /** The surface at each node of the raster. */
    double[] level(double[] coordinates) {
        double[] level = new double[Raster.NODES];
        double[] line = new double[SIDE];
        for (int row = 0; row < Raster.SIDE; row++) {
            Arrays.fill(line, 0);
            for (int term = 0; term < 4; term++) {
                for (int column = 0; column < SIDE; column++) {
                    double coordinate = coordinates[coefficientAt[(firstKnot[row] + term) * SIDE + column]];
                    line[column] += weights[row][term] * HEIGHT * spacing * (2 * coordinate - 1);
                }
            }
            for (int column = 0; column < Raster.SIDE; column++) {
                for (int term = 0; term < 4; term++) {
                    level[row * Raster.SIDE + column] += weights[column][term] * line[firstKnot[column] + term];
                }
            }
        }
        return level;
    }

    /** The coordinates whose surface is nearest, by weighted least squares, to the signed distance from the loops. */
    double[] fit(List<Loop> loops) {
        int size = knots.size();
        DMatrixRMaj normal = new DMatrixRMaj(size, size);
        DMatrixRMaj right = new DMatrixRMaj(size, 1);
        int[] terms = new int[16];
        double[] values = new double[16];
        for (int node = 0; node < Raster.NODES; node++) {
            double distance = signedDistance(loops, raster.x(node), raster.y(node)) / spacing;
            double weight = (raster.polar[node] < raster.rim ? 1 : 1e-3) / (1 + Math.pow(distance / FIT_WIDTH, 2));
            int row = node / Raster.SIDE;
            int column = node % Raster.SIDE;
            for (int term = 0; term < terms.length; term++) {
                terms[term] = coefficientAt[(firstKnot[row] + term / 4) * SIDE + firstKnot[column] + term % 4];
                values[term] = weights[row][term / 4] * weights[column][term % 4];
            }
            double target = Math.max(-0.7, Math.min(0.7, distance / HEIGHT));
            for (int one = 0; one < terms.length; one++) {
                right.add(terms[one], 0, weight * values[one] * target);
                for (int other = 0; other < terms.length; other++) {
                    normal.add(terms[one], terms[other], weight * values[one] * values[other]);
                }
                // Draws a coefficient that the data hardly fix towards the distance at its knot.
                normal.add(terms[one], terms[one], 1e-3 * values[one]);
                right.add(terms[one], 0, 1e-3 * values[one] * target);
            }
        }
        DMatrixRMaj solution = new DMatrixRMaj(size, 1);
        CommonOps_DDRM.solveSPD(normal, right, solution);
        return Arrays.stream(solution.data)
                .map(height -> Math.max(0, Math.min(1, (height + 1) / 2)))
                .toArray();
    }

    private static double signedDistance(List<Loop> loops, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        boolean isInside = false;
        for (Loop loop : loops) {
            for (int from = 0; from < loop.size(); from++) {
                int to = (from + 1) % loop.size();
                double sideX = loop.x()[to] - loop.x()[from];
                double sideY = loop.y()[to] - loop.y()[from];
                double offX = x - loop.x()[from];
                double offY = y - loop.y()[from];
                double share =
                        Math.max(0, Math.min(1, (offX * sideX + offY * sideY) / (sideX * sideX + sideY * sideY)));
                least = Math.min(least, Math.pow(offX - share * sideX, 2) + Math.pow(offY - share * sideY, 2));
                isInside ^= (loop.y()[from] > y) != (loop.y()[to] > y) && offX < offY / sideY * sideX;
            }
        }
        return Math.sqrt(least) * (isInside ? 1 : -1);
    }

    private static Knot within(int column, int row) {
        if (Math.hypot(column, row) <= REACH) {
            return new Knot(column, row);
        }
        return within(
                column - (Math.abs(column) >= Math.abs(row) ? Integer.signum(column) : 0),
                row - (Math.abs(row) >= Math.abs(column) ? Integer.signum(row) : 0));
    }

    /** The uniform cubic B-spline, at a distance of 0 to 2 knots. */
    private static double basis(double distance) {
        return distance < 1
                ? (4 - 6 * distance * distance + 3 * distance * distance * distance) / 6
                : Math.pow(2 - distance, 3) / 6;
    }
}
