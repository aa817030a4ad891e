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
    /** ε = 0.82: a little above where a plain bearing becomes stable under any mass. */
    private static final double START = 1.5;

    private static final double FIRST_SUPPLIED_STEP = 0.15;
    private static final double BOTTOM = -11;
    /** On the supply pressure in pure numbers, which is itself a small part of the film's. */
    private static final double SUPPLY_TOLERANCE = 0.03;

    private static final int MOST_ROUNDS = 12;

    private final FilmModel model;
    private final DoubleUnaryOperator excess = this::excessAt;
    private @Nullable BearingDesign design;
    private double load;
    private double mass;
    private boolean rough;
    private double supply;
    private double lastLogOdds;
    private double speed;
    /** The film's resultant in pure numbers over that of the short film's shape; it changes slowly with ε. */
    private double shapeFactor;

    WhirlOnset(FilmModel model) {
        this.model = model;
    }

    /** Takes a model that was started on the design. Returns NaN where there is no onset. */
    double speed(BearingDesign next, double carried) {
        design = next;
        load = carried;
        mass = next.whirlingMass(carried);
        rough = next.supplyPressure() > 0;
        supply = 0;
        double root = search(START, 1);
        if (rough) {
            // Each film is dear with a supply pressure, and the onset without one is close.
            supply = next.supplyPressure();
            root = search(Double.isNaN(root) ? START : root, FIRST_SUPPLIED_STEP);
        }
        return Double.isNaN(root) ? Double.NaN : speed;
    }

    /** Returns the log odds at the onset, with {@link #speed} set; or NaN. */
    private double search(double start, double firstStep) {
        double here = start;
        double atHere = excessAt(here);
        double side = atHere < 0 ? -1 : 1;
        for (double step = firstStep; !Double.isNaN(atHere) && here > BOTTOM && here < LoadSearch.TOP; ) {
            double there = Math.min(here + side * step, LoadSearch.TOP);
            double atThere = excessAt(there);
            if (atThere * side <= 0) {
                double root = Brackets.root(excess, here, atHere, there, atThere, rough ? 5e-3 : 1e-9);
                if (root != lastLogOdds) {
                    excessAt(root);
                }
                return root;
            }
            here = there;
            atHere = atThere;
            step = Math.min(1, 2 * step);
        }
        return Double.NaN;
    }

    /** Positive where the rotor whirls at the speed that gives this eccentricity. */
    private double excessAt(double logOdds) {
        BearingDesign bearing = Objects.requireNonNull(design);
        double unit = carry(bearing, LoadSearch.eccentricity(logOdds));
        lastLogOdds = logOdds;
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
            model.solveAt(eccentricity, supply * force / pressure, rough);
            double miss = model.sums.resultant() - force;
            if (supply == 0 || Math.abs(miss) < SUPPLY_TOLERANCE * force) {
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
