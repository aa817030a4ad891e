package tribopt.engine.bearing;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Brackets;
import tribopt.engine.bearing.internal.film.FilmSums;

/**
 * Finds the speed at which a rigid rotor starts to whirl as it runs up. It searches the log odds of ε, as the speed
 * follows from that: the load fixes the film's unit of pressure, that unit fixes the oil's temperature whatever the
 * speed, and the viscosity then leaves one speed.
 */
final class WhirlOnset {
    private static final double GRAVITY = 9.80665;
    /** ε = 0.82: a little above where a plain bearing becomes stable under any mass. */
    private static final double START = 1.5;

    private static final double BOTTOM = -11;
    private static final int MOST_ROUNDS = 12;

    private final FilmModel model;
    private final DoubleUnaryOperator excess = this::excessAt;
    private @Nullable BearingDesign design;
    private double load;
    private double mass;
    private boolean rough;
    private double speed;
    /** The film's resultant in pure numbers over that of the short film's shape; it changes slowly with ε. */
    private double shapeFactor;

    WhirlOnset(FilmModel model) {
        this.model = model;
    }

    /** Takes a model that is solved at the design's working point. Returns NaN where there is no onset. */
    double speed(BearingDesign next, double carried) {
        design = next;
        load = carried;
        mass = next.rotorMass().orElse(carried / GRAVITY);
        rough = next.supplyPressure() > 0;
        shapeFactor = model.sums.resultant() / shape(model.film.eccentricity);
        double here = START;
        double atHere = excessAt(here);
        double step = atHere < 0 ? -1 : 1;
        while (!Double.isNaN(atHere) && here > BOTTOM && here < LoadSearch.TOP) {
            double there = Math.min(here + step, LoadSearch.TOP);
            double atThere = excessAt(there);
            if (atThere * step <= 0) {
                excessAt(Brackets.root(excess, here, atHere, there, atThere, rough ? 3e-3 : 1e-9));
                return speed;
            }
            here = there;
            atHere = atThere;
        }
        return Double.NaN;
    }

    /** Positive where the rotor whirls at the speed that gives this eccentricity. */
    private double excessAt(double logOdds) {
        BearingDesign bearing = Objects.requireNonNull(design);
        double unit = carry(bearing, LoadSearch.eccentricity(logOdds));
        FilmSums sums = model.sums;
        double viscosity =
                bearing.oil().isPresent() ? model.heat.viscosity(model.heat.rise(sums, unit)) : bearing.viscosity();
        speed = bearing.speed() * unit / bearing.pressureUnit(bearing.clearance(), viscosity);
        model.perturb();
        double inertial = mass * speed * speed * bearing.clearance() / load;
        double stiffness = Dynamics.equivalentStiffness(sums.coefficients) / sums.resultant();
        double whirl = inertial * Dynamics.whirlRatioSquared(sums.coefficients);
        // A whirl ratio is about a half, so this stays bounded, and is nearly straight across the root.
        return (whirl - stiffness) / (Math.abs(stiffness) + inertial / 4);
    }

    /** Solves the film that carries the load at an eccentricity, and returns its unit of pressure. */
    private double carry(BearingDesign bearing, double eccentricity) {
        double pressure = load / (bearing.radius() * bearing.radius());
        double force = shapeFactor * shape(eccentricity);
        double lastForce = 0;
        double lastMiss = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            model.solveAt(eccentricity, bearing.supplyPressure() * force / pressure, rough);
            double miss = model.sums.resultant() - force;
            if (!rough || Math.abs(miss) < 5e-3 * force) {
                shapeFactor = model.sums.resultant() / shape(eccentricity);
                return pressure / model.sums.resultant();
            }
            double secant = force - miss * (force - lastForce) / (miss - lastMiss);
            lastForce = force;
            lastMiss = miss;
            force = round > 0 && secant > 0 ? secant : force + miss;
        }
        // The supply pressure alone pushes harder than the load.
        return Double.NaN;
    }

    private static double shape(double eccentricity) {
        return eccentricity / Math.pow(1 - eccentricity * eccentricity, 1.5);
    }
}
