package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.engine.joint.Joints.MODULUS;
import static tribopt.engine.joint.Joints.RADIUS;
import static tribopt.engine.joint.Joints.X_AXIS;
import static tribopt.engine.joint.Joints.axial;
import static tribopt.engine.joint.Joints.deg;
import static tribopt.engine.joint.Joints.rocking;

import java.util.List;
import org.junit.jupiter.api.Test;
import tribopt.engine.Accuracy;

/** One joint of each kind whose outputs hide between the first nodes, steps or cycles. */
class HardJointsTest {
    private final Joints joint = new Joints();

    @Test
    void frictionPeaksWhereTheSpinReversesBetweenTwoRows() {
        joint.friction = new Friction(new FrictionLaw.Constant(0.06), 1.8, 2e-3, Transient.NONE);
        joint.duties = table(
                new TableDuty.Row(0, axial(30e3), X_AXIS), new TableDuty.Row(1, axial(30e3), new Vector3(-0.61, 0, 0)));
        assertThat(joint.solve().peakTorque())
                .isCloseTo(1.8 * 4 / Math.PI * 0.06 * 30e3 * RADIUS, withinPercentage(0.1));
    }

    @Test
    void aLoadThatRisesFromNothingOutsideTheInsertsRollsTheBallOut() {
        joint.layout = new Layout.Cap(0.4617);
        joint.clearance = 69e-6;
        joint.duties = table(
                new TableDuty.Row(0, Vector3.ZERO, X_AXIS),
                new TableDuty.Row(0.02, new Vector3(0, -2366, 4205), X_AXIS));
        assertThat(joint.solve().faults().has(JointFault.BALL_ESCAPES)).isTrue();
    }

    @Test
    void wearUnderALoadThatSwingsToTheRim() {
        joint.layout = new Layout.Cap(0.683);
        joint.clearance = 11e-6;
        joint.duties = List.of(rocking(axial(13.4e3), new Vector3(-4637, 4749, -3561), 1));
        assertConverged();
    }

    @Test
    void creepOutrunsALoadThatFallsAfterAJump() {
        joint.material = Material.linear(MODULUS, new CreepKernel.Rzhanitsyn(0.03, 0.2, 0.05));
        joint.duties = table(
                new TableDuty.Row(0, axial(30e3), X_AXIS),
                new TableDuty.Row(0.1, axial(24e3), X_AXIS),
                new TableDuty.Row(5, axial(12e3), X_AXIS));
        // The approach of a bare hemisphere is proportional to N + K∗N, whose crest lies well inside the first row.
        double elastic = 3 * 30e3 * Joints.THICKNESS / (2 * Math.PI * RADIUS * RADIUS * MODULUS);
        assertThat(joint.solve().peakApproach()).isGreaterThan(1.03 * elastic);
        assertConverged();
    }

    @Test
    void recoveryOutrunsALoadThatRisesAfterADrop() {
        joint.layout = new Layout.Cap(0.623);
        joint.clearance = 18e-6;
        joint.material = Material.linear(MODULUS, new CreepKernel.Rzhanitsyn(0.06, 0.2, 0.05));
        List<TableDuty.Row> ramp =
                List.of(new TableDuty.Row(0, Vector3.ZERO, X_AXIS), new TableDuty.Row(1, axial(10e3), X_AXIS));
        joint.duties = List.of(new TableDuty(1, ramp, 2));
        assertConverged();
    }

    @Test
    void creepAndAgeingMakeACrestInACycleThatCouldBeLeftOut() {
        CreepKernel kernel = new CreepKernel.Prony(List.of(new CreepKernel.Term(0.08, 5)));
        joint.material = new Material(MODULUS, 1, kernel, new Transient(1.1, 30), null);
        joint.duties = List.of(rocking(axial(30e3), Vector3.ZERO, 20));
        // N + K∗N = N (1 + g / (1 − g) · (1 − e^(−(1 − g) t / τ))), over the factor of ageing.
        double crest = 0;
        for (double time = 0; time <= 40; time += 0.01) {
            double compliance = 1 + 0.08 / 0.92 * (1 - Math.exp(-0.92 * time / 5));
            crest = Math.max(crest, compliance / (1 + 0.1 * (1 - Math.exp(-time / 30))));
        }
        double elastic = 3 * 30e3 * Joints.THICKNESS / (2 * Math.PI * RADIUS * RADIUS * MODULUS);
        assertThat(joint.solve().peakApproach()).isCloseTo(crest * elastic, withinPercentage(0.3));
    }

    @Test
    void approachOfAPreloadedRimUnderALightLoad() {
        joint.layout = new Layout.Cap(1.198);
        joint.clearance = 3e-6;
        joint.profile = new Profile(List.of(
                new Profile.Point(0.191, 3.4e-6), new Profile.Point(0.588, 5e-6), new Profile.Point(1.367, 11.4e-6)));
        joint.duties = List.of(rocking(new Vector3(520, -810, 3450), new Vector3(1310, 14, 980), 1));
        assertConverged();
    }

    @Test
    void rippleWithASharpCornerBetweenTwoSteps() {
        joint.layout = new Layout.Patches(List.of(
                new Layout.Patch(0.817, 1.2769, 0.4212, 0.5807, 0),
                new Layout.Patch(0.817, 1.2769, 2.5156, 1.3634, 5e-6),
                new Layout.Patch(0.817, 1.2769, 4.61, 1.0097, 0)));
        joint.clearance = 13e-6;
        Vector3 load = new Vector3(-414, -16588, 17921);
        joint.duties =
                List.of(new HarmonicDuty(1, load, new Vector3(3564, -7114, -4202), 0.504, X_AXIS, deg(17), 1.5, 1));
        assertConverged();
    }

    private void assertConverged() {
        assertThat(Joints.worstShare(joint.solve(), Joints.solve(joint.design(), new Accuracy(4))))
                .isLessThan(1);
    }

    private static List<Duty> table(TableDuty.Row... rows) {
        return List.of(new TableDuty(1, List.of(rows), 1));
    }

    /** A search found this design, whose edge of contact lies between the sparsest rows of the first mesh. */
    @Test
    void anEdgeOfContactInMidPanelIsResolved() {
        Joints joint = new Joints();
        joint.clearance = 34.75069065e-6;
        joint.layout = new Layout.Pads(4, Joints.deg(15), Joints.deg(79.35731915), 10.163764704e-3, 0);
        joint.friction = Friction.of(Joints.HYPERBOLIC);
        joint.duties = List.of(Joints.rocking(Joints.axial(25e3), new Vector3(8e3, 0, 0), 1));
        assertThat(Joints.worstShare(joint.solve(), Joints.solve(joint.design(), new Accuracy(6))))
                .isLessThan(1);
    }
}
