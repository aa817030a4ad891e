package tribopt.engine.coupling;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tribopt.engine.coupling.internal.harmonic.FourierBasis;
import tribopt.engine.coupling.internal.harmonic.Oscillator;

/** A coupling about its working twist, with the torque at a period's samples from the kernel's loops. */
final class LoadedCoupling extends Oscillator {
    /** Below this swing the difference of two torques is mostly rounding, and the stiffness is integrated instead. */
    private static final double SMALL_SWING = 1e-5;
    /** Of the main springs' stiffness. With less, rounding would decide where the mean twist lies. */
    private static final double LEAST_STIFFNESS = 1e-9;

    private final SpringLoops loops;
    private final CouplingCurve curve = new CouplingCurve(FourierBasis.MOST_SAMPLES);
    private @Nullable CouplingDesign design;
    private double workingTwist;
    private double workingTorque;
    private double addedStiffness;

    LoadedCoupling(SpringLoops loops) {
        this.loops = loops;
    }

    /** Takes a design with an inertia and a vibration, and its static result. */
    void start(CouplingDesign next, CouplingResult working) {
        Vibration vibration = next.vibration().orElseThrow();
        design = next;
        workingTwist = working.workingTwist;
        workingTorque = working.torque;
        double least = LEAST_STIFFNESS * next.mainStiffness();
        stiffness = Math.abs(working.stiffness) < least ? least : working.stiffness;
        addedStiffness = stiffness - working.stiffness;
        inertia = next.inertia().orElseThrow();
        damping = vibration.damping();
        ripple = vibration.ripple();
        from = 2 * Math.PI * vibration.from();
        to = 2 * Math.PI * vibration.to();
        leastTwist = next.leastTwist() - workingTwist;
        greatestTwist = next.greatestTwist() - workingTwist;
    }

    /** Beyond the valid twists the torque goes on along its tangent, so that a step past them still converges. */
    @Override
    public void evaluate(double[] twists, int count, double[] torques, double[] stiffnesses) {
        trace(twists, count, 1);
        double swing = 0;
        for (int sample = 0; sample < count; sample++) {
            double beyond = twists[sample] - valid(twists[sample]);
            stiffnesses[sample] = curve.stiffness(sample) + addedStiffness;
            torques[sample] = curve.torque(sample)
                    - workingTorque
                    + curve.stiffness(sample) * beyond
                    + addedStiffness * twists[sample];
            swing += Math.abs(twists[sample]);
        }
        if (swing < SMALL_SWING * count) {
            trace(twists, count, 0.5);
            for (int sample = 0; sample < count; sample++) {
                // Simpson's rule.
                double middle = curve.stiffness(sample) + addedStiffness;
                torques[sample] = twists[sample] * (stiffness + 4 * middle + stiffnesses[sample]) / 6;
            }
        }
    }

    private void trace(double[] twists, int count, double share) {
        curve.resize(count);
        for (int sample = 0; sample < count; sample++) {
            curve.setTwist(sample, workingTwist + valid(share * twists[sample]));
        }
        loops.trace(Objects.requireNonNull(design), curve);
    }

    private double valid(double twist) {
        double least = leastTwist * TorqueScan.INSIDE;
        double greatest = greatestTwist * TorqueScan.INSIDE;
        return twist < least ? least : twist > greatest ? greatest : twist;
    }
}
