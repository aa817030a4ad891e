package tribopt.studies.bindings.joint;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.Layout;
import tribopt.engine.joint.Vector3;
import tribopt.studies.model.Cause;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** Which keys each of the engine's faults depends on, and how it is put to the user. */
final class JointFaults {
    static final Map<JointFault, Cause> CAUSES = new EnumMap<>(JointFault.class);

    static {
        for (JointFault fault : JointFault.values()) {
            String name = fault.name().toLowerCase(Locale.ROOT);
            CAUSES.put(
                    fault,
                    switch (fault) {
                        case ANGLES_OUT_OF_ORDER, NO_INSERTS -> Cause.invalid(name, "layout");
                        case INSERTS_OVERLAP -> Cause.invalid(name, "layout", "radius");
                        case PROFILE_OUT_OF_ORDER -> Cause.invalid(name, "profile.angles");
                        case NO_THICKNESS -> Cause.invalid(name, "thickness", "profile", "layout");
                        case RELAXES_TO_NOTHING -> Cause.invalid(name, "material.kernel");
                        case NO_AXIS, NO_WEIGHT -> Cause.invalid(name, "duty");
                        case NEGATIVE_FRICTION -> Cause.invalid(name, "friction.terms", "design");
                        case BALL_ESCAPES,
                                LAYER_CRUSHED,
                                NO_CONVERGENCE,
                                JOINT_LOCKS,
                                THERMAL_RUNAWAY,
                                WORN_THROUGH,
                                ALLOWANCE_PASSED -> Cause.overloaded(name);
                    });
        }
    }

    private JointFaults() {}

    static Cause causeOf(JointFault fault) {
        return Objects.requireNonNull(CAUSES.get(fault));
    }

    static String message(JointFault fault, JointDesign design, JointResult result) {
        if (design.layout() instanceof Layout.Outline outline
                && (fault == JointFault.INSERTS_OVERLAP || fault == JointFault.NO_INSERTS)) {
            return fault == JointFault.NO_INSERTS ? OutlineFaults.noInserts(outline) : OutlineFaults.overlap(outline);
        }
        return switch (fault) {
            case ANGLES_OUT_OF_ORDER -> "the angles are out of order; " + order(design.layout());
            case INSERTS_OVERLAP -> "the inserts overlap; " + room(design.layout(), design.radius());
            case NO_INSERTS -> "there is no insert; mark at least one cell with #";
            case PROFILE_OUT_OF_ORDER -> "the angles must rise from one to the next";
            case NO_THICKNESS ->
                "the offsets leave no thickness under part of the inserts; thickness + offset must stay above zero";
            case RELAXES_TO_NOTHING ->
                "the layer relaxes to nothing: the kernel's integral over all time is "
                        + Numbers.rounded(design.material().kernel().relaxingShare(), 4)
                        + ", and must stay below 1; lower a or the weights, or raise beta";
            case NO_AXIS -> duty(result) + " moves the ball, but has no axis; give it one such as axis = [1, 0, 0]";
            case NO_WEIGHT -> "all the weights are zero; give one duty a weight above zero";
            case NEGATIVE_FRICTION ->
                "the polynomial gives a negative coefficient of friction " + when(result)
                        + "; the contact has left the range of pressure, speed and time that it was fitted to";
            case BALL_ESCAPES ->
                "the inserts cannot carry the load " + when(result) + ": " + load(result)
                        + " points where no inserts can push back; extend them in that direction";
            case LAYER_CRUSHED ->
                "the inserts cannot carry the load " + when(result) + ": " + load(result)
                        + " would take a strain of 1 or more; give them more area or a higher modulus";
            case NO_CONVERGENCE ->
                "no balance was found " + when(result) + ": " + load(result)
                        + " is at the edge of what the inserts can carry";
            case JOINT_LOCKS ->
                "the joint locks " + when(result)
                        + ": friction pushes the ball sideways, and no position of it then balances " + load(result)
                        + "; spread the inserts wider across the axis, or lower the friction";
            case THERMAL_RUNAWAY ->
                "the joint runs away in heat " + when(result) + ": friction warms the layer past "
                        + Measure.TEMPERATURE.usualUnit().show(result.faultTemperature())
                        + ", where it no longer carries " + load(result)
                        + "; lower thermal_resistance, the speed or the friction";
            case WORN_THROUGH ->
                "the inserts wear through " + afterService(result)
                        + "; make them thicker or larger, or shorten service.time";
            case ALLOWANCE_PASSED ->
                "the wear passes its allowance of "
                        + Unit.parse("um", Measure.LENGTH).show(result.wearDepth()) + " " + afterService(result)
                        + ", before service.time is over; give the inserts more area where they slide, or shorten the time";
        };
    }

    private static String order(Layout layout) {
        if (layout instanceof Layout.Petals) {
            return "petals need a `to` above 0 and at most 90 deg";
        }
        if (layout instanceof Layout.Cap) {
            return "`to` must be above 0";
        }
        return layout instanceof Layout.Staggered
                ? "`from`, `split` and `to` must rise in that order"
                : "`from` must be below `to`";
    }

    private static String room(Layout layout, double radius) {
        if (layout instanceof Layout.Pads pads) {
            double widest = 2 * Math.PI * radius * Math.min(Math.sin(pads.from()), Math.sin(pads.to())) / pads.count();
            return "between those angles " + pads.count() + " pads can be "
                    + Measure.LENGTH.usualUnit().show(widest) + " wide at most";
        }
        if (layout instanceof Layout.Petals petals) {
            double largest = Math.PI * Math.pow(radius * Math.sin(petals.to()), 2);
            return "petals of that length can have an area of "
                    + Measure.AREA.usualUnit().show(largest) + " at most";
        }
        return layout instanceof Layout.Patches
                ? "patches may touch, but not intersect"
                : "give them less area, or start them further from the pole";
    }

    private static String duty(JointResult result) {
        return "duty." + result.faultyDuty();
    }

    private static String when(JointResult result) {
        String inDuty = "in " + duty(result) + " at " + Measure.TIME.usualUnit().show(result.faultTime());
        return Double.isNaN(result.serviceLife()) ? inDuty : afterService(result) + ", " + inDuty;
    }

    private static String afterService(JointResult result) {
        return "after " + Unit.parse("h", Measure.TIME).show(result.serviceLife(), 3) + " of service";
    }

    private static String load(JointResult result) {
        Vector3 load = result.faultLoad();
        Unit degrees = Measure.ANGLE.usualUnit();
        double azimuth = Math.atan2(load.y(), load.x());
        return "a load of " + Measure.FORCE.usualUnit().show(load.length()) + " at "
                + degrees.show(Math.atan2(Math.hypot(load.x(), load.y()), load.z()), 3) + " from the pole and azimuth "
                + degrees.show(azimuth < 0 ? azimuth + 2 * Math.PI : azimuth, 3);
    }
}
