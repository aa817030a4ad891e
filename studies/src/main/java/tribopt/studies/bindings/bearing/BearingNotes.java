package tribopt.studies.bindings.bearing;

import java.util.List;
import tribopt.engine.bearing.BearingDesign;
import tribopt.engine.bearing.BearingFault;
import tribopt.engine.bearing.BearingResult;
import tribopt.engine.bearing.Centres;
import tribopt.engine.bearing.Film;
import tribopt.engine.bearing.Loading;
import tribopt.engine.bearing.Oil;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Output;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** Puts one solved bearing into words. */
record BearingNotes(BearingDesign bearing, BearingResult result) {
    private static final Unit NEWTONS = Measure.FORCE.usualUnit();
    private static final Unit MICROMETRES = Unit.parse("um", Measure.LENGTH);
    /** Of length over diameter. */
    private static final double LONGEST_SHORT = 0.5;

    private static final double SHORTEST_LONG = 4;
    /** Of clearance over diameter. */
    private static final double WIDEST_GAP = 0.01;

    private static final double HOTTEST_OUTLET = 393.15;
    /** ρωrc/η over √(r/c), at which vortices begin. */
    private static final double TAYLOR_NUMBER = 41.2;

    String message(BearingFault fault) {
        return switch (fault) {
            case SUPPLY_ON_SHORT_FILM ->
                "a short film cannot take a supply pressure; leave it out, or use film = \"finite\"";
            case GROOVE_TOO_LONG ->
                "the groove is longer than the bearing; it can be "
                        + Measure.LENGTH.usualUnit().show(bearing.length()) + " at most";
            case OVERLOAD ->
                "the film cannot carry the load of " + load() + ": its capacity is " + NEWTONS.show(result.capacity())
                        + (bearing.oil().isPresent()
                                ? " at most; raise the length, or take a thicker or cooler oil"
                                : " at an eccentricity of 0.99, where the model ends; raise the length, speed or viscosity, or lower the clearance");
            case LOAD_TOO_LIGHT ->
                "no eccentricity balances so light a load as " + load() + ": the film's force is never below "
                        + NEWTONS.show(result.capacity())
                        + (bearing.supplyPressure() > 0 ? "; lower supply_pressure" : "");
            case VISCOSITIES_OUT_OF_ORDER -> "an oil thins as it warms, so viscosity_100 cannot be above viscosity_40";
            case OIL_WITH_OPEN_GROOVE ->
                "a groove under pressure that reaches the ends leaks without bound, so the oil's heat cannot be balanced; shorten it";
            case OVERHEATS ->
                "too little oil flows through the film to carry its heat away; "
                        + (bearing.film() == Film.SHORT ? "use film = \"finite\", or " : "") + "raise the clearance";
        };
    }

    Notes.Assumption centres() {
        return bearing.centres() == Centres.FIXED
                ? new Notes.Assumption(
                        "centres", "fixed", "only the radial force carries the load; textbooks take \"free\"")
                : new Notes.Assumption("centres", "free", "the film's whole force carries the load, as in textbooks");
    }

    void warn(Notes notes) {
        double slenderness = bearing.length() / bearing.diameter();
        if (bearing.film() == Film.SHORT
                ? slenderness > LONGEST_SHORT
                : bearing.film() == Film.LONG && slenderness < SHORTEST_LONG) {
            notes.warn("length over diameter is " + Numbers.rounded(slenderness, 3) + ", and "
                    + (bearing.film() == Film.SHORT ? "above 0.5 the short" : "below 4 the long")
                    + " film overstates the capacity; use film = \"finite\"");
        }
        if (result.minFilm() < bearing.filmLimit().orElse(0)) {
            notes.warn("the film is only " + MICROMETRES.show(result.minFilm()) + " thick, which is below film_limit");
        }
        if (bearing.clearance() > WIDEST_GAP * bearing.diameter()) {
            notes.warn("the clearance is over 1% of the diameter, which is too wide for a thin-film model");
        }
        if (result.outletTemperature() > HOTTEST_OUTLET) {
            notes.warn("the oil leaves the film at "
                    + Measure.TEMPERATURE.usualUnit().show(result.outletTemperature(), 3)
                    + "; above 120 °C a mineral oil ages quickly and white metal softens");
        }
        bearing.oil().ifPresent(oil -> warnOfVortices(oil, notes));
        warnOfWhirl(notes);
    }

    private void warnOfVortices(Oil oil, Notes notes) {
        double radius = bearing.diameter() / 2;
        double reynolds = oil.density() * bearing.speed() * radius * bearing.clearance() / result.filmViscosity();
        if (reynolds > TAYLOR_NUMBER * Math.sqrt(radius / bearing.clearance())) {
            notes.warn("the film's Reynolds number is " + Numbers.rounded(reynolds, 3)
                    + ", past the onset of Taylor vortices, so the loss and the temperature are understated");
        }
    }

    private void warnOfWhirl(Notes notes) {
        double onset = result.dynamics().whirlSpeed();
        if (onset < bearing.speed()) {
            notes.warn("a rigid rotor whirls from "
                    + Measure.SHAFT_SPEED.usualUnit().show(onset, 3)
                    + " on, which is below the speed"
                    + (bearing.rotorMass().isEmpty() ? ", if the load is its weight (or give rotor_mass)" : "")
                    + "; shorten the bearing or take a thinner oil");
        } else if (Double.isNaN(onset) && result.dynamics().criticalMass() < bearing.whirlingMass(result.capacity())) {
            notes.warn("a rigid rotor whirls at this speed, as its mass is above critical_mass");
        }
    }

    void explainAbsences(Notes notes) {
        notes.absent(BearingModel.ATTITUDE_ANGLE, "the film has no force");
        notes.absent(BearingModel.SOMMERFELD, "the capacity is not positive");
        for (Output flow : List.of(BearingModel.FLOW, BearingModel.SIDE_FLOW)) {
            notes.absent(flow, "a groove under pressure that reaches the ends leaks without bound; shorten it");
        }
        for (Output output : DynamicOutputs.ALL) {
            notes.absent(output, bearing.centres() == Centres.FIXED ? "the centres are fixed" : "the shaft is centred");
        }
        if (!Double.isNaN(result.dynamics().criticalMass())) {
            notes.absent(DynamicOutputs.CRITICAL_MASS, "at this eccentricity no rigid rotor whirls");
            notes.absent(DynamicOutputs.WHIRL_RATIO, "at this eccentricity no rigid rotor whirls");
            notes.absent(
                    DynamicOutputs.WHIRL_SPEED,
                    "no speed parts steady running from whirl; see critical_mass for this one");
        }
        double widest = bearing.filmLimit().orElse(0) / (1 - Loading.MOST_ECCENTRICITY);
        notes.absent(
                BearingModel.LIMIT_CLEARANCE,
                result.limitBeyondModel()
                        ? "the film is still above its limit at a clearance of " + MICROMETRES.show(widest)
                                + ", and the model ends at an eccentricity of 0.99"
                        : "no clearance gives a film as thick as film_limit under this load");
    }

    private String load() {
        return bearing.loading() instanceof Loading.Load load ? NEWTONS.show(load.force()) : "";
    }
}
