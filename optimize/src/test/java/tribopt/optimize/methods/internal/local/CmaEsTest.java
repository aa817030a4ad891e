package tribopt.optimize.methods.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import tribopt.optimize.Toy;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.space.Subspace;

/** CMA-ES alone, as in a search the polish would hide its faults. */
class CmaEsTest {
    @Test
    void learnsAConditionOfAMillion() {
        assertThat(evaluationsToReach(1e-8, x -> {
                    double sum = 0;
                    for (int axis = 0; axis < x.length; axis++) {
                        sum += Math.pow(1e6, axis / 9.0)
                                * Toy.square(x[axis] - 0.3 + (axis > 0 ? 0.3 * (x[axis - 1] - 0.3) : 0));
                    }
                    return Toy.of(sum);
                }))
                .isLessThan(5500);
    }

    @Test
    void convergesOnTwoLimitsOfUnlikeScale() {
        assertThat(evaluationsToReach(
                        0.01 + 0.04 + 1e-7,
                        x -> Toy.of(
                                Arrays.stream(x)
                                        .map(value -> Toy.square(value - 0.3))
                                        .sum(),
                                1e4 * (0.4 - x[0]),
                                1e-3 * (0.5 - x[1]))))
                .isLessThan(5000);
    }

    private static int evaluationsToReach(double target, UnaryOperator<double[]> values) {
        FitnessFunction function = points -> Arrays.stream(points)
                .map(values)
                .map(all -> Fitness.solved(Toy.of(all[0]), Arrays.copyOfRange(all, 1, all.length), false))
                .toArray(Fitness[]::new);
        double[] start = new double[10];
        Arrays.fill(start, 0.7);
        CmaEs strategy = new CmaEs(
                Subspace.whole(Toy.reals(10)), Resolution.EXACT, function.individual(start), Optional.empty(), 0.2, 10);
        SplittableRandom random = new SplittableRandom(1);
        for (int evaluations = 10; strategy.step(function, random, 0); evaluations += 10) {
            if (strategy.best().fitness().isFeasible()
                    && strategy.best().fitness().objective() < target) {
                return evaluations;
            }
        }
        return Integer.MAX_VALUE;
    }
}
