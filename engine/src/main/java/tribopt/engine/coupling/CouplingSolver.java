package tribopt.engine.coupling;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Accuracy;
import tribopt.engine.Faults;
import tribopt.engine.Kernel;
import tribopt.engine.coupling.CouplingDesign.Corrector;
import tribopt.engine.coupling.CouplingDesign.MainSprings;
import tribopt.engine.coupling.internal.harmonic.FrequencyResponse;

/**
 * Solves couplings. A solver is a workspace for one thread, and allocates nothing after its first vibration. Its answer
 * depends neither on what it solved before nor on the kernel.
 *
 * <pre>{@code
 * CouplingDesign design = new CouplingDesign(
 *         new MainSprings(100e3, 60e-3, 30e-3, 7.2e-3), new Corrector(300e3, 90e-3, 120e-3, 7.2e-3, 0),
 *         1, Kinematics.EXACT, Math.toRadians(10), 0.1, OptionalDouble.empty());
 * CouplingResult result = new CouplingResult();
 * new CouplingSolver(Kernel.best()).solve(design, result);
 * result.torque(); // 87.6 N·m
 * }</pre>
 */
public final class CouplingSolver {
    /** Of the main springs' stiffness, in N·m: a search lands on a limit of zero stiffness only to within rounding. */
    private static final double NEGLIGIBLE_FALL = 1e-10;

    private final SpringLoops loops;
    private final StiffnessScan scan;
    private final TorqueScan torques;
    private final LoadedCoupling oscillator;
    private @Nullable FrequencyResponse response;

    public CouplingSolver(Kernel kernel) {
        loops = SpringLoops.of(kernel);
        scan = new StiffnessScan(loops);
        torques = new TorqueScan(scan);
        oscillator = new LoadedCoupling(loops);
    }

    /** Overwrites the caller's {@code result}, at standard accuracy. */
    public void solve(CouplingDesign design, CouplingResult result) {
        solve(design, Accuracy.STANDARD, result);
    }

    /** Overwrites the caller's {@code result}. The accuracy matters to the vibration alone. */
    public void solve(CouplingDesign design, Accuracy accuracy, CouplingResult result) {
        solveStatics(design, result);
        if (design.vibration().isPresent() && !result.faults().any()) {
            vibrate(design, accuracy, result);
        }
    }

    /**
     * The response curve in its own order, from above the band to below resonance, for a drawing. It ends early at a
     * motion that reaches an invalid twist, and is empty without a vibration or a working twist.
     */
    public List<ResponsePoint> response(CouplingDesign design, Accuracy accuracy) {
        CouplingResult result = new CouplingResult();
        solveStatics(design, result);
        if (design.vibration().isEmpty() || result.faults().any()) {
            return List.of();
        }
        FrequencyResponse curve = responseOf(design, result);
        curve.solve(accuracy.refinement(), true);
        return IntStream.range(0, curve.size())
                .mapToObj(curve::station)
                .map(station -> new ResponsePoint(
                        hertz(station.frequency),
                        station.transmissibility,
                        station.amplitude(),
                        !station.diverges && !station.doublesItsPeriod,
                        station.isFold))
                .toList();
    }

    /**
     * Fills the caller's {@code curve} at its twists. The values mean something for a design without faults, between
     * its {@link CouplingDesign#leastTwist()} and {@link CouplingDesign#greatestTwist()}.
     */
    public void trace(CouplingDesign design, CouplingCurve curve) {
        loops.trace(design, curve);
    }

    private void solveStatics(CouplingDesign design, CouplingResult result) {
        result.clear();
        check(design, result.faults());
        if (result.faults().any()) {
            return;
        }
        scan.start(design);
        torques.start(design);
        findWorkingTwist(design, result);
        if (result.faults().any()) {
            return;
        }
        CouplingCurve working = scan.at(result.workingTwist);
        result.torque = working.torque(0);
        result.stiffness = working.stiffness(0);
        double inertia = design.inertia().orElse(Double.NaN);
        result.naturalFrequency = hertz(Math.sqrt(Math.max(0, result.stiffness) / inertia));
        double torque = design.load().orElse(result.torque);
        result.peakTorque = torques.nextPeak(result.workingTwist, torque < 0 ? -1 : 1);
        result.overloadRatio = torque == 0 ? Double.POSITIVE_INFINITY : result.peakTorque / torque;
        findSnap(design, 0, 0, result);
        if (Math.abs(design.corrector().offset()) < design.main().closingTwist()) {
            solveAroundOffset(design, result);
        }
    }

    private void findWorkingTwist(CouplingDesign design, CouplingResult result) {
        double side = design.load().orElse(design.twist()) < 0 ? -1 : 1;
        result.restTwist = torques.rest(side);
        if (design.load().isEmpty()) {
            result.workingTwist = design.twist();
        } else if (Double.isNaN(result.restTwist)) {
            result.faults().add(CouplingFault.NO_REST, 1);
        } else {
            double load = design.load().getAsDouble();
            result.workingTwist = torques.carrying(result.restTwist, load);
            if (Double.isNaN(result.workingTwist)) {
                result.peakTorque = torques.strongest(result.restTwist, side);
                result.faults().add(CouplingFault.OVERLOAD, 1 - result.peakTorque / load);
            }
        }
    }

    /** Takes the least and the greatest swing about the working twist. */
    private void findSnap(CouplingDesign design, double back, double ahead, CouplingResult result) {
        double rest = Double.isNaN(result.restTwist) ? result.workingTwist : result.restTwist;
        result.snapTwist = torques.falling(
                Math.min(rest, result.workingTwist + back),
                Math.max(rest, result.workingTwist + ahead),
                NEGLIGIBLE_FALL * design.mainStiffness());
    }

    private void vibrate(CouplingDesign design, Accuracy accuracy, CouplingResult result) {
        FrequencyResponse curve = responseOf(design, result);
        FrequencyResponse.Outcome outcome = curve.solve(accuracy.refinement(), false);
        if (outcome == FrequencyResponse.Outcome.SOLVED) {
            result.transmissibility = curve.transmissibility;
            result.twistAmplitude = curve.amplitude;
            result.isolationFrequency = hertz(curve.isolationFrequency);
            result.unstableFrequency = hertz(curve.unstableFrequency);
            result.truncationError = curve.truncationError;
            findSnap(design, curve.leastTwist, curve.greatestTwist, result);
        } else {
            boolean isLost = outcome == FrequencyResponse.Outcome.LOST;
            result.faultFrequency = hertz(curve.lastFrequency);
            result.faults()
                    .add(
                            isLost ? CouplingFault.NO_PERIODIC_MOTION : CouplingFault.VIBRATION_OVERLOAD,
                            isLost ? 1 : curve.overshoot);
        }
    }

    private FrequencyResponse responseOf(CouplingDesign design, CouplingResult statics) {
        oscillator.start(design, statics);
        if (response == null) {
            response = new FrequencyResponse(oscillator);
        }
        return response;
    }

    private static double hertz(double radiansPerSecond) {
        return radiansPerSecond / (2 * Math.PI);
    }

    private void solveAroundOffset(CouplingDesign design, CouplingResult result) {
        double centre = design.corrector().offset();
        CouplingCurve atCentre = scan.at(centre);
        result.centreTorque = atCentre.torque(0);
        result.centreStiffness = atCentre.stiffness(0);
        double from = Math.min(0, centre);
        double to = Math.max(0, centre);
        if (Math.abs(result.centreStiffness) <= design.plateauStiffness()) {
            result.plateauFrom = scan.plateauEnd(centre, design.leastTwist());
            result.plateauTo = scan.plateauEnd(centre, design.greatestTwist());
            from = Math.min(from, result.plateauFrom);
            to = Math.max(to, result.plateauTo);
        }
        result.leastStiffness = Math.min(scan.least(centre, from), scan.least(centre, to));
    }

    private static void check(CouplingDesign design, Faults<CouplingFault> faults) {
        MainSprings main = design.main();
        Corrector corrector = design.corrector();
        if (corrector.length() <= 0) {
            faults.add(CouplingFault.RADII_OUT_OF_ORDER, -corrector.length() / corrector.innerRadius());
        } else if (corrector.freeLength() <= 0) {
            faults.add(CouplingFault.CORRECTOR_HAS_NO_LENGTH, -corrector.freeLength() / corrector.length());
        }
        if (main.freeLength() <= 0) {
            faults.add(CouplingFault.MAIN_HAS_NO_LENGTH, -main.freeLength() / main.length());
        }
        Vibration vibration = design.vibration().orElse(null);
        if (vibration != null && vibration.to() < vibration.from()) {
            faults.add(CouplingFault.BAND_OUT_OF_ORDER, vibration.from() / vibration.to() - 1);
        }
        if (design.load().isEmpty()) {
            checkTwist(design, faults);
        } else if (design.leastTwist() >= design.greatestTwist()) {
            faults.add(CouplingFault.NO_REST, 1 + design.leastTwist() - design.greatestTwist());
        }
    }

    private static void checkTwist(CouplingDesign design, Faults<CouplingFault> faults) {
        double pastClosing = Math.abs(design.twist()) / design.main().closingTwist() - 1;
        if (pastClosing >= 0) {
            faults.add(CouplingFault.SPRING_CLOSES, pastClosing);
        }
        double pastSquare = Math.abs(design.twist() - design.corrector().offset()) / (Math.PI / 2) - 1;
        if (pastSquare >= 0) {
            faults.add(CouplingFault.CORRECTOR_TURNS_OVER, pastSquare);
        }
    }
}
