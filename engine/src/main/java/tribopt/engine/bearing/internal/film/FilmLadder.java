package tribopt.engine.bearing.internal.film;

/**
 * Grids that each halve the spacing of the one before. Each starts the next one's active set, and the last two are
 * extrapolated. A grid may start from its own last film instead, but only until it is told to forget that.
 */
public final class FilmLadder {
    private static final int COARSEST_STEPS = 64;
    private static final int COARSEST_COLUMNS = 3;

    private final FilmGrid[] grids;

    FilmLadder(boolean leaks, int refinement) {
        grids = new FilmGrid[leaks ? 3 : 4];
        for (int level = 0; level < grids.length; level++) {
            int scale = refinement << level;
            grids[level] = new FilmGrid(COARSEST_STEPS * scale, leaks ? COARSEST_COLUMNS * scale : 1);
        }
    }

    /** To be called before a film that differs from the last in more than its eccentricity and supply pressure. */
    void forget() {
        for (FilmGrid grid : grids) {
            grid.forget();
        }
    }

    /** A rough solve stops at the second grid, for a tenth of the time. */
    public void solve(FilmCase film, boolean rough, FilmSums sums) {
        int top = rough ? 1 : grids.length - 1;
        for (int level = film.ruptures && !grids[top - 1].isNear(film) ? 0 : top - 1; level <= top; level++) {
            grids[level].solve(film, level > 0 ? grids[level - 1] : null);
        }
        sums.extrapolate(grids[top - 1].sums, grids[top].sums);
        sums.peak = Math.max(sums.peak, film.supply);
    }

    /** Adds the coefficients to the sums of the film last solved, which was as rough. */
    void perturb(FilmCase film, boolean rough, FilmSums sums) {
        int top = rough ? 1 : grids.length - 1;
        double[] coarse = grids[top - 1].perturb(film);
        double[] fine = grids[top].perturb(film);
        for (int index = 0; index < fine.length; index++) {
            sums.coefficients[index] = FilmSums.extrapolate(coarse[index], fine[index]);
        }
    }

    /** Around the shaft, on the finest grid. */
    public int steps() {
        return grids[grids.length - 1].mesh.steps;
    }

    public double angle(int row) {
        return grids[grids.length - 1].mesh.angle[row];
    }

    /** On a row of that grid, after a solve that was not rough. */
    public double midPressure(int row) {
        double fine = grids[grids.length - 1].midPressure(row);
        return fine > 0 ? Math.max(0, fine + (correction(row / 2) + correction((row + 1) / 2)) / 2) : 0;
    }

    private double correction(int coarseRow) {
        double fine = grids[grids.length - 1].midPressure(2 * coarseRow);
        return FilmSums.extrapolate(grids[grids.length - 2].midPressure(coarseRow), fine) - fine;
    }
}
