package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.engine.joint.Joints.MODULUS;
import static tribopt.engine.joint.Joints.RADIUS;
import static tribopt.engine.joint.Joints.THICKNESS;
import static tribopt.engine.joint.Joints.axial;
import static tribopt.engine.joint.Joints.deg;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;

class ServiceClosedFormsTest {
    private static final Vector3 POLE = new Vector3(0, 0, 1);
    private static final double WEAR_FACTOR = 2e-16;

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.25, 0.6})
    void anEnclosedBallLosesTorqueToItsOwnFriction(double mu) {
        Joints joint = new Joints();
        joint.layout = new Layout.Cap(Math.PI);
        joint.friction = Friction.of(new FrictionLaw.Constant(mu));
        joint.effects = List.of(new Effect.FrictionInBalance());
        double expected = 4 / Math.PI * mu * 30e3 * RADIUS / Math.hypot(1, 3 * Math.PI * mu / 8);
        assertThat(joint.solve().meanTorque()).isCloseTo(expected, withinPercentage(0.3));
    }

    @Test
    void aSpinningRingWearsInToTheCotangent() {
        Joints joint = spinningRing();
        joint.wears(WEAR_FACTOR, 250e-6);
        joint.effects = List.of(Effect.Service.TO_ALLOWANCE);
        ServiceLife life = new JointSolver(Kernel.best()).life(joint.design(), Accuracy.STANDARD, new JointResult());
        List<Double> pressures = life.stages().get(life.stages().size() - 1).pressures();
        // N = 2π R² k ∫ cos² θ dθ for p = k cot θ.
        double integral = deg(20) + (Math.sin(deg(140)) - Math.sin(deg(60))) / 4;
        double scale = 3e3 / (2 * Math.PI * RADIUS * RADIUS * integral);
        assertThat(pressures).hasSameSizeAs(life.nodes()).isNotEmpty();
        for (int node = 0; node < pressures.size(); node++) {
            assertThat(pressures.get(node))
                    .isCloseTo(scale / Math.tan(life.nodes().get(node).polarAngle()), withinPercentage(1));
        }
    }

    @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
    void theVolumeWornIsInProportionToTheWorkOfFriction(@ForAll long seed) {
        Joints joint = Joints.eightPadsInService();
        SplittableRandom random = new SplittableRandom(seed);
        joint.layout = new Layout.Pads(
                random.nextInt(3, 8), deg(25), deg(random.nextDouble(60, 80)), 9e-3, random.nextDouble());
        joint.friction = Friction.of(new FrictionLaw.Constant(0.06));
        joint.duties = List.of(new SteadyDuty(
                1, axial(20e3), new Vector3(4e3, 0, 0), 0, new Vector3(1, random.nextDouble(), 0), 0.5, 0.5, 2));
        JointResult result = joint.solve();
        double work = result.serviceMeanTorque() * 0.5 * result.serviceLife();
        assertThat(result.wearVolume()).isCloseTo(WEAR_FACTOR * work / 0.06, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.4, 0.45})
    void aWideInsertIsAsStiffAsOneWithItsEdgesFurtherIn(double poisson) {
        double radius = 4 * RADIUS;
        double inset = Math.pow(poisson / (1 - poisson), 2)
                * THICKNESS
                * Math.sqrt(2 * (1 - poisson) / (3 * (1 - 2 * poisson)))
                / radius;
        Joints joint = spinningRing();
        JointDesign design = new JointDesign(
                        radius,
                        THICKNESS,
                        0,
                        Profile.EVEN,
                        Contact.UNILATERAL,
                        joint.layout,
                        joint.material,
                        joint.friction,
                        joint.duties)
                .with(new Effect.BulgingEdges(poisson));
        double stiffness = 2
                * Math.PI
                * radius
                * radius
                * MODULUS
                / THICKNESS
                / 3
                * (Math.pow(Math.cos(deg(30) + inset), 3) - Math.pow(Math.cos(deg(70) - inset), 3));
        assertThat(Joints.solve(design, Accuracy.STANDARD).peakApproach())
                .isCloseTo(3e3 / stiffness, withinPercentage(0.1));
    }

    @Test
    void aSeamIsNoEdge() {
        Joints whole = Joints.eightPadsInService();
        whole.layout = new Layout.Patches(List.of(patch(20, 70, 0, 160), patch(20, 70, 180, 160)));
        Joints cut = Joints.eightPadsInService();
        cut.layout = new Layout.Patches(List.of(
                patch(20, 45, 0, 160),
                patch(45, 70, -40, 80),
                patch(45, 70, 40, 80),
                patch(20, 70, 120, 40),
                patch(20, 70, 200, 120)));
        assertThat(Arrays.stream(Joints.serviceShares(cut.solve(), whole.solve()))
                        .boxed())
                .allMatch(share -> share < 0.7);
    }

    /** With constant μ the power is μ(T) N R ω times a number that the material does not change. */
    @Test
    void theLowestOfSeveralBalancedTemperaturesIsTaken() {
        Joints joint = spinningRing();
        double power = joint.solve().frictionPower();
        // The rise is 10 K times this factor: balanced at 32.5, 43.75 and 100 °C.
        TemperatureFactor friction = Joints.factor(20, 1, 40, 1.4, 65, 8);
        joint.effects = List.of(new Effect.Temperature(
                List.of(293.15), 10 / power, TemperatureFactor.ONE, friction, TemperatureFactor.ONE, TimeShift.NONE));
        assertThat(joint.solve().peakTemperature()).isCloseTo(273.15 + 32.5, within(0.05));
    }

    @Test
    void aShiftStretchesTheKernelsTime() {
        Joints warm = Joints.eightPads();
        warm.effects = List.of(new Effect.Temperature(
                List.of(320.0, 320.0),
                0,
                TemperatureFactor.ONE,
                TemperatureFactor.ONE,
                TemperatureFactor.ONE,
                new TimeShift.Wlf(300, 6, 100)));
        // log₁₀ s = −1, and Γ(t / s) / s is a kernel of the same kind.
        Joints quick = Joints.eightPads();
        quick.material = Material.linear(MODULUS, new CreepKernel.Rzhanitsyn(0.04 * Math.pow(10, 0.3), 0.3, 0.5));
        assertThat(Joints.worstShare(warm.solve(), quick.solve())).isLessThan(0.01);
    }

    private static Layout.Patch patch(double from, double to, double azimuth, double span) {
        return new Layout.Patch(deg(from), deg(to), deg(azimuth), deg(span), 0);
    }

    static Joints spinningRing() {
        Joints joint = new Joints();
        joint.layout = new Layout.Ring(deg(30), deg(70));
        joint.duties = List.of(new SteadyDuty(1, axial(3e3), Vector3.ZERO, 0, POLE, 2, 1, 1));
        return joint;
    }
}
