package tribopt.engine.joint;

import java.util.List;
import tribopt.engine.Faults;
import tribopt.engine.joint.internal.mesh.Strip;
import tribopt.engine.joint.internal.mesh.StripLayout;
import tribopt.engine.joint.internal.stepping.Outputs;

/** The faults of a design, beside those of its outline, that show without solving it. */
final class JointChecks {
    private JointChecks() {}

    static void check(JointDesign design, StripLayout strips, Outputs result) {
        Faults<JointFault> faults = result.faults;
        checkProfile(design.profile().points(), faults);
        if (!faults.has(JointFault.PROFILE_OUT_OF_ORDER) && !faults.has(JointFault.ANGLES_OUT_OF_ORDER)) {
            checkThickness(design, strips, faults);
        }
        double relaxing = design.material().kernel().relaxingShare();
        if (relaxing >= 1) {
            faults.add(JointFault.RELAXES_TO_NOTHING, 1 - 1 / relaxing);
        }
        double weights = 0;
        for (int index = 0; index < design.duties().size(); index++) {
            Duty duty = design.duties().get(index);
            weights += duty.weight();
            if (duty instanceof HarmonicDuty harmonic
                    && harmonic.swing() != 0
                    && harmonic.axis().length() == 0) {
                faults.add(JointFault.NO_AXIS, 1);
                result.faultyDuty = index;
            }
        }
        if (weights == 0) {
            faults.add(JointFault.NO_WEIGHT, 1);
        }
    }

    private static void checkProfile(List<Profile.Point> points, Faults<JointFault> faults) {
        for (int index = 1; index < points.size(); index++) {
            double fall = points.get(index - 1).angle() - points.get(index).angle();
            if (fall > -Layout.TOUCHING) {
                faults.add(JointFault.PROFILE_OUT_OF_ORDER, fall);
            }
        }
    }

    private static void checkThickness(JointDesign design, StripLayout strips, Faults<JointFault> faults) {
        Profile profile = design.profile();
        double thinnest = Double.POSITIVE_INFINITY;
        for (int index = 0; index < strips.size(); index++) {
            Strip strip = strips.strip(index);
            double least = profile.offsetAt(strip.to);
            for (double angle = strip.from; angle < strip.to; angle = profile.nextKink(angle, strip.to)) {
                least = Math.min(least, profile.offsetAt(angle));
            }
            thinnest = Math.min(thinnest, design.thickness() + strip.offset + least);
        }
        // Offsets that cancel the thickness on paper leave only rounding.
        if (thinnest <= 1e-12 * design.thickness()) {
            faults.add(JointFault.NO_THICKNESS, -thinnest / design.thickness());
        }
    }
}
