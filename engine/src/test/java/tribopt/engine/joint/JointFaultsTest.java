package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tribopt.engine.joint.Joints.MODULUS;
import static tribopt.engine.joint.Joints.axial;
import static tribopt.engine.joint.Joints.deg;
import static tribopt.engine.joint.Joints.rocking;
import static tribopt.engine.joint.LayoutTest.patch;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tribopt.engine.Accuracy;

class JointFaultsTest {
    private final Joints joint = new Joints();

    static Stream<Arguments> faults() {
        return Stream.of(
                fault(JointFault.ANGLES_OUT_OF_ORDER, joint -> joint.layout = new Layout.Ring(1, 0.5)),
                fault(
                        JointFault.ANGLES_OUT_OF_ORDER,
                        joint -> joint.layout = new Layout.Staggered(4, 0.3, 1.2, 1, 5e-4, 1, 0)),
                fault(JointFault.INSERTS_OVERLAP, joint -> joint.layout = new Layout.Pads(8, 0.1, 1, 7e-3, 0)),
                fault(JointFault.INSERTS_OVERLAP, joint -> joint.layout = new Layout.Pads(8, 0, 1, 7e-3, 0)),
                fault(
                        JointFault.INSERTS_OVERLAP,
                        joint -> joint.layout = LayoutTest.patches(patch(10, 50, 355, 20), patch(40, 60, 5, 20))),
                fault(JointFault.NO_INSERTS, joint -> joint.layout = new Layout.Grid(0, 1, List.of("...", ".."))),
                fault(
                        JointFault.PROFILE_OUT_OF_ORDER,
                        joint -> joint.profile =
                                new Profile(List.of(new Profile.Point(1, 0), new Profile.Point(0.5, 0)))),
                fault(
                        JointFault.NO_THICKNESS,
                        joint -> joint.profile = new Profile(List.of(new Profile.Point(1, -0.5e-3)))),
                fault(
                        JointFault.RELAXES_TO_NOTHING,
                        joint -> joint.material = Material.linear(MODULUS, new CreepKernel.Rzhanitsyn(0.2, 0.3, 0.05))),
                fault(
                        JointFault.RELAXES_TO_NOTHING,
                        joint -> joint.material = Material.linear(MODULUS, new CreepKernel.Rzhanitsyn(0.01, 0.3, 0))),
                fault(
                        JointFault.NO_AXIS,
                        joint -> joint.duties =
                                List.of(new HarmonicDuty(1, axial(1), Vector3.ZERO, 0, Vector3.ZERO, 1, 1, 1))),
                fault(
                        JointFault.NO_WEIGHT,
                        joint -> joint.duties =
                                List.of(new HarmonicDuty(0, axial(1), Vector3.ZERO, 0, Joints.X_AXIS, 1, 1, 1))),
                fault(JointFault.NEGATIVE_FRICTION, joint -> joint.friction = falling(20e6)),
                fault(JointFault.BALL_ESCAPES, joint -> joint.duties = List.of(rocking(axial(-1e3), Vector3.ZERO, 1))),
                fault(JointFault.BALL_ESCAPES, joint -> joint.duties = List.of(rocking(axial(-1), Vector3.ZERO, 1))),
                fault(
                        JointFault.LAYER_CRUSHED,
                        joint -> joint.duties = List.of(rocking(axial(1.1e6), Vector3.ZERO, 1))));
    }

    private static Arguments fault(JointFault fault, Consumer<Joints> change) {
        return Arguments.of(fault, change);
    }

    /** μ = 0.1 (1 − p / zeroAt). */
    private static Friction falling(double zeroAt) {
        return Friction.of(new FrictionLaw.Polynomial(
                zeroAt, 1, 1, List.of(new FrictionLaw.Term(0.1, 0, 0, 0), new FrictionLaw.Term(-0.1, 1, 0, 0))));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedAndLeavesNoOutputs(JointFault fault, Consumer<Joints> change) {
        change.accept(joint);
        for (Accuracy accuracy : List.of(Accuracy.STANDARD, Accuracy.FINE)) {
            JointResult result = Joints.solve(joint.design(), accuracy);
            assertThat(Stream.of(JointFault.values()).filter(result.faults()::has))
                    .containsExactly(fault);
            assertThat(result.meanTorque()).isNaN();
        }
    }

    @Test
    void frictionThatStaysPositiveIsNoFault() {
        joint.friction = falling(24e6);
        assertThat(joint.solve().faults().any()).isFalse();
    }

    @Test
    void aWorseOverlapIsMoreSevere() {
        joint.layout = new Layout.Pads(8, 0.2, 1, 7e-3, 0);
        double slight = joint.solve().faults().severity(JointFault.INSERTS_OVERLAP);
        joint.layout = new Layout.Pads(8, 0.1, 1, 7e-3, 0);
        assertThat(joint.solve().faults().severity(JointFault.INSERTS_OVERLAP)).isGreaterThan(slight);
    }

    @Test
    void aLoadThatLeavesTheInsertsNamesItsDutyAndTime() {
        joint.layout = new Layout.Cap(deg(40));
        joint.duties = List.of(rocking(axial(1e3), Vector3.ZERO, 1), rocking(axial(1e3), new Vector3(1e3, 0, 0), 2));
        JointResult result = joint.solve();
        assertThat(result.faultyDuty()).isEqualTo(1);
        assertThat(result.faultTime()).isBetween(0.3, 0.5);
        assertThat(result.faultLoad().x()).isCloseTo(1e3 * Math.sin(Math.PI * result.faultTime()), within(1e-6));
    }

    /** The pole starts at a strain of 0.6, which creeps to 0.6 · (2 − e^(−t/200 s)) and so passes 1 at 200 s · ln 3. */
    @Test
    void aLayerThatCreepsUntilItIsCrushedSaysWhen() {
        joint.material = Material.linear(MODULUS, new CreepKernel.Prony(List.of(new CreepKernel.Term(0.5, 100))));
        double load = 0.6 * MODULUS * 2 * Math.PI * Joints.RADIUS * Joints.RADIUS / 3;
        joint.duties = List.of(rocking(axial(load), Vector3.ZERO, 500));
        JointResult result = joint.solve();
        assertThat(result.faults().has(JointFault.LAYER_CRUSHED)).isTrue();
        assertThat(result.faultTime()).isCloseTo(200 * Math.log(3), within(0.5));
    }
}
