package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.engine.joint.Joints.MODULUS;
import static tribopt.engine.joint.Joints.RADIUS;
import static tribopt.engine.joint.Joints.THICKNESS;
import static tribopt.engine.joint.Joints.axial;
import static tribopt.engine.joint.Joints.deg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tribopt.engine.Accuracy;

/** Mostly on a hemisphere without play under an axial load, which creeps as one column does. */
class TableDutyTest {
    private static final double PRESSURE_A_NEWTON = 3 / (2 * Math.PI * RADIUS * RADIUS);
    private static final double APPROACH_A_NEWTON = PRESSURE_A_NEWTON * THICKNESS / MODULUS;
    /** Its strain under a constant load is 2 − e^(−t / 2 s) times the elastic one. */
    private static final Material SOLID =
            Material.linear(MODULUS, new CreepKernel.Prony(List.of(new CreepKernel.Term(0.5, 1))));

    private final Joints joint = new Joints();

    private static TableDuty.Row row(double time, double load, double spin) {
        return new TableDuty.Row(time, axial(load), new Vector3(spin, 0, 0));
    }

    private JointResult play(int cycles, TableDuty.Row... rows) {
        joint.duties = List.of(new TableDuty(1, List.of(rows), cycles));
        return joint.solve();
    }

    private static double rounded(double value) {
        return Math.rint(100 * value) / 100;
    }

    /** The expected values come from a separate, dense solver. */
    @Test
    void aTurningAxisMatchesTheReference() {
        Joints ring = Joints.eightPads();
        ring.layout = new Layout.Ring(deg(15), deg(72));
        List<TableDuty.Row> rows = new ArrayList<>();
        for (int index = 0; index <= 32; index++) {
            double phase = Math.PI * index / 16;
            Vector3 load = new Vector3(
                    1e3 * rounded(1 + 4 * Math.sin(phase)),
                    1e3 * rounded(3 * Math.sin(2 * phase + 0.5)),
                    1e3 * rounded(20 + 9 * Math.sin(phase) + 6 * Math.sin(3 * phase)));
            Vector3 spin = new Vector3(
                    deg(rounded(60 * Math.cos(phase))),
                    deg(rounded(22 * Math.sin(phase))),
                    deg(rounded(10 * Math.sin(2 * phase + 1))));
            rows.add(new TableDuty.Row(0.05 * index, load, spin));
        }
        ring.duties = List.of(new TableDuty(1, rows, 3));
        JointResult expected =
                Joints.result(47.30547, 68.82833, 39045160, 4.860256e-5, 4.142236e-5, 1.459967e-5, 486148.7);
        assertThat(Joints.worstShare(ring.solve(), expected)).isLessThan(0.5);
        assertThat(Joints.worstShare(Joints.solve(ring.design(), Accuracy.FINE), expected))
                .isLessThan(0.15);
    }

    @Test
    void aRestCountsInPvButNotInTorque() {
        JointResult moving = play(1, row(0, 1e4, 1), row(1, 1e4, 1));
        JointResult resting = play(1, row(0, 1e4, 1), row(1, 1e4, 1), row(1, 3e4, 0), row(4, 3e4, 0));
        assertThat(resting.meanTorque()).isCloseTo(moving.meanTorque(), withinPercentage(1e-3));
        assertThat(resting.peakTorque()).isCloseTo(moving.peakTorque(), withinPercentage(1e-3));
        assertThat(resting.peakPv()).isCloseTo(1e4 * PRESSURE_A_NEWTON * RADIUS / 4, withinPercentage(0.01));
        assertThat(resting.peakPressure()).isCloseTo(3e4 * PRESSURE_A_NEWTON, withinPercentage(0.01));
    }

    @Test
    void aCreepTestHasNoTorque() {
        joint.material = SOLID;
        JointResult result = play(1, row(100, 1e4, 0), row(103, 1e4, 0));
        assertThat(result.meanTorque()).isNaN();
        assertThat(result.peakTorque()).isNaN();
        assertThat(result.peakPv()).isZero();
        assertThat(result.finalApproach()).isCloseTo(1e4 * APPROACH_A_NEWTON * creep(3), withinPercentage(0.01));
    }

    @Test
    void anUnloadedLayerRecoversAndIsLoadedAgain() {
        joint.material = SOLID;
        JointResult result =
                play(1, row(0, 1e4, 1), row(2, 1e4, 1), row(2, 0, 1), row(3, 0, 1), row(3, 1e4, 1), row(4, 1e4, 1));
        double superposed = creep(4) - creep(2) + creep(1);
        assertThat(result.finalApproach()).isCloseTo(1e4 * APPROACH_A_NEWTON * superposed, withinPercentage(0.02));
        assertThat(Joints.history(joint.design(), Accuracy.STANDARD))
                .filteredOn(step -> step.time() > 2 && step.time() < 3)
                .isNotEmpty()
                .allMatch(step -> step.displacement() == null && step.peakPressure() < 100);
    }

    /** Loaded for the first second of every two, so the table jumps each time that it is played again. */
    @Test
    void manyCyclesOfJumpsSuperpose() {
        joint.material = Material.linear(MODULUS, new CreepKernel.Prony(List.of(new CreepKernel.Term(0.5, 100))));
        JointResult result = play(150, row(0, 1e4, 1), row(1, 1e4, 1), row(1, 0, 1), row(2, 0, 1));
        double superposed = creep(0.01);
        for (int earlier = 1; earlier < 150; earlier++) {
            superposed += creep((2 * earlier + 1) / 100.0) - creep(2 * earlier / 100.0);
        }
        assertThat(result.finalApproach()).isCloseTo(1e4 * APPROACH_A_NEWTON * superposed, withinPercentage(0.05));
    }

    @Test
    void aBriefPeakIsSeen() {
        joint.material = Material.linear(MODULUS, Joints.SINGULAR);
        JointResult result =
                play(2, row(0, 1e4, 1), row(40, 1e4, 1), row(40.0001, 5e4, 1), row(40.0002, 1e4, 1), row(90, 1e4, 1));
        assertThat(result.peakPressure()).isCloseTo(5e4 * PRESSURE_A_NEWTON, withinPercentage(0.01));
    }

    @Test
    void aLongUnevenTableTakesOneStepARow() {
        joint.material = SOLID;
        joint.layout = new Layout.Cap(deg(30));
        int rows = 100_000;
        joint.duties = List.of(new TableDuty(
                1,
                IntStream.range(0, rows)
                        .mapToObj(index -> row(1e-4 * (index + 0.3 * Math.sin(index)), 1e4, 1))
                        .toList(),
                1));
        JointResult result = joint.solve();
        double elastic = 1e4 * APPROACH_A_NEWTON / (1 - Math.pow(Math.cos(deg(30)), 3));
        assertThat(result.steps()).isEqualTo(rows);
        assertThat(result.finalApproach()).isCloseTo(elastic * creep(10), withinPercentage(0.01));
    }

    private static double creep(double time) {
        return 2 - Math.exp(-time / 2);
    }
}
