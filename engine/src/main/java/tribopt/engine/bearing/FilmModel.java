package tribopt.engine.bearing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Accuracy;
import tribopt.engine.bearing.internal.film.FilmCase;
import tribopt.engine.bearing.internal.film.FilmLadder;
import tribopt.engine.bearing.internal.film.FilmSolver;
import tribopt.engine.bearing.internal.film.FilmSums;
import tribopt.engine.bearing.internal.film.ShortFilm;

/** One design's film at any clearance and eccentricity, and with an oil at the temperature that it then takes. */
final class FilmModel {
    private static final int SHORT_FILM_POINTS = 720;
    private static final int MOST_ROUNDS = 20;
    /** The share of the sums that may be extrapolated in the supply pressure. The error is a small part of that. */
    private static final double ROUGH_EXTRAPOLATION = 0.05;

    private static final double EXTRAPOLATION = 5e-4;
    private static final double LEAST_SUPPLY_SHARE = 0.1;

    final FilmCase film = new FilmCase();
    final FilmSums sums = new FilmSums();
    final HeatBalance heat = new HeatBalance(film, sums);
    /** Of the last film solved. */
    double viscosity;
    /** Of its oil, from inlet to outlet; NaN without one. */
    double rise;

    private final FilmSolver solver = new FilmSolver();
    private final FilmSums previous = new FilmSums();
    private @Nullable BearingDesign design;
    private boolean knowsSupplySlope;

    void start(BearingDesign next, Accuracy accuracy) {
        design = next;
        solver.start(accuracy.refinement());
        film.isShort = next.film() == Film.SHORT;
        film.leaks = next.film() != Film.LONG;
        film.ruptures = next.cavitation() == Cavitation.REYNOLDS;
        film.halfLength = next.length() / next.diameter();
        film.ramp = (next.length() - next.grooveLength()) / next.diameter();
        viscosity = next.viscosity();
        rise = Double.NaN;
        knowsSupplySlope = false;
        if (next.oil().isPresent()) {
            heat.start(next, next.oil().get());
            viscosity = heat.viscosity(0);
        }
    }

    boolean hasOil() {
        return Objects.requireNonNull(design).oil().isPresent();
    }

    /** Whether each film is also a step towards its own temperature, since supply pressure ties the two together. */
    boolean iterates() {
        return hasOil() && Objects.requireNonNull(design).supplyPressure() > 0;
    }

    /** Solves the film into {@link #sums}, and returns its capacity in newtons. */
    double solve(double clearance, double eccentricity, boolean rough) {
        BearingDesign bearing = Objects.requireNonNull(design);
        if (iterates()) {
            settle(clearance, eccentricity, rough);
        } else {
            solveAt(eccentricity, supply(clearance), rough);
            if (bearing.oil().isPresent()) {
                warmUp(clearance);
            }
        }
        double carrying = bearing.centres() == Centres.FIXED ? sums.radial : sums.resultant();
        return carrying * bearing.pressureUnit(clearance, viscosity) * bearing.radius() * bearing.radius();
    }

    /** Solves the film in pure numbers alone. */
    void solveAt(double eccentricity, double supply, boolean rough) {
        film.eccentricity = eccentricity;
        film.supply = supply;
        solver.solve(film, rough, sums);
    }

    /** Adds the coefficients of the last film solved to its sums. */
    void perturb() {
        solver.perturb(film, sums);
    }

    /** The mid-plane of the last film solved. */
    List<FilmPoint> midPlane(double clearance) {
        double unit = Objects.requireNonNull(design).pressureUnit(clearance, viscosity);
        FilmLadder ladder = film.isShort ? null : solver.ladder(film);
        if (ladder != null) {
            ladder.solve(film, false, previous);
        }
        int steps = ladder == null ? SHORT_FILM_POINTS : ladder.steps();
        List<FilmPoint> points = new ArrayList<>();
        for (int row = 0; row <= steps; row++) {
            double angle = ladder == null ? 2 * Math.PI * row / steps : ladder.angle(row);
            double pressure = ladder == null ? ShortFilm.midPressure(film, angle) : ladder.midPressure(row);
            points.add(new FilmPoint(angle, clearance * (1 + film.eccentricity * Math.cos(angle)), pressure * unit));
        }
        return List.copyOf(points);
    }

    /**
     * The sums are all but linear in the supply pressure, so the heat is balanced along a secant. The secant and the
     * viscosity carry over between the films of one design, and most then need a single round.
     */
    private void settle(double clearance, double eccentricity, boolean rough) {
        if (!rough && !knowsSupplySlope) {
            settle(clearance, eccentricity, true);
        }
        double step = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            previous.copy(sums);
            solveAt(eccentricity, round == 0 ? supply(clearance) : film.supply + step, rough);
            if (round > 0) {
                heat.bySupply.combine(1 / step, sums, -1 / step, previous);
                knowsSupplySlope = true;
            }
            warmUp(clearance);
            step = supply(clearance) - film.supply;
            if (!knowsSupplySlope) {
                step = Math.abs(step) > 0.01 * film.supply ? step : 0.01 * film.supply;
            } else if (!(extrapolatedShare(step, round > 0) > (rough ? ROUGH_EXTRAPOLATION : EXTRAPOLATION))) {
                break;
            }
        }
        sums.combine(1, sums, step, heat.bySupply);
    }

    /** A secant from another film may be far too flat, so the step alone counts too. */
    private double extrapolatedShare(double step, boolean isOwnSecant) {
        double slope = Math.max(heat.bySupply.resultant() / sums.resultant(), Math.abs(heat.bySupply.flow / sums.flow));
        return Math.abs(step) * (isOwnSecant ? slope : Math.max(slope, LEAST_SUPPLY_SHARE / film.supply));
    }

    private void warmUp(double clearance) {
        rise = heat.balance(clearance);
        viscosity = heat.viscosity(rise);
    }

    private double supply(double clearance) {
        BearingDesign bearing = Objects.requireNonNull(design);
        return bearing.supplyPressure() / bearing.pressureUnit(clearance, viscosity);
    }
}
