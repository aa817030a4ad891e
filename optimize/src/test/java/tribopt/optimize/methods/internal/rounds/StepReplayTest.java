package tribopt.optimize.methods.internal.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.Recorder;
import tribopt.optimize.Toy;
import tribopt.optimize.Workbench;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.evaluation.TaskSettings;
import tribopt.optimize.methods.internal.ranking.Fitness;

class StepReplayTest {
    private final List<Double> solved = new ArrayList<>();
    private final Problem problem = new Toy(Toy.reals(1), 1, 0, x -> {
        solved.add(x[0]);
        return Toy.of(10 * x[0]);
    });

    @Test
    void aStepGoesOnWithoutSolvingItsPointsAgain() {
        assertThat(resumed(0.125, 0.25, 0.5)).containsExactly(1.25, 2.5, 5);
        assertThat(solved).containsExactly(0.125, 0.25, 0.5);
    }

    @Test
    void aStoredFitnessIsNotGivenToAnotherPoint() {
        assertThat(resumed(0.125, 0.75, 0.5)).containsExactly(1.25, 7.5, 5);
        assertThat(solved).containsExactly(0.125, 0.25, 0.75, 0.5);
    }

    /** A task ends after 0.125 and 0.25; the next begins the step again with the given points. */
    private double[] resumed(double... points) {
        StepReplay first = replay(2, List.of());
        assertThatThrownBy(() -> first.evaluate(new double[][] {{0.125}, {0.25}, {0.5}}))
                .isInstanceOf(FitnessFunction.BudgetExhausted.class);
        StateWriter out = new StateWriter();
        out.putList(first.unfinishedStep(), StepReplay.Entry::write);
        StepReplay second = replay(9, new StateReader(out.toBytes()).getList(StepReplay.Entry::read));
        return Arrays.stream(
                        second.evaluate(Arrays.stream(points).mapToObj(Toy::of).toArray(double[][]::new)))
                .mapToDouble(Fitness::objective)
                .toArray();
    }

    private StepReplay replay(int allowance, List<StepReplay.Entry> entries) {
        Workbench workbench = Workbench.serial(problem, Recorder.NONE, () -> false);
        return new StepReplay(new TaskEvaluator(workbench, new TaskSettings(Method.AUTO, 1, 0), 1), allowance, entries);
    }
}
