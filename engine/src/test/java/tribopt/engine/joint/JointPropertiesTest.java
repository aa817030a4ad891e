package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tribopt.engine.joint.Joints.deg;
import static tribopt.engine.joint.Joints.outputs;
import static tribopt.engine.joint.Joints.worstShare;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;

class JointPropertiesTest {

    @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
    void thePressureBalancesTheLoad(@ForAll long seed) {
        JointDesign design = RandomJoints.sound(seed).design();
        JointResult result = new JointResult();
        List<JointStep> steps = new ArrayList<>();
        List<double[]> fields = new ArrayList<>();
        List<JointNode> nodes = new JointSolver(Kernel.best()).map(design, Accuracy.STANDARD, result, (step, field) -> {
            steps.add(step);
            fields.add(field);
        });
        double largest =
                steps.stream().mapToDouble(step -> step.load().length()).max().orElseThrow();
        for (int index = 0; index < steps.size(); index += 1 + steps.size() / 20) {
            double[] force = new double[3];
            for (int node = 0; node < nodes.size(); node++) {
                JointNode at = nodes.get(node);
                double size = fields.get(index)[node] * at.areaShare() * result.insertArea();
                force[0] += size * Math.sin(at.polarAngle()) * Math.cos(at.azimuth());
                force[1] += size * Math.sin(at.polarAngle()) * Math.sin(at.azimuth());
                force[2] += size * Math.cos(at.polarAngle());
            }
            Vector3 load = steps.get(index).load();
            assertThat(force).containsExactly(new double[] {load.x(), load.y(), load.z()}, within(1e-3 * largest));
        }
    }

    @Property(tries = 20, seed = "2")
    void turningLayoutAndLoadTogetherChangesNothing(
            @ForAll @DoubleRange(min = -7, max = 7) double turn, @ForAll @IntRange(min = 3, max = 8) int count) {
        assertThat(worstShare(turned(turn, count), turned(0, count))).isLessThan(0.01);
    }

    private static JointResult turned(double turn, int count) {
        Joints joint = Joints.eightPads();
        joint.layout = new Layout.Pads(count, deg(25), deg(75), 7e-3, 0.2 + turn);
        Vector3 side = new Vector3(6e3 * Math.cos(turn), 6e3 * Math.sin(turn), 0);
        Vector3 axis = new Vector3(Math.cos(turn + 1), Math.sin(turn + 1), 0.3);
        joint.duties = List.of(new HarmonicDuty(1, Joints.axial(25e3), side, 0.4, axis, deg(15), 0.5, 3));
        return joint.solve();
    }

    @Property(tries = 20, seed = "3", shrinking = ShrinkingMode.OFF)
    void refinementConverges(@ForAll long seed) {
        JointDesign design = RandomJoints.light(seed).design();
        JointResult exact = Joints.solve(design, new Accuracy(5));
        assertThat(worstShare(Joints.solve(design, Accuracy.STANDARD), exact)).isLessThan(1);
        assertThat(worstShare(Joints.solve(design, Accuracy.FINE), exact)).isLessThan(0.3);
    }

    @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
    void theTwinsAgree(@ForAll long seed) {
        JointDesign design = RandomJoints.light(seed).design();
        JointSolver scalar = new JointSolver(Kernel.scalar());
        JointResult expected = new JointResult();
        scalar.solve(design, Accuracy.STANDARD, expected);
        assertThat(worstShare(Joints.solve(design, Accuracy.STANDARD), expected))
                .isLessThan(0.02);
        scalar.solve(design, Accuracy.FINE, expected);
        assertThat(worstShare(Joints.solve(design, Accuracy.FINE), expected)).isLessThan(1e-6);
    }

    /** The solver in use has seen other sizes, materials, accuracies and faults, and is compiled as the test goes on. */
    @Property(tries = 8, seed = "5", shrinking = ShrinkingMode.OFF)
    void anAnswerDoesNotDependOnEarlierOnes(@ForAll long seed) {
        JointSolver used = new JointSolver(Kernel.best());
        JointResult result = new JointResult();
        RandomJoints joints = new RandomJoints(seed);
        Joints joint = joints.next();
        for (int index = 0; index < 15; index++) {
            Joints other = joints.next();
            switch (index % 5) {
                case 0 -> joint.layout = other.layout;
                case 1 -> joint.material = other.material;
                case 2 -> joint.friction = other.friction;
                case 3 -> joint.duties = other.duties;
                default -> used.solve(Joints.eightPads().design(), Accuracy.FINE, result);
            }
            used.solve(joint.design(), Accuracy.STANDARD, result);
            assertThat(outputs(result)).containsExactly(outputs(joint.solve()));
        }
    }

    @Property(tries = 15, seed = "6", shrinking = ShrinkingMode.OFF)
    void leapingOverCyclesAgreesWithPlayingThem(@ForAll long seed) {
        Joints joint = RandomJoints.light(seed);
        Assume.that(joint.duties.get(0) instanceof HarmonicDuty);
        HarmonicDuty duty = (HarmonicDuty) joint.duties.get(0);
        joint.duties = List.of(new HarmonicDuty(
                1,
                duty.load(),
                duty.loadAmplitude(),
                duty.loadPhase(),
                duty.axis(),
                duty.swing(),
                duty.frequency(),
                40));
        JointResult result = joint.solve();
        List<JointStep> played = Joints.history(joint.design(), Accuracy.STANDARD);
        JointStep last = played.get(played.size() - 1);
        double approach =
                Joints.dot(last.displacement(), last.load()) / last.load().length();
        assertThat(last.time()).isCloseTo(40 / duty.frequency(), within(1e-9));
        assertThat(result.finalApproach()).isCloseTo(approach, within(2e-3 * Math.abs(result.peakApproach())));
    }
}
