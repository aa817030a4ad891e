package tribopt.engine.bearing.internal.film;

/** Ocvirk's closed forms. With no pressure flow around the shaft, both cavitation rules give the same film. */
public final class ShortFilm {
    private ShortFilm() {}

    static void solve(FilmCase film, FilmSums sums) {
        double eccentricity = film.eccentricity;
        double square = eccentricity * eccentricity;
        double length = 2 * film.halfLength;
        double cube = length * length * length;
        sums.radial = cube * square / (6 * (1 - square) * (1 - square));
        sums.tangential = cube * Math.PI * eccentricity / (24 * (1 - square) * Math.sqrt(1 - square));
        sums.peak = midPressure(film, Math.acos(-6 * eccentricity / (1 + Math.sqrt(1 + 24 * square))));
        sums.flow = length * (1 + eccentricity) - cube * eccentricity / 12;
        sums.sideFlow = 2 * length * eccentricity;
    }

    /** Takes the sums of this film. A shift along t only turns its force, and a whirl at half the speed cancels it. */
    static void perturb(FilmCase film, FilmSums sums) {
        double eccentricity = film.eccentricity;
        double square = eccentricity * eccentricity;
        double radial = sums.radial / eccentricity;
        double tangential = sums.tangential / eccentricity;
        double[] coefficients = sums.coefficients;
        coefficients[0] = 2 * radial * (1 + square) / (1 - square);
        coefficients[1] = tangential;
        coefficients[2] = -tangential * (1 + 2 * square) / (1 - square);
        coefficients[3] = radial;
        coefficients[FilmSums.DAMPING] = -2 * coefficients[2];
        coefficients[FilmSums.DAMPING + 1] = -2 * radial;
        coefficients[FilmSums.DAMPING + 2] = -2 * radial;
        coefficients[FilmSums.DAMPING + 3] = 2 * tangential;
    }

    public static double midPressure(FilmCase film, double angle) {
        double gap = 1 + film.eccentricity * Math.cos(angle);
        double wedge = film.eccentricity * Math.max(0, Math.sin(angle));
        return film.halfLength * film.halfLength * wedge / (2 * gap * gap * gap);
    }
}
