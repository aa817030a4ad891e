package tribopt.engine.bearing.internal.film;

import org.jspecify.annotations.Nullable;

/** Solves a film by the quickest method that suits it: the closed form, the table, or the grids themselves. */
public final class FilmSolver {
    /** The work grows with the fourth power of the refinement, and beyond this it gains nothing. */
    private static final int MOST_REFINEMENT = 4;

    private final @Nullable FilmLadder[] ladders = new FilmLadder[2 * MOST_REFINEMENT];
    private final @Nullable FilmTable[] tables = new FilmTable[4];
    private int refinement = 1;
    private boolean wasRough;

    /** Takes up a new design. Only the standard refinement uses the table, so a finer one checks that too. */
    public void start(int newRefinement) {
        refinement = Math.min(newRefinement, MOST_REFINEMENT);
        for (FilmLadder ladder : ladders) {
            if (ladder != null) {
                ladder.forget();
            }
        }
    }

    /** A rough solve may take coarser grids. */
    public void solve(FilmCase film, boolean rough, FilmSums sums) {
        wasRough = rough;
        if (film.isShort) {
            ShortFilm.solve(film, sums);
        } else if (!lookUp(film, false, sums)) {
            ladder(film).solve(film, rough, sums);
        }
        if (film.eccentricity == 0) {
            // A centred film is symmetric, and a long one even all round: rounding must not pass for a force.
            sums.tangential = 0;
            sums.radial = film.leaks ? sums.radial : 0;
        }
    }

    /** Adds the coefficients to the sums of the film last solved. */
    public void perturb(FilmCase film, FilmSums sums) {
        if (film.isShort) {
            ShortFilm.perturb(film, sums);
        } else if (!lookUp(film, true, sums)) {
            ladder(film).perturb(film, wasRough, sums);
        }
    }

    /** The grids for such a film. */
    public FilmLadder ladder(FilmCase film) {
        int slot = 2 * (refinement - 1) + (film.leaks ? 0 : 1);
        FilmLadder ladder = ladders[slot];
        if (ladder == null) {
            ladder = new FilmLadder(film.leaks, refinement);
            ladders[slot] = ladder;
        }
        return ladder;
    }

    private boolean lookUp(FilmCase film, boolean withCoefficients, FilmSums sums) {
        if (refinement > 1 || film.supply > 0) {
            return false;
        }
        int slot = (film.leaks ? 0 : 2) + (film.ruptures ? 0 : 1);
        FilmTable table = tables[slot];
        if (table == null) {
            table = new FilmTable(ladder(film), film.leaks, film.ruptures);
            tables[slot] = table;
        }
        return table.lookUp(film, withCoefficients, sums);
    }
}
