package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.engine.Accuracy;

/** Friction that changes with time, over cycles that are mostly left out. */
class FrictionInTimeTest {
    /** Of a hemisphere without clearance, (4/π) μNR. */
    private static final double TORQUE = 4 / Math.PI * 0.06 * 30e3 * Joints.RADIUS;

    @ParameterizedTest
    @CsvSource({"0.7, 10, 8", "1.5, 3, 40", "0.5, 20, 5000"})
    void runningInScalesTheTorqueByItsTimeMean(double ratio, double time, int cycles) {
        Joints joint = new Joints();
        joint.friction = new Friction(new FrictionLaw.Constant(0.06), 1, 1, new Transient(ratio, time));
        joint.duties = List.of(Joints.rocking(Joints.axial(30e3), Vector3.ZERO, cycles));
        double spans = 2 * cycles / time;
        JointResult result = joint.solve();
        assertThat(result.meanTorque())
                .isCloseTo(TORQUE * (ratio + (1 - ratio) * (1 - Math.exp(-spans)) / spans), withinPercentage(0.1));
        assertThat(result.steps()).isLessThan(100);
    }

    @Test
    void aLawLinearInTimeGivesTheTorqueOfMidDuty() {
        Joints joint = new Joints();
        joint.friction = Friction.of(new FrictionLaw.Polynomial(
                1e6, 1, 200, List.of(new FrictionLaw.Term(0.06, 0, 0, 0), new FrictionLaw.Term(0.03, 0, 0, 1))));
        joint.duties = List.of(Joints.rocking(Joints.axial(30e3), Vector3.ZERO, 100));
        JointResult result = joint.solve();
        assertThat(result.meanTorque()).isCloseTo(1.25 * TORQUE, withinPercentage(0.1));
        assertThat(result.peakTorque()).isCloseTo(1.5 * TORQUE, withinPercentage(0.1));
        assertThat(result.steps()).isLessThan(100);
    }

    /** Creep spreads the contact and raises the torque quickly, and then the law's slow fall wins. */
    @Test
    void aPeakInACycleThatIsLeftOutIsSeen() {
        Joints joint = new Joints();
        joint.clearance = 60e-6;
        joint.material =
                Material.linear(Joints.MODULUS, new CreepKernel.Prony(List.of(new CreepKernel.Term(0.15, 10))));
        joint.friction = Friction.of(new FrictionLaw.Polynomial(
                100e6,
                1,
                100,
                List.of(
                        new FrictionLaw.Term(0.1, 0, 0, 0),
                        new FrictionLaw.Term(-0.09, 1, 0, 0),
                        new FrictionLaw.Term(-0.002, 0, 0, 1))));
        joint.duties = List.of(Joints.rocking(Joints.axial(30e3), Vector3.ZERO, 50));
        List<Double> torques = Joints.history(joint.design(), Accuracy.STANDARD).stream()
                .map(step -> step.moment().length())
                .toList();
        double highest = torques.stream().max(Double::compare).orElseThrow();
        assertThat(highest).isGreaterThan(1.01 * Math.max(torques.get(12), torques.get(torques.size() - 13)));
        assertThat(joint.solve().peakTorque()).isCloseTo(highest, withinPercentage(0.3));
    }
}
