package tribopt.engine.coupling;

import tribopt.engine.Faults;
import tribopt.engine.Kernel;
import tribopt.engine.coupling.CouplingDesign.Corrector;
import tribopt.engine.coupling.CouplingDesign.MainSprings;

/**
 * Solves couplings. A solver is a workspace for one thread and allocates nothing. Its answer depends neither on what it
 * solved before nor on the kernel.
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
    private final SpringLoops loops;
    private final StiffnessScan scan;

    public CouplingSolver(Kernel kernel) {
        loops = SpringLoops.of(kernel);
        scan = new StiffnessScan(loops);
    }

    /** Overwrites the caller's {@code result}. */
    public void solve(CouplingDesign design, CouplingResult result) {
        result.clear();
        check(design, result.faults());
        if (result.faults().any()) {
            return;
        }
        scan.start(design);
        CouplingCurve working = scan.at(design.twist());
        result.torque = working.torque(0);
        result.stiffness = working.stiffness(0);
        double inertia = design.inertia().orElse(Double.NaN);
        result.naturalFrequency = Math.sqrt(Math.max(0, result.stiffness) / inertia) / (2 * Math.PI);
        if (Math.abs(design.corrector().offset()) < design.main().closingTwist()) {
            solveAroundOffset(design, result);
        }
    }

    /**
     * Fills the caller's {@code curve} at its twists. The values mean something for a design without faults, between
     * its {@link CouplingDesign#leastTwist()} and {@link CouplingDesign#greatestTwist()}.
     */
    public void trace(CouplingDesign design, CouplingCurve curve) {
        loops.trace(design, curve);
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
        double pastClosing = Math.abs(design.twist()) / main.closingTwist() - 1;
        if (pastClosing >= 0) {
            faults.add(CouplingFault.SPRING_CLOSES, pastClosing);
        }
        double pastSquare = Math.abs(design.twist() - corrector.offset()) / (Math.PI / 2) - 1;
        if (pastSquare >= 0) {
            faults.add(CouplingFault.CORRECTOR_TURNS_OVER, pastSquare);
        }
    }
}
