package tribopt.engine.bearing;

import java.util.Optional;
import java.util.OptionalDouble;
import tribopt.engine.Require;

/**
 * One bearing at one working point. Constructors refuse single values that make no sense; what is wrong only in
 * combination is a {@link BearingFault} of the result.
 *
 * @param clearance radial
 * @param grooveLength of the central part of the feed line that is at the full supply pressure
 * @param filmLimit the thinnest film allowed
 * @param oil where it is given, the film's heat balance decides the viscosity, and {@code viscosity} is not used
 * @param rotorMass the share of a rigid rotor that this bearing carries; without it, the mass whose weight is the load
 */
public record BearingDesign(
        double diameter,
        double length,
        double clearance,
        double speed,
        double viscosity,
        Loading loading,
        Centres centres,
        Film film,
        Cavitation cavitation,
        double supplyPressure,
        double grooveLength,
        OptionalDouble filmLimit,
        Optional<Oil> oil,
        OptionalDouble rotorMass) {

    private static final double GRAVITY = 9.80665;

    public BearingDesign {
        Require.positive("diameter", diameter);
        Require.positive("length", length);
        Require.positive("clearance", clearance);
        Require.positive("speed", speed);
        Require.positive("viscosity", viscosity);
        Require.notNegative("supplyPressure", supplyPressure);
        Require.notNegative("grooveLength", grooveLength);
        Require.positive("filmLimit", filmLimit.orElse(1));
        Require.positive("rotorMass", rotorMass.orElse(1));
    }

    /** At a given viscosity. */
    public BearingDesign(
            double diameter,
            double length,
            double clearance,
            double speed,
            double viscosity,
            Loading loading,
            Centres centres,
            Film film,
            Cavitation cavitation,
            double supplyPressure,
            double grooveLength,
            OptionalDouble filmLimit) {
        this(
                diameter,
                length,
                clearance,
                speed,
                viscosity,
                loading,
                centres,
                film,
                cavitation,
                supplyPressure,
                grooveLength,
                filmLimit,
                Optional.empty(),
                OptionalDouble.empty());
    }

    /** The same bearing on an oil, in place of its viscosity. */
    public BearingDesign withOil(Oil given) {
        return with(clearance, filmLimit, Optional.of(given), rotorMass);
    }

    public BearingDesign withRotorMass(double mass) {
        return with(clearance, filmLimit, oil, OptionalDouble.of(mass));
    }

    /** The same bearing at another clearance, and without the film limit, whose outcome that does not change. */
    public BearingDesign atClearance(double other) {
        return with(other, OptionalDouble.empty(), oil, rotorMass);
    }

    private BearingDesign with(double newClearance, OptionalDouble limit, Optional<Oil> newOil, OptionalDouble mass) {
        return new BearingDesign(
                diameter,
                length,
                newClearance,
                speed,
                viscosity,
                loading,
                centres,
                film,
                cavitation,
                supplyPressure,
                grooveLength,
                limit,
                newOil,
                mass);
    }

    /** The mass that {@link Dynamics#whirlSpeed()} is for, where the film carries so much. */
    public double whirlingMass(double load) {
        return rotorMass.orElse(load / GRAVITY);
    }

    double radius() {
        return diameter / 2;
    }

    /** 6ηω(r/c)², the unit of a film's pressure at some clearance and viscosity. */
    double pressureUnit(double atClearance, double atViscosity) {
        double ratio = radius() / atClearance;
        return 6 * atViscosity * speed * ratio * ratio;
    }
}
