package tribopt.engine.bearing;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Brackets;
import tribopt.engine.bearing.internal.film.FilmCase;
import tribopt.engine.bearing.internal.film.FilmSums;

/** The one temperature of a film whose oil carries all its heat away: the inlet's plus half the oil's rise. */
final class HeatBalance {
    /** In kelvin. It stands for any greater rise, and for a film that has no flow to cool it. */
    static final double MOST_RISE = 2000;

    private static final double LEAST_RISE = 1e-12;
    private static final double TOLERANCE = 1e-11;

    /** How the film's sums change with its supply pressure, in pure numbers. The caller keeps it up to date. */
    final FilmSums bySupply = new FilmSums();

    private final FilmCase film;
    private final FilmSums sums;
    private final FilmSums trial = new FilmSums();
    private final DoubleUnaryOperator excess = this::excessAt;
    private @Nullable BearingDesign design;
    private @Nullable Oil oil;
    private double logViscosity40;
    private double waltherSlope;
    private double clearance;

    /** Takes the film and the sums that each balance is to read. */
    HeatBalance(FilmCase film, FilmSums sums) {
        this.film = film;
        this.sums = sums;
    }

    void start(BearingDesign next, Oil nextOil) {
        design = next;
        oil = nextOil;
        logViscosity40 = nextOil.logViscosity40();
        waltherSlope = nextOil.waltherSlope();
        bySupply.clear();
    }

    /** The oil's rise from inlet to outlet at which the heat balances, at the design's speed. */
    double balance(double atClearance) {
        clearance = atClearance;
        double near = Math.log(riseCausedAt(0));
        double atNear = excessAt(near);
        double far = near;
        double atFar = atNear;
        // The rise that is caused lies within fixed bounds, so these steps pass the root.
        for (double step = atNear; atFar * atNear > 0 && Math.abs(atFar) > TOLERANCE; step *= 2) {
            far += step;
            atFar = excessAt(far);
        }
        return Math.exp(atFar * atNear < 0 ? Brackets.root(excess, near, atNear, far, atFar, TOLERANCE) : far);
    }

    /** The film's, where the oil rises by so much. */
    double viscosity(double rise) {
        Oil lubricant = Objects.requireNonNull(oil);
        return lubricant.viscosityAt(lubricant.inletTemperature() + rise / 2, logViscosity40, waltherSlope);
    }

    /** The loss over the heat that the flow takes up for each kelvin. The speed and the clearance cancel. */
    double rise(FilmSums solved, double pressureUnit) {
        Oil lubricant = Objects.requireNonNull(oil);
        double heat = 2 * pressureUnit * film.frictionTorque(solved);
        double rise = heat / (lubricant.density() * lubricant.heatCapacity() * solved.coolingFlow());
        return rise > 0 && rise < MOST_RISE ? Math.max(rise, LEAST_RISE) : MOST_RISE;
    }

    private double excessAt(double logRise) {
        return Math.log(riseCausedAt(Math.exp(logRise))) - logRise;
    }

    private double riseCausedAt(double rise) {
        BearingDesign bearing = Objects.requireNonNull(design);
        double unit = bearing.pressureUnit(clearance, viscosity(rise));
        trial.combine(1, sums, bearing.supplyPressure() / unit - film.supply, bySupply);
        return rise(trial, unit);
    }
}
