package tribopt.engine.joint;

import java.util.List;
import tribopt.engine.Faults;
import tribopt.engine.joint.internal.mesh.Mesher;
import tribopt.engine.joint.internal.stepping.Outputs;

/** The faults of a design, beside those of its layout, that show without solving it. */
final class JointChecks {
    private JointChecks() {}

    static void check(JointDesign design, Mesher mesher, Outputs result) {
        Faults<JointFault> faults = result.faults;
        checkProfile(design.profile().points(), faults);
        if (!faults.has(JointFault.PROFILE_OUT_OF_ORDER) && !faults.has(JointFault.ANGLES_OUT_OF_ORDER)) {
            checkThickness(design, mesher, faults);
        }
        double relaxing = design.material().kernel().relaxingShare();
        if (relaxing >= 1) {
            faults.add(JointFault.RELAXES_TO_NOTHING, 1 - 1 / relaxing);
        }
        double weights = 0;
        for (int index = 0; index < design.duties().size(); index++) {
            Duty duty = design.duties().get(index);
            weights += duty.weight();
            if (lacksAxis(duty)) {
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

    private static void checkThickness(JointDesign design, Mesher mesher, Faults<JointFault> faults) {
        double thinnest = design.thickness() + mesher.leastOffset(design.profile());
        // Offsets that cancel the thickness on paper leave only rounding.
        if (thinnest <= 1e-12 * design.thickness()) {
            faults.add(JointFault.NO_THICKNESS, -thinnest / design.thickness());
        }
    }

    private static boolean lacksAxis(Duty duty) {
        if (duty instanceof SteadyDuty steady) {
            return steady.speed() != 0 && steady.axis().length() == 0;
        }
        return duty instanceof HarmonicDuty harmonic
                && harmonic.swing() != 0
                && harmonic.axis().length() == 0;
    }
}
