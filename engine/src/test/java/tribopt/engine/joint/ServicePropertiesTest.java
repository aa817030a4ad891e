package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;

class ServicePropertiesTest {
    private static JointDesign light(long seed) {
        RandomJoints joints = new RandomJoints(seed);
        while (true) {
            Joints joint = joints.nextInService(2e4);
            if (joint != null) {
                JointResult result = joint.solve();
                if (!result.faults().any()
                        && result.peakStrain() < 0.5
                        && result.nodes() * result.steps() * result.stages() < 1e5) {
                    return joint.design();
                }
            }
        }
    }

    @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
    void plainAgreesWithFineAndWithTheScalarTwin(@ForAll long seed) {
        JointDesign design = light(seed);
        JointResult plain = Joints.solve(design, Accuracy.STANDARD);
        JointResult scalar = new JointResult();
        new JointSolver(Kernel.scalar()).solve(design, Accuracy.STANDARD, scalar);
        assertThat(Arrays.stream(Joints.serviceShares(plain, Joints.solve(design, Accuracy.FINE)))
                        .boxed())
                .allMatch(share -> share < 1);
        assertThat(Arrays.stream(Joints.serviceShares(plain, scalar)).boxed()).allMatch(share -> share < 0.1);
    }

    /** Worn peaks by an edge and by the axis, a load that gathers on the axis, and bilateral columns that pull. */
    @ParameterizedTest
    @ValueSource(longs = {21231, 21401, 22316, 31439, 21427, 21866})
    void sharpPeaksOfAWornJointAgreeWithFineOnes(long seed) {
        JointDesign design = new RandomJoints(seed).nextInService().design();
        assertThat(Arrays.stream(Joints.serviceShares(
                                Joints.solve(design, Accuracy.STANDARD), Joints.solve(design, Accuracy.FINE)))
                        .boxed())
                .allMatch(share -> share < 1);
    }

    /** These reach their allowance in a very short last step, whose slope is mostly rounding. */
    @ParameterizedTest
    @ValueSource(longs = {22116, 22179, 30634, 40889, 41459})
    void meansAndPeaksOverTheLifeAreThoseOfItsStages(long seed) {
        JointResult result = new JointResult();
        List<ServiceLife.Stage> stages = new JointSolver(Kernel.best())
                .life(new RandomJoints(seed).nextInService().design(), Accuracy.STANDARD, result)
                .stages();
        double integral = 0;
        double highest = stages.get(0).peakPressure();
        for (int index = 1; index < stages.size(); index++) {
            ServiceLife.Stage before = stages.get(index - 1);
            ServiceLife.Stage after = stages.get(index);
            integral += (after.time() - before.time()) * (after.meanTorque() + before.meanTorque()) / 2;
            highest = Math.max(highest, after.peakPressure());
        }
        double mean = integral / stages.get(stages.size() - 1).time();
        assertThat(result.serviceMeanTorque()).isCloseTo(mean, within(2e-3 * mean));
        assertThat(result.servicePeakPressure()).isCloseTo(highest, within(1e-2 * highest));
    }

    @Test
    void anAnswerDoesNotDependOnEarlierOnes() {
        JointSolver used = new JointSolver(Kernel.best());
        JointResult result = new JointResult();
        for (int seed = 0; seed < 10; seed++) {
            JointDesign design = light(seed % 7);
            used.solve(design, Accuracy.STANDARD, result);
            JointResult fresh = Joints.solve(design, Accuracy.STANDARD);
            assertThat(Joints.outputs(result)).containsExactly(Joints.outputs(fresh));
            assertThat(Joints.serviceOutputs(result)).containsExactly(Joints.serviceOutputs(fresh));
        }
    }

    /** ∫ (p n + μ |p| t) dS = N, summed here from the pressures alone. */
    @Property(tries = 8, seed = "2", shrinking = ShrinkingMode.OFF)
    void pressureAndFrictionBalanceTheLoad(@ForAll long seed) {
        JointDesign design = light(seed)
                .without(Effect.Service.class)
                .without(Effect.Temperature.class)
                .with(new Effect.FrictionInBalance());
        JointResult result = new JointResult();
        List<JointStep> steps = new ArrayList<>();
        List<double[]> fields = new ArrayList<>();
        List<JointNode> nodes = new JointSolver(Kernel.best()).map(design, Accuracy.STANDARD, result, (step, field) -> {
            steps.add(step);
            fields.add(field);
        });
        double largest =
                steps.stream().mapToDouble(step -> step.load().length()).max().orElseThrow();
        for (int index = 0; index < steps.size(); index++) {
            JointStep step = steps.get(index);
            if (step.spin().length() > 0) {
                double[] force = force(design, step, nodes, fields.get(index), result.insertArea());
                assertThat(force)
                        .containsExactly(
                                new double[] {
                                    step.load().x(),
                                    step.load().y(),
                                    step.load().z()
                                },
                                within(2e-3 * largest));
            }
        }
    }

    private static double[] force(
            JointDesign design, JointStep step, List<JointNode> nodes, double[] pressures, double area) {
        double[] force = new double[3];
        Vector3 spin = step.spin();
        for (int node = 0; node < nodes.size(); node++) {
            JointNode at = nodes.get(node);
            double[] normal = {
                Math.sin(at.polarAngle()) * Math.cos(at.azimuth()),
                Math.sin(at.polarAngle()) * Math.sin(at.azimuth()),
                Math.cos(at.polarAngle())
            };
            double[] sliding = {
                spin.y() * normal[2] - spin.z() * normal[1],
                spin.z() * normal[0] - spin.x() * normal[2],
                spin.x() * normal[1] - spin.y() * normal[0]
            };
            double rate = Vector3.length(sliding[0], sliding[1], sliding[2]);
            double shear = design.friction().shear(Math.abs(pressures[node]), design.radius() * rate, step.time());
            for (int axis = 0; axis < 3; axis++) {
                force[axis] += area
                        * at.areaShare()
                        * (pressures[node] * normal[axis] + shear * sliding[axis] / (rate + 1e-12));
            }
        }
        return force;
    }

    @Test
    void aDutysOwnOutputsAreThoseOfItAlone() {
        JointDesign both = Joints.eightPadsInService().design().without(Effect.Service.class);
        JointResult result = Joints.solve(both.with(new Effect.OutputsByDuty()), Accuracy.STANDARD);
        for (int duty = 0; duty < 2; duty++) {
            JointResult alone =
                    Joints.solve(both.withDuties(List.of(both.duties().get(duty))), Accuracy.STANDARD);
            DutyResult own = result.duty(duty);
            assertThat(Joints.worstShare(
                            Joints.result(
                                    own.meanTorque(),
                                    own.peakTorque(),
                                    own.peakPressure(),
                                    own.peakApproach(),
                                    own.finalApproach(),
                                    own.approachRipple(),
                                    own.peakPv()),
                            alone))
                    .isLessThan(0.3);
        }
    }

    /** The ball turns at a steady speed, rests, and turns back: friction at rest shows only in the peak. */
    @ParameterizedTest
    @CsvSource({"0, 0, 1", "1, -1, 1", "1, 0, 1", "1, -1, 3"})
    void aSuddenStartStopOrReversalShowsTheBreakaway(double first, double last, int cycles) {
        Joints joint = ServiceClosedFormsTest.spinningRing();
        joint.friction = new Friction(new FrictionLaw.Constant(0.06), 1.8, 1e-4, Transient.NONE);
        double second = first == last ? 1 : last;
        joint.duties = List.of(
                new TableDuty(1, List.of(row(0, first), row(1, first), row(1, second), row(2, second)), cycles));
        JointResult result = joint.solve();
        assertThat(result.peakTorque() / result.meanTorque()).isCloseTo(1.8, within(1e-4));
    }

    private static TableDuty.Row row(double time, double spin) {
        return new TableDuty.Row(time, Joints.axial(3e3), new Vector3(0, 0, spin));
    }
}
