package tribopt.engine.needle;

import java.util.function.Consumer;

/**
 * Solves a needle's impact. A solver is a workspace for one thread and allocates nothing. Its answer does not depend on
 * what it solved before.
 *
 * <pre>{@code
 * NeedleDesign design = new NeedleDesign(
 *         0.6e-3, 53100, 0.352, 0.43, 4.8, Math.toRadians(47.5), 95.25e-3, 31.4, OptionalDouble.of(565.1));
 * NeedleResult result = new NeedleResult();
 * new NeedleSolver().solve(design, result);
 * result.separationSpeed(); // 1.64 m/s
 * }</pre>
 */
public final class NeedleSolver {
    /** The count stops here. Only a decrement within 10⁻⁵ of 2π makes 20 periods long enough to reach it. */
    public static final int MOST_IMPACTS = 20_000;

    private static final int PERIODS = 20;
    private static final int STEPS_A_PERIOD = 64;

    private final ClosedForm closedForm = new ClosedForm();
    private final Motion motion = new Motion();

    /** Overwrites the caller's {@code result}. */
    public void solve(NeedleDesign design, NeedleResult result) {
        result.clear();
        if (design.decrementFactor() <= 0) {
            result.faults().add(NeedleFault.NO_OSCILLATION, design.decrement() / (2 * Math.PI) - 1);
            return;
        }
        closedForm.solve(design, result);
        motion.start(design);
        // Damping only takes energy away, so no later impact is harder than the first.
        result.simulatedPeakForce = design.stiffness() * motion.peakSqueeze();
        double depth = motion.troughDepth();
        if (depth > 0) {
            double restingSqueeze = design.resistance() / (design.bendingFactor() * design.stiffness());
            result.simulatedSeparationSpeed = design.surfaceSpeed() * restingSqueeze / depth;
        }
        result.simulatedImpacts = countImpacts(PERIODS * period(design));
    }

    /** The same, and then gives {@code history} 20 periods at even steps, unless the design has a fault. */
    public void solve(NeedleDesign design, NeedleResult result, Consumer<NeedleStep> history) {
        solve(design, result);
        if (result.faults().any()) {
            return;
        }
        motion.start(design);
        int phasesLeft = 2 * MOST_IMPACTS;
        for (int step = 0; step <= PERIODS * STEPS_A_PERIOD; step++) {
            double time = period(design) * step / STEPS_A_PERIOD;
            while (time > motion.startTime + motion.duration) {
                if (phasesLeft-- == 0) {
                    return;
                }
                motion.nextPhase();
            }
            double squeeze = motion.squeezeAt(time - motion.startTime);
            double camPosition = design.camSpeed() * time;
            history.accept(new NeedleStep(
                    time,
                    closedForm.forceAt(time),
                    design.stiffness() * Math.max(0, squeeze),
                    camPosition,
                    camPosition - squeeze,
                    design.camSpeed() - motion.speedAt(time - motion.startTime)));
        }
    }

    private double countImpacts(double endTime) {
        int impacts = 1;
        while (motion.startTime + motion.duration < endTime) {
            motion.nextPhase();
            impacts += motion.touching ? 1 : 0;
            if (impacts > MOST_IMPACTS) {
                return Double.NaN;
            }
        }
        return impacts;
    }

    private static double period(NeedleDesign design) {
        return 2 * Math.PI / design.dampedRate();
    }
}
