package tribopt.engine.bearing;

import java.util.OptionalDouble;
import tribopt.engine.Require;

/**
 * One bearing at one working point. Constructors refuse single values that make no sense; what is wrong only in
 * combination is a {@link BearingFault} of the result.
 *
 * @param clearance radial
 * @param grooveLength of the central part of the feed line that is at the full supply pressure
 * @param filmLimit the thinnest film allowed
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
        OptionalDouble filmLimit) {

    public BearingDesign {
        Require.positive("diameter", diameter);
        Require.positive("length", length);
        Require.positive("clearance", clearance);
        Require.positive("speed", speed);
        Require.positive("viscosity", viscosity);
        Require.notNegative("supplyPressure", supplyPressure);
        Require.notNegative("grooveLength", grooveLength);
        Require.positive("filmLimit", filmLimit.orElse(1));
    }

    double radius() {
        return diameter / 2;
    }

    /** 6ηω(r/c)², the unit of a film's pressure at some clearance. */
    double pressureUnit(double atClearance) {
        double ratio = radius() / atClearance;
        return 6 * viscosity * speed * ratio * ratio;
    }
}
