package tribopt.engine.bearing.internal.film;

/**
 * Stiffness and damping by Lund's perturbation of Reynolds' equation, whose right side gains 2 ∂H/∂(ωt). A small
 * shift of the shaft along r adds cos θ to the gap, and one along t adds sin θ. The feed line and the edge of the
 * wetted area stay put, so the steady film's factors serve for all eight coefficients.
 */
final class Perturbation {
    private final FilmMesh mesh;
    private final BandSolver solver;
    private final double[] pressure;
    private final int columns;

    /** Each of these three holds a field for r and one for t. The first is the force on the shaft of a cell's pressure. */
    private final double[][] weights;

    private final double[][] displaced;
    private final double[][] squeezed;

    /** Takes the parts of a grid, whose steady solution it reads in each solve. */
    Perturbation(FilmMesh mesh, BandSolver solver, double[] pressure) {
        this.mesh = mesh;
        this.solver = solver;
        this.pressure = pressure;
        columns = mesh.columns;
        weights = new double[2][pressure.length];
        displaced = new double[2][pressure.length];
        squeezed = new double[2][pressure.length];
    }

    /** The system is symmetric, so a force needs no change of pressure itself: uᵀA⁻¹v = (L⁻¹u)ᵀD⁻¹(L⁻¹v). */
    void solve(FilmCase film, double[] coefficients) {
        displace(film, mesh.cosine, mesh.faceCosine, displaced[0]);
        displace(film, mesh.sine, mesh.faceSine, displaced[1]);
        solver.reduce(displaced[0], displaced[1]);
        weigh(false, squeezed);
        // A ruptured film bears pressure wherever it is wet, and the two fields are then the same.
        double[][] forces = film.ruptures ? squeezed : weigh(true, weights);
        for (int force = 0; force < 2; force++) {
            for (int motion = 0; motion < 2; motion++) {
                coefficients[2 * force + motion] = solver.work(forces[force], displaced[motion]);
                coefficients[FilmSums.DAMPING + 2 * force + motion] = solver.work(forces[force], squeezed[motion]);
            }
        }
    }

    /** What each cell gains at the steady pressure, as H³ and the wedge change with the gap. */
    private void displace(FilmCase film, double[] shape, double[] faceShape, double[] change) {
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

    /**
     * Writes and reduces −2 cos θ and −2 sin θ times each cell's area. That is both the oil that a unit speed squeezes
     * into it, and the share of its pressure in the force of both halves of the film against the shaft's motion.
     *
     * @param wherePositive whether a cell counts only as far as its steady pressure is positive
     */
    private double[][] weigh(boolean wherePositive, double[][] fields) {
        for (int row = 1; row < mesh.steps; row++) {
            double back = mesh.angle[row] - mesh.angle[row - 1];
            double ahead = mesh.angle[row + 1] - mesh.angle[row];
            for (int column = 0; column < columns; column++) {
                int node = row * columns + column;
                double twiceSpan = wherePositive
                        ? back * positiveShare(node, node - columns) + ahead * positiveShare(node, node + columns)
                        : back + ahead;
                fields[0][node] = -twiceSpan * mesh.width[column] * mesh.cosine[row];
                fields[1][node] = -twiceSpan * mesh.width[column] * mesh.sine[row];
            }
        }
        solver.reduce(fields[0], fields[1]);
        return fields;
    }

    /** Of the way from a node to the face that it shares with a neighbour. */
    private double positiveShare(int node, int neighbour) {
        double here = pressure[node];
        double face = (here + pressure[neighbour]) / 2;
        double positive = Math.max(0, here) + Math.max(0, face);
        return positive > 0 ? positive / (Math.abs(here) + Math.abs(face)) : 0;
    }
}
