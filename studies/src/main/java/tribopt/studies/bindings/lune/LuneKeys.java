package tribopt.studies.bindings.lune;

import tribopt.engine.lune.Lune;
import tribopt.engine.lune.LuneDesign;
import tribopt.engine.lune.Solid;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.model.Values;
import tribopt.studies.units.Measure;

/** The keys under {@code [design]}, and the engine's design that they make. */
final class LuneKeys {
    private static final Bounds POISSON_RANGE = Bounds.above(-1).upTo(0.5);

    private static final Key SHAPE = Key.word("shape", "the lune's shape", "cone", "groove", "sphere")
            .orElse("cone")
            .example("\"cone\"");
    private static final Key BALL_RADIUS = Key.number(
                    "ball_radius", Measure.LENGTH, Bounds.POSITIVE, "the ball's radius")
            .example("\"5 mm\"");
    private static final Key CONE_ANGLE = Key.number(
                    "cone_angle", Measure.ANGLE, Bounds.POSITIVE.below(Math.PI / 2), "the cone's half-angle")
            .onlyFor(SHAPE, "cone")
            .example("{ min = \"20 deg\", max = \"70 deg\", start = \"45 deg\" }");
    private static final Key OFFSET = Key.number(
                    "offset", Measure.LENGTH, Bounds.NOT_NEGATIVE, "the distance from the ball's centre to the face")
            .onlyFor(SHAPE, "cone")
            .example("\"1 mm\"");
    private static final Key LUNE_RADIUS = Key.number(
                    "lune_radius", Measure.LENGTH, Bounds.POSITIVE, "the lune's radius, above the ball's")
            .onlyFor(SHAPE, "groove", "sphere")
            .example("\"5.2 mm\"");
    private static final Key FORCE = Key.number(
                    "force", Measure.FORCE, Bounds.POSITIVE, "the force normal to the contact")
            .example("\"400 N\"");
    private static final Key MODULUS = Key.number(
                    "modulus", Measure.PRESSURE, Bounds.POSITIVE, "the ball's Young's modulus")
            .example("\"210 GPa\"");
    private static final Key POISSON = Key.number(
                    "poisson", Measure.NUMBER, POISSON_RANGE, "the ball's Poisson's ratio")
            .example("0.3");
    private static final Key LUNE_MODULUS = Key.number(
                    "lune_modulus", Measure.PRESSURE, Bounds.POSITIVE, "the lune's modulus, if not the ball's")
            .optional()
            .mention("\"110 GPa\"");
    private static final Key LUNE_POISSON = Key.number(
                    "lune_poisson", Measure.NUMBER, POISSON_RANGE, "the lune's ratio, if not the ball's")
            .optional()
            .mention("0.34");

    static final Key DESIGN = Key.table(
            "design",
            "the ball and its lune",
            SHAPE,
            BALL_RADIUS,
            CONE_ANGLE,
            OFFSET,
            LUNE_RADIUS,
            FORCE,
            MODULUS,
            POISSON,
            LUNE_MODULUS,
            LUNE_POISSON);

    private LuneKeys() {}

    static LuneDesign build(Values design) {
        Lune lune =
                switch (design.word(SHAPE)) {
                    case "groove" -> new Lune.Groove(design.number(LUNE_RADIUS));
                    case "sphere" -> new Lune.Sphere(design.number(LUNE_RADIUS));
                    default -> new Lune.Cone(design.number(CONE_ANGLE), design.number(OFFSET));
                };
        Solid ball = new Solid(design.number(MODULUS), design.number(POISSON));
        Solid seat =
                new Solid(design.number(LUNE_MODULUS, ball.modulus()), design.number(LUNE_POISSON, ball.poisson()));
        return new LuneDesign(design.number(BALL_RADIUS), lune, design.number(FORCE), ball, seat);
    }

    static double luneRadius(Values design) {
        return design.number(LUNE_RADIUS);
    }

    static double coneAngle(Values design) {
        return design.number(CONE_ANGLE);
    }
}
