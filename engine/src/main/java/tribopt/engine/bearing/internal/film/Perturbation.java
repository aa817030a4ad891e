package tribopt.engine.bearing.internal.film;

import java.util.Arrays;

/**
 * Stiffness and damping by Lund's perturbation of Reynolds' equation, whose right side gains 2 ∂H/∂(ωt). A small
 * shift of the shaft along r adds cos θ to the gap, and one along t adds sin θ. The feed line and the edge of the
 * wetted area stay put, so the steady film's factors serve all four changes of pressure.
 */
final class Perturbation {
    private final FilmMesh mesh;
    private final BandSolver solver;
    private final double[] pressure;
    private final int columns;

    private final double[] change;
    /** The area of each cell that bears pressure. */
    private final double[] bearingArea;

    /** Takes the parts of a grid, whose steady solution it reads in each solve. */
    Perturbation(FilmMesh mesh, BandSolver solver, double[] pressure) {
        this.mesh = mesh;
        this.solver = solver;
        this.pressure = pressure;
        columns = mesh.columns;
        change = new double[pressure.length];
        bearingArea = new double[pressure.length];
    }

    void solve(FilmCase film, double[] coefficients) {
        measureBearingArea(film);
        for (int direction = 0; direction < 2; direction++) {
            double[] shape = direction == 0 ? mesh.cosine : mesh.sine;
            displace(film, shape, direction == 0 ? mesh.faceCosine : mesh.faceSine);
            integrate(coefficients, direction);
            squeeze(shape);
            integrate(coefficients, FilmSums.DAMPING + direction);
        }
    }

    /** What each cell gains at the steady pressure, as H³ and the wedge change with the gap. */
    private void displace(FilmCase film, double[] shape, double[] faceShape) {
        for (int row = 1; row < mesh.steps; row++) {
            double before = 3 * mesh.faceFactor[row - 1] * faceShape[row - 1] / (1 + mesh.faceWedge[row - 1]);
            double after = 3 * mesh.faceFactor[row] * faceShape[row] / (1 + mesh.faceWedge[row]);
            double axial = 3 * mesh.axialFactor[row] * shape[row] / (1 + film.eccentricity * mesh.cosine[row]);
            double dragged = faceShape[row - 1] - faceShape[row];
            double inward = 0;
            for (int column = 0; column < columns; column++) {
                int node = row * columns + column;
                double here = pressure[node];
                double around = before * (pressure[node - columns] - here) + after * (pressure[node + columns] - here);
                double outward = mesh.reach[column] * (here - (column < columns - 1 ? pressure[node + 1] : 0));
                change[node] = (dragged + around) * mesh.width[column] + axial * (inward - outward);
                inward = outward;
            }
        }
    }

    private void squeeze(double[] shape) {
        for (int row = 1; row < mesh.steps; row++) {
            for (int column = 0; column < columns; column++) {
                change[row * columns + column] = -2 * shape[row] * mesh.span[row] * mesh.width[column];
            }
        }
    }

    private void integrate(double[] coefficients, int index) {
        solver.solveAgain(change);
        double radial = 0;
        double tangential = 0;
        for (int row = 1; row < mesh.steps; row++) {
            double force = 0;
            for (int node = row * columns; node < (row + 1) * columns; node++) {
                force += change[node] * bearingArea[node];
            }
            radial -= force * mesh.cosine[row];
            tangential -= force * mesh.sine[row];
        }
        coefficients[index] = radial;
        coefficients[index + 2] = tangential;
    }

    /** Of both halves of the film. Under the half-Sommerfeld rule a cell counts as far as its pressure is positive. */
    private void measureBearingArea(FilmCase film) {
        Arrays.fill(bearingArea, 0);
        for (int row = 1; row < mesh.steps; row++) {
            double back = mesh.angle[row] - mesh.angle[row - 1];
            double ahead = mesh.angle[row + 1] - mesh.angle[row];
            for (int column = 0; column < columns; column++) {
                int node = row * columns + column;
                double twiceSpan = film.ruptures
                        ? back + ahead
                        : back * positiveShare(node, node - columns) + ahead * positiveShare(node, node + columns);
                bearingArea[node] = twiceSpan * mesh.width[column];
            }
        }
    }

    /** Of the way from a node to the face that it shares with a neighbour. */
    private double positiveShare(int node, int neighbour) {
        double here = pressure[node];
        double face = (here + pressure[neighbour]) / 2;
        double positive = Math.max(0, here) + Math.max(0, face);
        return positive > 0 ? positive / (Math.abs(here) + Math.abs(face)) : 0;
    }
}
