package tribopt.studies.bindings.needle;

import tribopt.engine.needle.NeedleDesign;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.model.Values;
import tribopt.studies.units.Measure;

/** The keys under {@code [design]}, and the engine's design that they make. */
final class NeedleKeys {
    private static final Key MASS = Key.number("mass", Measure.MASS, Bounds.POSITIVE, "the needle's mass")
            .example("\"0.6 g\"");
    private static final Key STIFFNESS = Key.number(
                    "stiffness", Measure.STIFFNESS, Bounds.POSITIVE, "the stiffness of needle and cam in contact")
            .example("\"53.1 N/mm\"");
    private static final Key BENDING_FACTOR = Key.number(
                    "bending_factor",
                    Measure.NUMBER,
                    Bounds.POSITIVE,
                    "the share of the butt's force that moves the needle")
            .example("0.352");
    private static final Key DECREMENT = Key.number(
                    "decrement", Measure.NUMBER, Bounds.NOT_NEGATIVE, "the logarithmic decrement, below 2 pi")
            .example("0.43");
    private static final Key RESISTANCE = Key.number(
                    "resistance", Measure.FORCE, Bounds.NOT_NEGATIVE, "the drag of the slot and the yarn")
            .example("\"4.8 N\"");
    private static final Key CAM_ANGLE = Key.number(
                    "cam_angle", Measure.ANGLE, Bounds.POSITIVE.below(Math.PI / 2), "the cam's slope")
            .example("\"47.5 deg\"");
    private static final Key DIAMETER = Key.number(
                    "cylinder_diameter", Measure.LENGTH, Bounds.POSITIVE, "the needle cylinder's diameter")
            .example("\"3.75 in\"");
    private static final Key SPEED = Key.number("speed", Measure.SHAFT_SPEED, Bounds.POSITIVE, "the cylinder's speed")
            .example("{ min = \"100 rpm\", max = \"600 rpm\", start = \"250 rpm\" }");
    private static final Key DAMPING = Key.number(
                    "damping", Measure.RATE, Bounds.NOT_NEGATIVE, "the decay rate h, if not the decrement's")
            .optional()
            .mention("\"565.1 1/s\"");

    static final Key DESIGN = Key.table(
            "design",
            "the needle, its cam and its cylinder",
            MASS,
            STIFFNESS,
            BENDING_FACTOR,
            DECREMENT,
            RESISTANCE,
            CAM_ANGLE,
            DIAMETER,
            SPEED,
            DAMPING);

    private NeedleKeys() {}

    static NeedleDesign build(Values design) {
        return new NeedleDesign(
                design.number(MASS),
                design.number(STIFFNESS),
                design.number(BENDING_FACTOR),
                design.number(DECREMENT),
                design.number(RESISTANCE),
                design.number(CAM_ANGLE),
                design.number(DIAMETER),
                design.number(SPEED),
                design.optional(DAMPING));
    }
}
