package tribopt.studies.bindings.joint;

import java.util.ArrayList;
import java.util.List;
import tribopt.engine.joint.Contact;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Material;
import tribopt.engine.joint.Profile;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.model.Memo;
import tribopt.studies.model.Rule;
import tribopt.studies.model.Values;
import tribopt.studies.units.Measure;

/** The keys directly under {@code [design]}, and the engine's design that they make. For one thread. */
final class JointKeys {
    private static final int MOST_PROFILE_POINTS = 200;

    static final Key RADIUS = Key.number(
                    "radius", Measure.LENGTH, Bounds.POSITIVE, "the radius of the surface that carries the inserts")
            .example("\"25 mm\"");
    private static final Key THICKNESS = Key.number(
                    "thickness", Measure.LENGTH, Bounds.POSITIVE, "the inserts' thickness")
            .example("\"0.5 mm\"");
    private static final Key CLEARANCE = Key.number(
                    "clearance", Measure.LENGTH, Bounds.ANY, "the radial play; negative is a preload")
            .orElse(0)
            .example("{ min = \"0 um\", max = \"40 um\", start = \"10 um\" }");
    static final Key CONTACT = Key.word("contact", "whether the inserts can also pull", "unilateral", "bilateral")
            .orElse("unilateral")
            .mention("\"bilateral\"");
    private static final Key ANGLES = Key.number("angles", Measure.ANGLE, LayoutKeys.POLAR, "rising polar angles")
            .repeated(1, MOST_PROFILE_POINTS);
    private static final Key OFFSETS = Key.number("offsets", Measure.LENGTH, Bounds.ANY, "the extra thickness at each")
            .repeated(1, MOST_PROFILE_POINTS);
    private static final Key PROFILE = Key.table("profile", "extra thickness against polar angle", ANGLES, OFFSETS)
            .checking(Rule.sameLength(ANGLES, OFFSETS))
            .optional()
            .mention("{ angles = [\"0 deg\", \"70 deg\"], offsets = [\"-10 um\", \"0 um\"] }");

    static final Key DESIGN = Key.table(
                    "design",
                    "the joint",
                    RADIUS,
                    THICKNESS,
                    CLEARANCE,
                    CONTACT,
                    PROFILE,
                    TemperatureKeys.RESISTANCE,
                    EffectKeys.SERVICE,
                    LayoutKeys.LAYOUT,
                    MaterialKeys.MATERIAL,
                    FrictionKeys.FRICTION,
                    DutyKeys.DUTY)
            .checking(EffectKeys::checkService, EffectKeys::checkTemperatures, NamedDuties::checkDistinct);

    private final Memo<Profile> profiles = new Memo<>(JointKeys::profile);
    private final LayoutKeys layouts = new LayoutKeys();
    private final Memo<Material> materials = new Memo<>(MaterialKeys::build);
    private final Memo<Friction> frictions = new Memo<>(FrictionKeys::build);
    private final Memo<Duty> duties = new Memo<>(DutyKeys::build);
    private final EffectKeys effects = new EffectKeys();

    JointDesign build(Values design) {
        Duty[] built = new Duty[design.size(DutyKeys.DUTY)];
        for (int index = 0; index < built.length; index++) {
            built[index] = duties.of(design.tableAt(DutyKeys.DUTY, index));
        }
        return new JointDesign(
                design.number(RADIUS),
                design.number(THICKNESS),
                design.number(CLEARANCE),
                profiles.of(design.table(PROFILE)),
                design.word(CONTACT).equals("bilateral") ? Contact.BILATERAL : Contact.UNILATERAL,
                layouts.of(design.table(LayoutKeys.LAYOUT), design.number(RADIUS)),
                materials.of(design.table(MaterialKeys.MATERIAL)),
                frictions.of(design.table(FrictionKeys.FRICTION)),
                List.of(built),
                effects.build(design));
    }

    private static Profile profile(Values profile) {
        List<Profile.Point> points = new ArrayList<>();
        for (int index = 0; index < Math.min(profile.size(ANGLES), profile.size(OFFSETS)); index++) {
            points.add(new Profile.Point(profile.numberAt(ANGLES, index), profile.numberAt(OFFSETS, index)));
        }
        return new Profile(points);
    }
}
