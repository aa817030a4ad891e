package tribopt.engine.coupling;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.coupling.CouplingDesign.Corrector;
import tribopt.engine.coupling.CouplingDesign.MainSprings;

class VibrationTest {
    private static final double INERTIA = 0.5;
    private static final CouplingSolver SOLVER = new CouplingSolver(Kernel.best());

    @ParameterizedTest
    @CsvSource({
        "8, 40, 1e-3, 1.5",
        "1, 40, 1e-3, 1.5",
        "0.01, 1e5, 1e-12, 0.01",
        "0.5, 2, 1e-3, 1.5",
        "5, 5, 1e-3, 1.5",
        "0.1, 40, 1e-3, 100"
    })
    void aSmallRippleGivesTheLinearFormula(double from, double to, double ripple, double damping) {
        CouplingResult result = solve(coupling(5.2, 8, 8.5).withVibration(new Vibration(from, to, ripple, damping)));
        double stiffness = result.stiffness();
        double natural = Math.sqrt(stiffness / INERTIA);
        double square = damping * damping / (4 * stiffness * INERTIA);
        double loudest = within(from, to, natural * Math.sqrt((Math.sqrt(1 + 8 * square) - 1) / (4 * square)));
        double widest = within(from, to, natural * Math.sqrt(Math.max(0, 1 - 2 * square)));
        assertThat(result.transmissibility())
                .isCloseTo(
                        Math.hypot(stiffness, damping * loudest)
                                / Math.hypot(stiffness - INERTIA * loudest * loudest, damping * loudest),
                        withinPercentage(0.01));
        assertThat(result.twistAmplitude())
                .isCloseTo(
                        ripple / Math.hypot(stiffness - INERTIA * widest * widest, damping * widest),
                        withinPercentage(0.01));
        assertThat(result.isolationFrequency()).isCloseTo(natural / Math.sqrt(2) / Math.PI, withinPercentage(0.01));
        assertThat(result.unstableFrequency()).isNaN();
    }

    /** Hardening with a jump, softening, a true zero of stiffness, and a band that holds only superharmonics. */
    @ParameterizedTest
    @CsvSource({
        "5.2, 8, 8.5, 4, 12, 12, 3",
        "6.2, 8, 8.5, 2, 12, 10, 2",
        "6.2, 8, 13, 3, 12, 6, 2",
        "6.666666666666667, 0, 0, 1, 10, 5, 1.5",
        "5.2, 8, 8.5, 1.2, 2.2, 25, 5"
    })
    void aLargeRippleAgreesWithTimeSteppingSweptUpAndDown(
            double preload, double offset, double twist, double from, double to, double ripple, double damping) {
        CouplingDesign design =
                coupling(preload, offset, twist).withVibration(new Vibration(from, to, ripple, damping));
        CouplingResult result = solve(design);
        TimeStepper rig = new TimeStepper(design, result.workingTwist());
        double loudest = 0;
        double widest = 0;
        double isolation = 0;
        int steps = (int) (Math.log(to / from) / 0.004);
        for (int step = -steps; step <= steps; step++) {
            double frequency = to * Math.pow(from / to, Math.abs(step) / (double) steps);
            rig.dwell(frequency, 200);
            loudest = Math.max(loudest, rig.transmissibility);
            widest = Math.max(widest, rig.amplitude);
            isolation = rig.transmissibility >= 1 ? Math.max(isolation, frequency) : isolation;
        }
        assertThat(result.transmissibility()).isCloseTo(loudest, withinPercentage(1));
        assertThat(result.twistAmplitude()).isCloseTo(widest, withinPercentage(1));
        assertThat(Math.min(to, result.isolationFrequency())).isCloseTo(isolation, withinPercentage(1));
    }

    /** What the search for the best isolation finds: soft enough that a motion off the curve would matter. */
    @Test
    void noShockLeavesAWinnerOfTheExampleInAWorseMotion() {
        CouplingDesign design = new CouplingDesign(
                        new MainSprings(91.12e3, 60e-3, 30e-3, 7.2e-3),
                        new Corrector(330.8e3, 90e-3, 120e-3, 4.918e-3, toRadians(8.92)),
                        3,
                        Kinematics.EXACT,
                        0,
                        0.1,
                        OptionalDouble.of(INERTIA))
                .withLoad(300)
                .withVibration(new Vibration(10, 60, 10, 3));
        CouplingResult result = solve(design);
        Random random = new Random(1);
        double loudest = 0;
        for (int shock = 0; shock < 60; shock++) {
            TimeStepper rig = new TimeStepper(design, result.workingTwist());
            rig.twist += random.nextDouble(-0.2, 0.2);
            rig.speed = random.nextDouble(-5, 5);
            rig.dwell(10 * Math.pow(6, shock / 60.0), 600);
            loudest = Math.max(loudest, rig.transmissibility);
        }
        assertThat(result.transmissibility()).isCloseTo(loudest, withinPercentage(0.1));
    }

    @Test
    void theCurveIsUnstableBetweenItsTwoFoldsAndNowhereElse() {
        CouplingDesign design = coupling(6.2, 8, 8.5).withVibration(new Vibration(5, 12, 10, 2));
        List<ResponsePoint> curve = SOLVER.response(design, Accuracy.STANDARD).stream()
                .takeWhile(point -> point.frequency() > 3)
                .toList();
        List<ResponsePoint> folds = curve.stream().filter(ResponsePoint::isFold).toList();
        assertThat(folds).hasSize(2);
        for (int index = 0; index < curve.size(); index++) {
            boolean isBetween = index > curve.indexOf(folds.get(0)) && index < curve.indexOf(folds.get(1));
            assertThat(curve.get(index).isFold() || curve.get(index).isStable() != isBetween)
                    .isTrue();
        }
        assertThat(solve(design).unstableFrequency()).isNaN();
    }

    @Test
    void aWorkingTwistOfNegativeStiffnessIsUnstable() {
        CouplingResult result = solve(coupling(7.2, 0, 0).withVibration(new Vibration(8, 40, 0.01, 1)));
        assertThat(result.unstableFrequency()).isCloseTo(8, withinPercentage(1e-3));
        assertThat(result.snapTwist()).isFinite();
        assertThat(result.isolationFrequency()).isZero();
    }

    /** Near twice the natural frequency, a stiffness that slopes feeds a motion of half the ripple's frequency. */
    @ParameterizedTest
    @CsvSource({"10, false", "45, true"})
    void periodDoublingIsFlaggedWhereTheRigShowsIt(double ripple, boolean doubles) {
        CouplingDesign design = coupling(6.2, 8, 11).withVibration(new Vibration(9.5, 9.5, ripple, 2.5));
        List<ResponsePoint> curve = SOLVER.response(design, Accuracy.STANDARD);
        ResponsePoint lower = curve.stream()
                .filter(point -> point.frequency() < 9.5001)
                .findFirst()
                .orElseThrow();
        TimeStepper rig = new TimeStepper(design, design.twist());
        rig.dwell(9.5, 500);
        assertThat(lower.isStable()).isEqualTo(!doubles);
        assertThat(rig.amplitude > 1.05 * lower.twistAmplitude()).isEqualTo(doubles);
    }

    @Test
    void aResonanceThatClosesASpringIsAGradedOverload() {
        double previous = 0;
        for (double damping : new double[] {0.3, 0.1, 0}) {
            CouplingResult result = solve(coupling(5.2, 8, 8.5).withVibration(new Vibration(30, 40, 12, damping)));
            assertThat(result.faults().severity(CouplingFault.VIBRATION_OVERLOAD))
                    .isGreaterThan(previous);
            previous = result.faults().severity(CouplingFault.VIBRATION_OVERLOAD);
        }
    }

    @Property(tries = 100, seed = "1")
    void aUsedSolverGivesTheBitsOfANewScalarOneAndFineAgrees(@ForAll long seed) {
        CouplingDesign design = random(new Random(seed));
        CouplingResult result = solve(design);
        CouplingResult other = new CouplingResult();
        new CouplingSolver(Kernel.scalar()).solve(design, other);
        assertThat(result)
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(other);
        assertThat(result.faults().has(CouplingFault.NO_PERIODIC_MOTION)).isFalse();
        if (!result.faults().any()) {
            SOLVER.solve(design, Accuracy.FINE, other);
            assertThat(result.transmissibility()).isCloseTo(other.transmissibility(), withinPercentage(0.1));
            assertThat(result.twistAmplitude()).isCloseTo(other.twistAmplitude(), withinPercentage(0.1));
            assertThat(result.isolationFrequency()).isCloseTo(other.isolationFrequency(), withinPercentage(0.1));
        }
    }

    /** On the scalar kernel, since vectors are objects until the JIT has compiled their loops. */
    @Test
    void aSecondVibrationAllocatesNothing() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        CouplingSolver solver = new CouplingSolver(Kernel.scalar());
        CouplingDesign design = coupling(6.2, 8, 0).withLoad(300).withVibration(new Vibration(2, 12, 10, 2));
        CouplingResult result = new CouplingResult();
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 5; run++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            solver.solve(design, result);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    /** Without a snap-through on the plateau. */
    static CouplingDesign random(Random random) {
        double from = 2 * Math.pow(10, random.nextDouble());
        Vibration vibration = new Vibration(
                from,
                from * random.nextDouble(1, 10),
                0.3 * Math.pow(60, random.nextDouble()),
                0.3 * Math.pow(30, random.nextDouble()));
        return coupling(random.nextDouble(3, 6.3), random.nextDouble(0, 8), 0)
                .withLoad(random.nextDouble(-100, 400))
                .withVibration(vibration);
    }

    static CouplingDesign coupling(double preloadMillimetres, double offsetDegrees, double twistDegrees) {
        return new CouplingDesign(
                new MainSprings(100e3, 60e-3, 30e-3, 7.2e-3),
                new Corrector(300e3, 90e-3, 120e-3, preloadMillimetres / 1000, toRadians(offsetDegrees)),
                3,
                Kinematics.EXACT,
                toRadians(twistDegrees),
                0.2,
                OptionalDouble.of(INERTIA));
    }

    /** The rate in a band of Hz that is nearest to a given one. */
    private static double within(double from, double to, double rate) {
        return Math.max(2 * Math.PI * from, Math.min(2 * Math.PI * to, rate));
    }

    private static CouplingResult solve(CouplingDesign design) {
        CouplingResult result = new CouplingResult();
        SOLVER.solve(design, result);
        return result;
    }
}
