package tribopt.studies.bindings.bearing;

import java.util.Optional;
import tribopt.engine.bearing.BearingDesign;
import tribopt.engine.bearing.Cavitation;
import tribopt.engine.bearing.Centres;
import tribopt.engine.bearing.Film;
import tribopt.engine.bearing.Loading;
import tribopt.engine.bearing.Oil;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.model.Rule;
import tribopt.studies.model.Values;
import tribopt.studies.units.Measure;

/** The keys under {@code [design]}, and the engine's design that they make. */
final class BearingKeys {
    private static final Key DIAMETER = Key.number("diameter", Measure.LENGTH, Bounds.POSITIVE, "the shaft's diameter")
            .example("\"80 mm\"");
    private static final Key LENGTH = Key.number("length", Measure.LENGTH, Bounds.POSITIVE, "the bearing's length")
            .example("{ min = \"30 mm\", max = \"80 mm\", start = \"48 mm\" }");
    private static final Key CLEARANCE = Key.number(
                    "clearance", Measure.LENGTH, Bounds.POSITIVE, "the radial clearance")
            .example("{ min = \"20 um\", max = \"150 um\", start = \"50 um\" }");
    private static final Key SPEED = Key.number("speed", Measure.SHAFT_SPEED, Bounds.POSITIVE, "the shaft's speed")
            .example("\"1800 rpm\"");
    private static final Key VISCOSITY = Key.number(
                    "viscosity", Measure.VISCOSITY, Bounds.POSITIVE, "the oil's viscosity at the film's temperature")
            .optional()
            .example("\"15 mPa s\"");
    private static final Key LOAD = Key.number(
                    "load", Measure.FORCE, Bounds.POSITIVE, "the load; give this or eccentricity")
            .optional()
            .example("\"9 kN\"");
    private static final Key ECCENTRICITY = Key.number(
                    "eccentricity",
                    Measure.NUMBER,
                    Bounds.NOT_NEGATIVE.upTo(Loading.MOST_ECCENTRICITY),
                    "the shaft's displacement over the clearance")
            .optional()
            .mention("0.7");
    private static final Key CENTRES = Key.word(
                    "centres", "whether the supports hold the line of centres", "fixed", "free")
            .orElse("fixed")
            .mention("\"free\"");
    private static final Key FILM = Key.word(
                    "film", "which terms of Reynolds' equation are kept", "finite", "long", "short")
            .orElse("finite")
            .mention("\"short\"");
    private static final Key CAVITATION = Key.word(
                    "cavitation", "how the film avoids negative pressure", "reynolds", "half-sommerfeld")
            .orElse("reynolds")
            .mention("\"half-sommerfeld\"");
    private static final Key SUPPLY_PRESSURE = Key.number(
                    "supply_pressure", Measure.PRESSURE, Bounds.NOT_NEGATIVE, "the gauge pressure in the feed groove")
            .orElse(0)
            .mention("\"4 bar\"");
    private static final Key GROOVE_LENGTH = Key.number(
                    "groove_length",
                    Measure.LENGTH,
                    Bounds.NOT_NEGATIVE,
                    "the feed groove's length, if not half the bearing's")
            .optional()
            .mention("\"24 mm\"");
    private static final Key FILM_LIMIT = Key.number(
                    "film_limit", Measure.LENGTH, Bounds.POSITIVE, "the thinnest film allowed, for the wear limit")
            .optional()
            .mention("\"8 um\"");

    private static final Key ROTOR_MASS = Key.number(
                    "rotor_mass",
                    Measure.MASS,
                    Bounds.POSITIVE,
                    "for whirl: the rotor's mass on this bearing, if the load is not its weight")
            .optional()
            .onlyFor(CENTRES, "free")
            .mention("\"200 kg\"");

    static final Key DESIGN = Key.table(
                    "design",
                    "the bearing",
                    DIAMETER,
                    LENGTH,
                    CLEARANCE,
                    SPEED,
                    VISCOSITY,
                    LOAD,
                    ECCENTRICITY,
                    CENTRES,
                    FILM,
                    CAVITATION,
                    SUPPLY_PRESSURE,
                    GROOVE_LENGTH,
                    FILM_LIMIT,
                    ROTOR_MASS,
                    OilKeys.OIL)
            .checking(Rule.exactlyOneOf(LOAD, ECCENTRICITY), Rule.exactlyOneOf(VISCOSITY, OilKeys.OIL));

    private BearingKeys() {}

    static BearingDesign build(Values design) {
        double length = design.number(LENGTH);
        Oil oil = design.has(OilKeys.OIL) ? OilKeys.build(design.table(OilKeys.OIL)) : null;
        return new BearingDesign(
                design.number(DIAMETER),
                length,
                design.number(CLEARANCE),
                design.number(SPEED),
                oil == null ? design.number(VISCOSITY) : oil.viscosity40() * oil.density(),
                design.has(LOAD)
                        ? new Loading.Load(design.number(LOAD))
                        : new Loading.Eccentricity(design.number(ECCENTRICITY)),
                design.word(CENTRES).equals("free") ? Centres.FREE : Centres.FIXED,
                film(design),
                design.word(CAVITATION).equals("reynolds") ? Cavitation.REYNOLDS : Cavitation.HALF_SOMMERFELD,
                design.number(SUPPLY_PRESSURE),
                design.number(GROOVE_LENGTH, length / 2),
                design.optional(FILM_LIMIT),
                Optional.ofNullable(oil),
                design.optional(ROTOR_MASS));
    }

    static boolean isSupplied(Values design) {
        return design.number(SUPPLY_PRESSURE) > 0;
    }

    /** The roots that a design needs: none at a given eccentricity, one for a load, and one more for a wear limit. */
    static int roots(Values design) {
        return !design.has(LOAD) ? 0 : design.has(FILM_LIMIT) ? 2 : 1;
    }

    static Film film(Values design) {
        return switch (design.word(FILM)) {
            case "long" -> Film.LONG;
            case "short" -> Film.SHORT;
            default -> Film.FINITE;
        };
    }
}
