package tribopt.studies.bindings.coupling;

import java.util.Optional;
import tribopt.engine.coupling.CouplingDesign;
import tribopt.engine.coupling.Kinematics;
import tribopt.engine.coupling.Vibration;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.model.Rule;
import tribopt.studies.model.Values;
import tribopt.studies.units.Measure;

/** The keys under {@code [design]}, and the engine's design that they make. */
final class CouplingKeys {
    private static final Key MAIN_STIFFNESS = Key.number(
                    "main_stiffness", Measure.STIFFNESS, Bounds.POSITIVE, "the rate of each main spring")
            .example("\"100 N/mm\"");
    private static final Key MAIN_RADIUS =
            length("main_radius", Bounds.POSITIVE, "the radius at which the main springs act", "60 mm");
    private static final Key MAIN_LENGTH =
            length("main_length", Bounds.POSITIVE, "a main spring's mounted length: half the window", "30 mm");
    private static final Key MAIN_PRELOAD =
            length("main_preload", Bounds.ANY, "how far a main spring is compressed as mounted", "7.2 mm");
    private static final Key CORRECTOR_STIFFNESS = Key.number(
                    "corrector_stiffness", Measure.STIFFNESS, Bounds.NOT_NEGATIVE, "the rate of each corrector spring")
            .example("\"300 N/mm\"");
    private static final Key INNER_RADIUS =
            length("inner_radius", Bounds.POSITIVE, "the radius of the corrector's inner end", "90 mm");
    private static final Key OUTER_RADIUS =
            length("outer_radius", Bounds.POSITIVE, "the radius of its outer end", "120 mm");
    private static final Key CORRECTOR_PRELOAD = Key.number(
                    "corrector_preload", Measure.LENGTH, Bounds.ANY, "how far it is compressed when it stands radially")
            .example("{ min = \"4 mm\", max = \"9 mm\", start = \"6.4 mm\" }");
    private static final Key TWIST = Key.number(
                    "twist", Measure.ANGLE, Bounds.ANY, "the working twist; give this or load")
            .optional()
            .example("\"10 deg\"");
    private static final Key LOAD = Key.number("load", Measure.TORQUE, Bounds.ANY, "the mean torque")
            .optional()
            .mention("\"80 N m\"");
    private static final Key SETS = Key.whole("sets", 1, 1000, "the number of sets of two main springs and a corrector")
            .orElse(1)
            .mention("3");
    private static final Key OFFSET = Key.number(
                    "corrector_offset", Measure.ANGLE, Bounds.ANY, "the twist at which the corrector stands radially")
            .orElse(0)
            .mention("\"8 deg\"");
    private static final Key KINEMATICS = Key.word(
                    "kinematics", "whether the springs' ends move on arcs or on lines", "exact", "approximate")
            .orElse("exact")
            .mention("\"approximate\"");
    private static final Key PLATEAU_RATIO = Key.number(
                    "plateau_ratio",
                    Measure.NUMBER,
                    Bounds.POSITIVE,
                    "the plateau's largest stiffness, as a share of the main springs'")
            .orElse(0.1)
            .mention("0.2");
    private static final Key INERTIA = Key.number(
                    "inertia", Measure.INERTIA, Bounds.POSITIVE, "the driven side's moment of inertia")
            .optional()
            .mention("\"0.5 kg m2\"");

    private static final Key FROM = Key.number(
                    "from", Measure.FREQUENCY, Bounds.POSITIVE, "the ripple's lowest frequency")
            .example("\"15 Hz\"");
    private static final Key TO =
            Key.number("to", Measure.FREQUENCY, Bounds.POSITIVE, "its highest").example("\"60 Hz\"");
    private static final Key RIPPLE = Key.number(
                    "ripple", Measure.TORQUE, Bounds.POSITIVE, "the amplitude of the torque on the driven side")
            .example("\"2 N m\"");
    private static final Key DAMPING = Key.number(
                    "damping",
                    Measure.TORSIONAL_DAMPING,
                    Bounds.NOT_NEGATIVE,
                    "the viscous damping across the coupling")
            .example("\"3 N m s\"");
    private static final Key VIBRATION = Key.table(
                    "vibration", "a ripple of torque to isolate; it needs inertia", FROM, TO, RIPPLE, DAMPING)
            .optional()
            .mention("{ from = \"15 Hz\", to = \"60 Hz\", ripple = \"2 N m\", damping = \"3 N m s\" }");

    static final Key DESIGN = Key.table(
                    "design",
                    "the coupling",
                    MAIN_STIFFNESS,
                    MAIN_RADIUS,
                    MAIN_LENGTH,
                    MAIN_PRELOAD,
                    CORRECTOR_STIFFNESS,
                    INNER_RADIUS,
                    OUTER_RADIUS,
                    CORRECTOR_PRELOAD,
                    TWIST,
                    LOAD,
                    SETS,
                    OFFSET,
                    KINEMATICS,
                    PLATEAU_RATIO,
                    INERTIA,
                    VIBRATION)
            .checking(Rule.exactlyOneOf(TWIST, LOAD), CouplingKeys::checkInertia);

    private CouplingKeys() {}

    static CouplingDesign build(Values design) {
        return new CouplingDesign(
                new CouplingDesign.MainSprings(
                        design.number(MAIN_STIFFNESS),
                        design.number(MAIN_RADIUS),
                        design.number(MAIN_LENGTH),
                        design.number(MAIN_PRELOAD)),
                new CouplingDesign.Corrector(
                        design.number(CORRECTOR_STIFFNESS),
                        design.number(INNER_RADIUS),
                        design.number(OUTER_RADIUS),
                        design.number(CORRECTOR_PRELOAD),
                        design.number(OFFSET)),
                design.whole(SETS),
                design.word(KINEMATICS).equals("exact") ? Kinematics.EXACT : Kinematics.APPROXIMATE,
                design.number(TWIST, 0),
                design.number(PLATEAU_RATIO),
                design.optional(INERTIA),
                design.optional(LOAD),
                design.has(VIBRATION) ? Optional.of(vibration(design.table(VIBRATION))) : Optional.empty());
    }

    static boolean vibrates(Values design) {
        return design.has(VIBRATION);
    }

    private static Vibration vibration(Values table) {
        return new Vibration(table.number(FROM), table.number(TO), table.number(RIPPLE), table.number(DAMPING));
    }

    private static void checkInertia(Values design, Rule.Complaints complaints) {
        if (design.has(VIBRATION) && !design.has(INERTIA)) {
            complaints.refuse(INERTIA, "missing; [design.vibration] needs the inertia of the driven side");
        }
    }

    private static Key length(String name, Bounds bounds, String meaning, String example) {
        return Key.number(name, Measure.LENGTH, bounds, meaning).example('"' + example + '"');
    }
}
