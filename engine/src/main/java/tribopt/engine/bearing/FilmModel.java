package tribopt.engine.bearing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Accuracy;
import tribopt.engine.bearing.internal.film.FilmCase;
import tribopt.engine.bearing.internal.film.FilmLadder;
import tribopt.engine.bearing.internal.film.FilmSums;
import tribopt.engine.bearing.internal.film.ShortFilm;

/** One design's film at any clearance and eccentricity, by the method that its kind of film calls for. */
final class FilmModel {
    /** The work grows with the fourth power of the refinement, and beyond this it gains nothing. */
    private static final int MOST_REFINEMENT = 4;

    private static final int SHORT_FILM_POINTS = 720;

    final FilmSums sums = new FilmSums();

    private final FilmCase film = new FilmCase();
    private final @Nullable FilmLadder[] ladders = new FilmLadder[2 * MOST_REFINEMENT];
    private @Nullable BearingDesign design;
    private int refinement;

    void start(BearingDesign next, Accuracy accuracy) {
        design = next;
        refinement = Math.min(accuracy.refinement(), MOST_REFINEMENT);
    }

    /** Solves the film into {@link #sums}, and returns its capacity in newtons. */
    double solve(double clearance, double eccentricity, boolean rough) {
        BearingDesign bearing = Objects.requireNonNull(design);
        describe(bearing, clearance, eccentricity);
        if (Objects.requireNonNull(design).film() == Film.SHORT) {
            ShortFilm.solve(film, sums);
        } else {
            ladder().solve(film, rough, sums);
        }
        if (eccentricity == 0) {
            // A centred film is symmetric, and a long one even all round: rounding must not pass for a force.
            sums.tangential = 0;
            sums.radial = film.leaks ? sums.radial : 0;
        }
        double carrying = bearing.centres() == Centres.FIXED ? sums.radial : Math.hypot(sums.radial, sums.tangential);
        return carrying * bearing.pressureUnit(clearance) * bearing.radius() * bearing.radius();
    }

    /** The mid-plane of the last film solved. */
    List<FilmPoint> midPlane(double clearance) {
        double unit = Objects.requireNonNull(design).pressureUnit(clearance);
        boolean closedForm = Objects.requireNonNull(design).film() == Film.SHORT;
        int steps = closedForm ? SHORT_FILM_POINTS : ladder().steps();
        List<FilmPoint> points = new ArrayList<>();
        for (int row = 0; row <= steps; row++) {
            double angle = closedForm ? 2 * Math.PI * row / steps : ladder().angle(row);
            double pressure = closedForm ? ShortFilm.midPressure(film, angle) : ladder().midPressure(row);
            points.add(new FilmPoint(angle, clearance * (1 + film.eccentricity * Math.cos(angle)), pressure * unit));
        }
        return List.copyOf(points);
    }

    private void describe(BearingDesign bearing, double clearance, double eccentricity) {
        film.leaks = bearing.film() != Film.LONG;
        film.ruptures = bearing.cavitation() == Cavitation.REYNOLDS;
        film.eccentricity = eccentricity;
        film.halfLength = bearing.length() / bearing.diameter();
        film.supply = bearing.supplyPressure() / bearing.pressureUnit(clearance);
        film.ramp = (bearing.length() - bearing.grooveLength()) / bearing.diameter();
    }

    private FilmLadder ladder() {
        int slot = 2 * (refinement - 1) + (film.leaks ? 0 : 1);
        FilmLadder ladder = ladders[slot];
        if (ladder == null) {
            ladder = new FilmLadder(film.leaks, refinement);
            ladders[slot] = ladder;
        }
        return ladder;
    }
}
