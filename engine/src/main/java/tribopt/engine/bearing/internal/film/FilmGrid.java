package tribopt.engine.bearing.internal.film;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The pressure on one mesh. Cavitation is solved by an active set. The matrix is an M-matrix, so after the first pass
 * the wetted nodes only ever grow in number, and the passes end at the exact answer.
 */
final class FilmGrid {
    /** A relative change of the film, times the steps around, that moves the edge of the wetted area by a row or two. */
    private static final double NEAR = 40;

    final FilmMesh mesh;
    final FilmSums sums = new FilmSums();

    private final int columns;
    /** The first node of the last row. */
    private final int end;

    private final BandSolver solver;
    /** Negative where the half-Sommerfeld rule will drop it. */
    private final double[] pressure;

    private final boolean[] wet;
    private final Perturbation perturbation;
    private double lastEccentricity = Double.NaN;
    private double lastSupply;

    FilmGrid(int steps, int columns) {
        mesh = new FilmMesh(steps, columns);
        this.columns = columns;
        end = steps * columns;
        solver = new BandSolver(end, columns);
        pressure = new double[end + columns];
        wet = new boolean[end + columns];
        perturbation = new Perturbation(mesh, solver, pressure);
    }

    /** Whether this grid's last film was so like this one that its wetted nodes are the best guess. */
    boolean isNear(FilmCase film) {
        double room = Math.min(film.eccentricity, 1 - film.eccentricity);
        double change = Math.abs(film.eccentricity - lastEccentricity) / room
                + Math.abs(film.supply - lastSupply) / (film.supply + Double.MIN_NORMAL);
        return change * mesh.steps < NEAR;
    }

    void forget() {
        lastEccentricity = Double.NaN;
    }

    /** @param coarser the same film at twice the spacing, from which the wetted nodes are guessed unless the last was near */
    void solve(FilmCase film, @Nullable FilmGrid coarser) {
        mesh.build(film);
        if (!isNear(film)) {
            Arrays.fill(wet, true);
            if (film.ruptures && coarser != null) {
                guessWet(coarser);
            }
        }
        lastEccentricity = film.eccentricity;
        lastSupply = film.supply;
        int firstChanged = columns;
        for (int pass = 0; firstChanged < end; pass++) {
            solveFrom(firstChanged / columns, film);
            firstChanged = film.ruptures ? updateWet(pass == 0) : end;
        }
        integrateForces();
        integrateFlows(film);
        sums.peak = peak();
    }

    /** The coefficients of the film last solved. */
    double[] perturb(FilmCase film) {
        perturbation.solve(film, sums.coefficients);
        return sums.coefficients;
    }

    double midPressure(int row) {
        return Math.max(0, pressure[row * columns]);
    }

    /** A node is wet if the coarse ones next to it all are: too few is cheaper to mend than too many. */
    private void guessWet(FilmGrid coarser) {
        for (int row = 1; row < mesh.steps; row++) {
            int before = row / 2 * coarser.columns;
            int after = (row + 1) / 2 * coarser.columns;
            for (int column = 0; column < columns; column++) {
                wet[row * columns + column] = coarser.wet[before + column / 2] && coarser.wet[after + column / 2];
            }
        }
    }

    private void solveFrom(int firstRow, FilmCase film) {
        for (int row = firstRow; row < mesh.steps; row++) {
            double before = mesh.faceFactor[row - 1];
            double after = mesh.faceFactor[row];
            double toFeed = (row == 1 ? before : 0) + (row == mesh.steps - 1 ? after : 0);
            double inward = 0;
            for (int column = 0; column < columns; column++) {
                int node = row * columns + column;
                double width = mesh.width[column];
                double outward = mesh.axialFactor[row] * mesh.reach[column];
                if (wet[node]) {
                    double fed = toFeed > 0 ? toFeed * film.feedPressure(mesh.fromEnd[column], mesh.width[column]) : 0;
                    double diagonal = (before + after) * width + inward + outward;
                    solver.eliminate(node, diagonal, inward, before * width, (mesh.squeezed(row) + fed) * width);
                } else {
                    solver.hold(node);
                }
                inward = outward;
            }
        }
        solver.substitute(pressure);
        for (int column = 0; column < columns; column++) {
            pressure[column] = film.feedPressure(mesh.fromEnd[column], mesh.width[column]);
            pressure[end + column] = pressure[column];
        }
    }

    /** Wets each dry node that gains oil, and may dry each wet one in tension. Returns the first node that changed. */
    private int updateWet(boolean mayDry) {
        int firstChanged = end;
        for (int row = 1; row < mesh.steps; row++) {
            for (int column = 0; column < columns; column++) {
                int node = row * columns + column;
                if (wet[node] ? mayDry && pressure[node] < 0 : inflow(row, column) > 0) {
                    wet[node] = !wet[node];
                    firstChanged = Math.min(firstChanged, node);
                }
            }
        }
        return firstChanged;
    }

    /** Into a cell at zero pressure. */
    private double inflow(int row, int column) {
        int node = row * columns + column;
        double around =
                mesh.faceFactor[row - 1] * pressure[node - columns] + mesh.faceFactor[row] * pressure[node + columns];
        double along = (column > 0 ? mesh.reach[column - 1] * pressure[node - 1] : 0)
                + (column < columns - 1 ? mesh.reach[column] * pressure[node + 1] : 0);
        return (mesh.squeezed(row) + around) * mesh.width[column] + along * mesh.axialFactor[row];
    }

    private void integrateForces() {
        sums.radial = 0;
        sums.tangential = 0;
        for (int row = 0; row <= mesh.steps; row++) {
            double force = 0;
            for (int column = 0; column < columns; column++) {
                force += Math.max(0, pressure[row * columns + column]) * mesh.width[column];
            }
            sums.radial -= 2 * force * mesh.span[row] * mesh.cosine[row];
            sums.tangential += 2 * force * mesh.span[row] * mesh.sine[row];
        }
    }

    /** From the balance of the half cells on the boundary, which is of second order where a difference is of first. */
    private void integrateFlows(FilmCase film) {
        int last = columns - 1;
        double cornerLeak = mesh.axialFactor[0] * mesh.reach[last] * pressure[last];
        double leak = 2 * cornerLeak;
        for (int row = 1; row < mesh.steps; row++) {
            double pushed = mesh.axialFactor[row] * mesh.reach[last] * pressure[row * columns + last];
            leak += Math.max(0, pushed + mesh.squeezed(row) * mesh.endWidth);
        }
        double fed = (1 + mesh.faceWedge[0]) * film.halfLength + cornerLeak;
        for (int column = 0; column < columns; column++) {
            fed -= mesh.faceFactor[0] * mesh.width[column] * (pressure[columns + column] - pressure[column]);
        }
        sums.flow = 2 * fed;
        sums.sideFlow = 2 * leak;
    }

    /** The top of the parabola through the highest node of the mid-plane and its neighbours. */
    private double peak() {
        double peak = midPressure(0);
        for (int row = 1; row < mesh.steps; row++) {
            double back = mesh.angle[row] - mesh.angle[row - 1];
            double ahead = mesh.angle[row + 1] - mesh.angle[row];
            double rise = (midPressure(row) - midPressure(row - 1)) / back;
            double drop = (midPressure(row) - midPressure(row + 1)) / ahead;
            if (rise > 0 && drop >= 0) {
                double bend = (rise + drop) / (back + ahead);
                double slope = rise - bend * back;
                peak = Math.max(peak, midPressure(row) + slope * slope / (4 * bend));
            }
        }
        return peak;
    }
}
