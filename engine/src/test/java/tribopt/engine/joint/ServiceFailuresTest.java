package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.engine.joint.Joints.deg;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A failure has a cause and a time, and a severity that falls as the design nears one that holds. */
class ServiceFailuresTest {
    /** The load must lie within the friction angle of the cap's rim, so a cap of 20° locks above μ = tan 20°. */
    @Test
    void aNarrowCapLocks() {
        assertThat(narrowCap(0.25).faults().any()).isFalse();
        assertThat(narrowCap(0.45).faults().severity(JointFault.JOINT_LOCKS))
                .isPositive()
                .isLessThan(narrowCap(0.8).faults().severity(JointFault.JOINT_LOCKS));
    }

    private static JointResult narrowCap(double mu) {
        Joints joint = new Joints();
        joint.layout = new Layout.Cap(deg(20));
        joint.duties = List.of(Joints.rocking(Joints.axial(1e3), Vector3.ZERO, 1));
        joint.friction = Friction.of(new FrictionLaw.Constant(mu));
        joint.effects = List.of(new Effect.FrictionInBalance());
        return joint.solve();
    }

    /** Worn in, the ring sinks at factor · k · R ω with p = k cot θ, and wears deepest at 30°. */
    @ParameterizedTest
    @CsvSource({"Infinity, WORN_THROUGH, 500e-6", "300e-6, ALLOWANCE_PASSED, 300e-6"})
    void wearEndsTheServiceEarly(double allowance, JointFault cause, double depth) {
        double scale = 3e3
                / (2
                        * Math.PI
                        * Joints.RADIUS
                        * Joints.RADIUS
                        * (deg(20) + (Math.sin(deg(140)) - Math.sin(deg(60))) / 4));
        double life = depth / (2e-16 * scale * Joints.RADIUS * 2 * Math.cos(deg(30)));
        for (double asked : new double[] {1.25, 4}) {
            Joints joint = ServiceClosedFormsTest.spinningRing();
            joint.wears(2e-16, allowance);
            joint.effects = List.of(new Effect.Service(asked * life));
            JointResult result = joint.solve();
            assertThat(result.serviceLife()).isCloseTo(life, withinPercentage(2));
            assertThat(result.faults().severity(cause)).isCloseTo(1 - 1 / asked, within(0.02));
        }
    }

    @Test
    void aLayerThatSoftensRunsAway() {
        assertThat(heated(0.5).faults().any()).isFalse();
        JointResult hot = heated(4);
        assertThat(hot.faults().severity(JointFault.THERMAL_RUNAWAY))
                .isPositive()
                .isLessThan(heated(20).faults().severity(JointFault.THERMAL_RUNAWAY));
        assertThat(hot.faultTemperature()).isBetween(273.15 + 60, 273.15 + 80);
    }

    private static JointResult heated(double resistance) {
        Joints joint = new Joints();
        joint.effects = List.of(new Effect.Temperature(
                List.of(293.15),
                resistance,
                Joints.factor(60, 1, 80, 0.005),
                TemperatureFactor.ONE,
                TemperatureFactor.ONE,
                TimeShift.NONE));
        return joint.solve();
    }

    @Test
    void aJointAtRestNeverWears() {
        Joints joint = new Joints();
        joint.duties = List.of(new SteadyDuty(1, Joints.axial(1e3), Vector3.ZERO, 0, Vector3.ZERO, 0, 1, 1));
        joint.wears(2e-16, 1e-4);
        joint.effects = List.of(Effect.Service.TO_ALLOWANCE);
        JointResult result = joint.solve();
        assertThat(result.serviceLife()).isInfinite();
        assertThat(result.wearDepth()).isZero();
    }

    /** The search for the time of this failure once went round for ever. */
    @Test
    void aJointThatLocksInServiceSaysWhen() {
        JointResult result = new RandomJoints(206).nextInService().solve();
        assertThat(result.stages()).isLessThan(100);
        assertThat(result.serviceLife()).isPositive();
    }
}
