package tribopt.engine.coupling;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.engine.Kernel;
import tribopt.engine.coupling.CouplingDesign.Corrector;
import tribopt.engine.coupling.CouplingDesign.MainSprings;

class CouplingSolverTest {
    private static final MainSprings MAIN = new MainSprings(100e3, 60e-3, 30e-3, 7.2e-3);
    private static final CouplingSolver SOLVER = new CouplingSolver(Kernel.best());

    @ParameterizedTest
    @CsvSource({
        "EXACT, 7.2e-3, 10, 0, 1, 0.1, 87.57189, 1369.229, -57.6, 0.0867154",
        "APPROXIMATE, 7.2e-3, 10, 0, 1, 0.1, 72.05799, 1221.975, -57.6, 0.09895831",
        "EXACT, 6.2e-3, 11, 8, 3, 0.2, 304.9668, 453.2431, 35.09424, 0.09132842"
    })
    void meetsTheReferenceCases(
            Kinematics kinematics,
            double preload,
            double twist,
            double offset,
            int sets,
            double ratio,
            double torque,
            double stiffness,
            double centreStiffness,
            double width) {
        CouplingResult result = solve(new CouplingDesign(
                MAIN, corrector(preload, offset), sets, kinematics, toRadians(twist), ratio, OptionalDouble.of(2)));
        assertThat(result.torque()).isCloseTo(torque, withinPercentage(1e-4));
        assertThat(result.stiffness()).isCloseTo(stiffness, withinPercentage(1e-4));
        assertThat(result.centreStiffness()).isCloseTo(centreStiffness, withinPercentage(1e-4));
        assertThat(result.plateauWidth()).isCloseTo(width, withinPercentage(1e-4));
        assertThat(result.naturalFrequency())
                .isCloseTo(Math.sqrt(stiffness / 2) / (2 * Math.PI), withinPercentage(1e-4));
    }

    @Test
    void thePublishedCurveIsFlatWithinFiveDegreesAndTheKinematicsCross() {
        double fullScale = solve(published(20)).torque();
        for (double twist = -5; twist <= 5; twist += 0.5) {
            assertThat(Math.abs(solve(published(twist)).torque())).isLessThan(0.025 * fullScale);
        }
        assertThat(solve(published(0)).centreStiffness()).isBetween(-0.1 * 720, 0.0);
        assertThat(solve(published(10)).torque())
                .isGreaterThan(solve(published(10).with(Kinematics.APPROXIMATE)).torque());
        assertThat(fullScale)
                .isLessThan(solve(published(20).with(Kinematics.APPROXIMATE)).torque());
    }

    @Property(tries = 500, seed = "1")
    void torqueAndStiffnessAreTheDerivativesOfTheSpringsEnergy(@ForAll long seed) {
        CouplingDesign design = random(new Random(seed));
        DerivativeStructure energy = energy(design);
        CouplingResult result = solve(design);
        double scale = design.plateauStiffness() / design.plateauRatio() + Math.abs(result.stiffness());
        assertThat(result.torque()).isCloseTo(energy.getPartialDerivative(1), within(1e-9 * scale));
        assertThat(result.stiffness()).isCloseTo(energy.getPartialDerivative(2), within(1e-9 * scale));
    }

    @Property(tries = 600, seed = "2")
    void thePlateauAndTheLeastStiffnessAreThoseOfADenseCurve(@ForAll long seed) {
        CouplingDesign design = random(new Random(seed));
        CouplingResult result = solve(design);
        double centre = design.corrector().offset();
        boolean flat = Math.abs(result.centreStiffness()) <= design.plateauStiffness();
        double from = flat ? denseEnd(design, design.leastTwist()) : centre;
        double to = flat ? denseEnd(design, design.greatestTwist()) : centre;
        assertThat(result.plateauWidth()).isCloseTo(to - from, within(2e-4));

        CouplingCurve curve = flat
                ? dense(design, Math.min(0, result.plateauFrom()), Math.max(0, result.plateauTo()))
                : dense(design, 0, centre);
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < curve.size(); index++) {
            least = Math.min(least, curve.stiffness(index));
        }
        assertThat(result.leastStiffness())
                .isCloseTo(least, within(1e-4 * (design.plateauStiffness() + Math.abs(least))));
    }

    @Property(tries = 300, seed = "4")
    void restWorkingTwistAndOverloadAreThoseOfADenseCurve(@ForAll long seed) {
        Random random = new Random(seed);
        CouplingDesign design = random(random);
        double load = design.mainStiffness() * design.twist() * random.nextDouble();
        CouplingResult result = solve(design.withLoad(load));
        int side = load < 0 ? -1 : 1;
        CouplingCurve curve = dense(design, design.leastTwist() + 1e-9, design.greatestTwist() - 1e-9);
        double step = curve.twist(1) - curve.twist(0);
        int place = -1;
        double nearest = Double.POSITIVE_INFINITY;
        for (int index = 1; index < curve.size(); index++) {
            double distance = Math.abs(curve.twist(index) - 2 * side * step);
            if (curve.torque(index - 1) < 0 && curve.torque(index) >= 0 && distance < nearest) {
                place = side > 0 ? index : index - 1;
                nearest = distance;
            }
        }
        assertThat(result.faults().has(CouplingFault.NO_REST)).isEqualTo(place < 0);
        if (place < 0) {
            return;
        }
        assertThat(result.restTwist()).isCloseTo(curve.twist(place), within(step));
        int end = side > 0 ? curve.size() - 1 : 0;
        while (place != end && curve.torque(place) / load < 1) {
            place += side;
        }
        assertThat(result.faults().has(CouplingFault.OVERLOAD)).isEqualTo(curve.torque(place) / load < 1);
        if (!result.faults().any()) {
            assertThat(result.workingTwist()).isCloseTo(curve.twist(place), within(step));
            assertThat(result.torque()).isCloseTo(load, withinPercentage(1e-6));
            while (place != end && curve.stiffness(place) > 0) {
                place += side;
            }
            double ratio = curve.torque(place) / load;
            assertThat(Math.min(1e4, result.overloadRatio())).isCloseTo(Math.min(1e4, ratio), withinPercentage(0.01));
        }
    }

    @Test
    void aHumpThatOnlyJustLeavesTheBandEndsThePlateau() {
        CouplingCurve curve = dense(published(0), 0, 0.45);
        int top = 0;
        while (curve.stiffness(top + 1) > curve.stiffness(top)) {
            top++;
        }
        double ratio = curve.stiffness(top) / 720 * (1 - 1e-7);
        CouplingResult result = solve(
                new CouplingDesign(MAIN, corrector(7.2e-3, 0), 1, Kinematics.EXACT, 0, ratio, OptionalDouble.empty()));
        assertThat(result.plateauTo()).isCloseTo(curve.twist(top), within(1e-3));
    }

    @Property(tries = 300, seed = "3")
    void theTwinsGiveTheSameBitsAtAwkwardLengths(@ForAll long seed) {
        assertThat(Kernel.best().isVector()).isTrue();
        Random random = new Random(seed);
        CouplingDesign design = random(random);
        CouplingCurve vector = new CouplingCurve(1 + random.nextInt(70));
        CouplingCurve scalar = new CouplingCurve(vector.size());
        vector.spread(design.twist(), design.corrector().offset());
        scalar.spread(design.twist(), design.corrector().offset());
        SOLVER.trace(design, vector);
        new CouplingSolver(Kernel.scalar()).trace(design, scalar);
        for (int index = 0; index < vector.size(); index++) {
            assertThat(vector.mainTorque(index)).isEqualTo(scalar.mainTorque(index));
            assertThat(vector.correctorTorque(index)).isEqualTo(scalar.correctorTorque(index));
            assertThat(vector.stiffness(index)).isEqualTo(scalar.stiffness(index));
        }
    }

    @Test
    void faultsGrowWithTheDistanceFromAValidDesign() {
        double slightly = solve(published(27)).faults().severity(CouplingFault.SPRING_CLOSES);
        assertThat(slightly)
                .isPositive()
                .isLessThan(solve(published(-40)).faults().severity(CouplingFault.SPRING_CLOSES));
        assertThat(solve(with(corrector(0, -85), 10)).faults().has(CouplingFault.CORRECTOR_TURNS_OVER))
                .isTrue();
        assertThat(solve(with(corrector(-0.03, 0), 10)).faults().has(CouplingFault.CORRECTOR_HAS_NO_LENGTH))
                .isTrue();
        assertThat(solve(with(new Corrector(1, 0.1, 0.1, 0, 0), 10)).faults().has(CouplingFault.RADII_OUT_OF_ORDER))
                .isTrue();
    }

    @Test
    void anOffsetPastClosingHasATorqueButNoCentre() {
        CouplingResult result = solve(with(corrector(7.2e-3, 30), 10));
        assertThat(result.torque()).isFinite();
        assertThat(result.centreStiffness()).isNaN();
        assertThat(result.plateauWidth()).isZero();
        assertThat(result.naturalFrequency()).isNaN();
    }

    /** From the places of the springs' ends, with no use of the torque formulas. */
    private static DerivativeStructure energy(CouplingDesign design) {
        DerivativeStructure twist = new DerivativeStructure(1, 2, 0, design.twist());
        DerivativeStructure lean = twist.subtract(design.corrector().offset());
        MainSprings main = design.main();
        Corrector corrector = design.corrector();
        boolean arcs = design.kinematics() == Kinematics.EXACT;
        DerivativeStructure along = (arcs ? twist.sin() : twist.tan()).multiply(main.radius());
        DerivativeStructure across = twist.cos().subtract(1).multiply(arcs ? main.radius() : 0);
        DerivativeStructure pair = along.subtract(main.length())
                .hypot(across)
                .subtract(main.freeLength())
                .pow(2)
                .add(along.add(main.length())
                        .hypot(across)
                        .subtract(main.freeLength())
                        .pow(2));
        DerivativeStructure sideways = (arcs ? lean.sin() : lean.tan()).multiply(corrector.innerRadius());
        DerivativeStructure radial = (arcs ? lean.cos() : lean.createConstant(1)).multiply(corrector.innerRadius());
        DerivativeStructure third = radial.subtract(corrector.outerRadius())
                .hypot(sideways)
                .subtract(corrector.freeLength())
                .pow(2);
        if (arcs) {
            return pair.multiply(main.stiffness() / 2)
                    .add(third.multiply(corrector.stiffness() / 2))
                    .multiply(design.sets());
        }
        // On lines the published torque is force times radius, so it is the derivative by tan φ and not by φ.
        double mainSlope = pair.getPartialDerivative(1) * main.stiffness() / 2;
        double mainBend = pair.getPartialDerivative(2) * main.stiffness() / 2;
        double lever = corrector.stiffness() / 2 * corrector.outerRadius() / corrector.innerRadius();
        DerivativeStructure torque = new DerivativeStructure(1, 2, mainSlope, mainBend, 0)
                .multiply(twist.cos().pow(2))
                .add(new DerivativeStructure(1, 2, third.getPartialDerivative(1), third.getPartialDerivative(2), 0)
                        .multiply(lean.cos().pow(2))
                        .multiply(lever))
                .multiply(design.sets());
        return new DerivativeStructure(1, 2, 0, torque.getValue(), torque.getPartialDerivative(1));
    }

    private static double denseEnd(CouplingDesign design, double limit) {
        CouplingCurve curve = dense(design, design.corrector().offset(), limit);
        for (int index = 0; index < curve.size(); index++) {
            if (Math.abs(curve.stiffness(index)) > design.plateauStiffness()) {
                return curve.twist(index);
            }
        }
        return limit;
    }

    private static CouplingCurve dense(CouplingDesign design, double from, double to) {
        CouplingCurve curve = new CouplingCurve(20_000);
        curve.spread(from, to);
        new CouplingSolver(Kernel.scalar()).trace(design, curve);
        return curve;
    }

    /** The corrector nearly cancels the main springs, so that most designs have a plateau. */
    private static CouplingDesign random(Random random) {
        MainSprings main = new MainSprings(1e5, 0.06, random.nextDouble(0.005, 0.2), random.nextDouble(-0.002, 0.02));
        double inner = random.nextDouble(0.02, 0.15);
        double length = 0.002 * Math.pow(100, random.nextDouble());
        double preload = length * random.nextDouble(0.05, 1.5);
        double stiffness = 720 * length / (inner * (inner + length) * preload) * random.nextDouble(0.7, 1.2);
        double reach = Math.min(main.closingTwist(), 0.78);
        double offset = random.nextBoolean() ? 0 : reach * random.nextDouble(-0.9, 0.9);
        return new CouplingDesign(
                main,
                new Corrector(stiffness, inner, inner + length, preload, offset),
                1 + random.nextInt(6),
                Kinematics.values()[random.nextInt(2)],
                reach * random.nextDouble(-1, 1),
                0.05 * Math.pow(60, random.nextDouble()),
                OptionalDouble.empty());
    }

    private static Corrector corrector(double preload, double offsetDegrees) {
        return new Corrector(300e3, 90e-3, 120e-3, preload, toRadians(offsetDegrees));
    }

    private static CouplingDesign published(double twistDegrees) {
        return with(corrector(7.2e-3, 0), twistDegrees);
    }

    private static CouplingDesign with(Corrector corrector, double twistDegrees) {
        return new CouplingDesign(
                MAIN, corrector, 1, Kinematics.EXACT, toRadians(twistDegrees), 0.1, OptionalDouble.empty());
    }

    private static CouplingResult solve(CouplingDesign design) {
        CouplingResult result = new CouplingResult();
        SOLVER.solve(design, result);
        return result;
    }
}
