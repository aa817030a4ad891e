package tribopt.engine.bearing.internal.film;

/** Ocvirk's closed forms. With no pressure flow around the shaft, both cavitation rules give the same film. */
public final class ShortFilm {
    private ShortFilm() {}

    public static void solve(FilmCase film, FilmSums sums) {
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

    public static double midPressure(FilmCase film, double angle) {
        double gap = 1 + film.eccentricity * Math.cos(angle);
        double wedge = film.eccentricity * Math.max(0, Math.sin(angle));
        return film.halfLength * film.halfLength * wedge / (2 * gap * gap * gap);
    }
}
