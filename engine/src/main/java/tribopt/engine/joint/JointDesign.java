package tribopt.engine.joint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Require;

/**
 * One spherical joint and its duties. Constructors refuse single values that make no sense; what is wrong only in
 * combination, such as inserts that overlap, is a {@link JointFault} of the result.
 *
 * @param radius of the surface that carries the inserts
 * @param clearance radial play with the ball centred; negative is a preload
 * @param effects the optional parts, at most one of each kind
 */
public record JointDesign(
        double radius,
        double thickness,
        double clearance,
        Profile profile,
        Contact contact,
        Layout layout,
        Material material,
        Friction friction,
        List<Duty> duties,
        List<Effect> effects) {

    public JointDesign {
        Require.positive("radius", radius);
        Require.positive("thickness", thickness);
        Require.finite("clearance", clearance);
        Require.that(!duties.isEmpty(), "a joint needs at least one duty");
        duties = List.copyOf(duties);
        effects = List.copyOf(effects);
        for (int index = 0; index < effects.size(); index++) {
            Effect effect = effects.get(index);
            Require.that(indexOf(effects, effect.getClass()) == index, "a joint has each effect at most once");
            if (effect instanceof Effect.Temperature temperature) {
                Require.that(temperature.ambient().size() == duties.size(), "every duty needs a temperature");
            } else if (effect instanceof Effect.Service service) {
                Material.Wear wear = material.wear();
                Require.that(
                        wear != null && Double.isFinite(Math.min(service.time(), wear.allowance())),
                        "service needs a wear law, and a time or an allowance");
            }
        }
    }

    /** An ideal joint: one without effects. */
    public JointDesign(
            double radius,
            double thickness,
            double clearance,
            Profile profile,
            Contact contact,
            Layout layout,
            Material material,
            Friction friction,
            List<Duty> duties) {
        this(radius, thickness, clearance, profile, contact, layout, material, friction, duties, List.of());
    }

    /** The same joint with that effect, in place of any of its kind. */
    public JointDesign with(Effect effect) {
        List<Effect> more = new ArrayList<>(without(effect.getClass()).effects);
        more.add(effect);
        return new JointDesign(
                radius, thickness, clearance, profile, contact, layout, material, friction, duties, more);
    }

    public JointDesign without(Class<? extends Effect> kind) {
        List<Effect> fewer = new ArrayList<>(effects);
        fewer.removeIf(kind::isInstance);
        return new JointDesign(
                radius, thickness, clearance, profile, contact, layout, material, friction, duties, fewer);
    }

    /** With a {@link Effect.Temperature}, the number of duties must stay the same. */
    public JointDesign withDuties(List<Duty> others) {
        return new JointDesign(
                radius, thickness, clearance, profile, contact, layout, material, friction, others, effects);
    }

    /** Null where that effect is off. */
    public <E extends Effect> @Nullable E effect(Class<E> kind) {
        int index = indexOf(effects, kind);
        return index < 0 ? null : kind.cast(effects.get(index));
    }

    public boolean has(Class<? extends Effect> kind) {
        return indexOf(effects, kind) >= 0;
    }

    private static int indexOf(List<Effect> effects, Class<? extends Effect> kind) {
        for (int index = 0; index < effects.size(); index++) {
            if (kind.isInstance(effects.get(index))) {
                return index;
            }
        }
        return -1;
    }
}
