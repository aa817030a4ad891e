package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;

/** A table of more rows than the solver plans at once. */
class LongTableTest {
    /** The load peaks in the first window and is least in the second, and the layer creeps across the two. */
    private static final double[] LOADS = {20e3, 30e3, 22e3, 25e3, 21e3, 24e3, 23e3, 26e3, 12e3, 18e3};

    @Test
    void itGivesTheOutputsOfTheSameHistoryInFewRows() {
        JointSolver solver = new JointSolver(Kernel.best());
        JointResult many = new JointResult();
        JointResult few = new JointResult();

        solver.solve(joint(9_000), Accuracy.STANDARD, many);
        solver.solve(joint(100), Accuracy.STANDARD, few);

        for (ToDoubleFunction<JointResult> output : List.<ToDoubleFunction<JointResult>>of(
                JointResult::meanTorque,
                JointResult::peakTorque,
                JointResult::peakPressure,
                JointResult::peakApproach,
                JointResult::finalApproach,
                JointResult::approachRipple,
                JointResult::peakPv,
                result -> result.duty(0).travel())) {
            assertThat(output.applyAsDouble(many)).isCloseTo(output.applyAsDouble(few), withinPercentage(0.1));
        }
    }

    private static JointDesign joint(int rowsASecond) {
        List<TableDuty.Row> rows = IntStream.rangeClosed(0, rowsASecond * (LOADS.length - 1))
                .mapToObj(row -> {
                    double time = (double) row / rowsASecond;
                    int before = Math.min((int) time, LOADS.length - 2);
                    double load = LOADS[before] + (time - before) * (LOADS[before + 1] - LOADS[before]);
                    return new TableDuty.Row(time, new Vector3(0, 0, load), new Vector3(0.2 + time / 10, 0, 0));
                })
                .toList();
        return new JointDesign(
                        25e-3,
                        0.5e-3,
                        0,
                        Profile.EVEN,
                        Contact.UNILATERAL,
                        new Layout.Cap(1),
                        Material.linear(800e6, new CreepKernel.Prony(List.of(new CreepKernel.Term(0.4, 5)))),
                        Friction.of(new FrictionLaw.Constant(0.06)),
                        List.of(new TableDuty(1, rows, 2)))
                .with(new Effect.OutputsByDuty());
    }
}
