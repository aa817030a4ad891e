package tribopt.engine.joint;

import java.util.List;
import tribopt.engine.Require;

/**
 * One spherical joint and its duties. Constructors refuse single values that make no sense; what is wrong only in
 * combination, such as inserts that overlap, is a {@link JointFault} of the result.
 *
 * @param radius of the surface that carries the inserts
 * @param clearance radial play with the ball centred; negative is a preload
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
        List<Duty> duties) {

    public JointDesign {
        Require.positive("radius", radius);
        Require.positive("thickness", thickness);
        Require.finite("clearance", clearance);
        Require.that(!duties.isEmpty(), "a joint needs at least one duty");
        duties = List.copyOf(duties);
    }
}
