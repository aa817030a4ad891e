package tribopt.bench.search.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuiteTest {
    /** The functions whose optimum is the shift itself, which is the first thing drawn from the seed. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 6, 7, 8, 10, 11, 12, 13, 14, 15, 16, 17, 18, 23})
    void aFunctionHasItsLeastValueAtItsShift(int number) {
        KnownOptimum known = Bbob.instance(number, 10, 7);
        double[] shift = new SplittableRandom(700 + number)
                .doubles(10, -4, 4)
                .map(value -> (value + 5) / 10)
                .toArray();

        assertThat(known.problem().valuesAt(shift)[0]).isCloseTo(known.optimum(), within(1e-8));
    }

    @Test
    void noFeasiblePointIsBelowAnOptimum() {
        SplittableRandom random = new SplittableRandom(1);
        for (Suite suite : new Suite[] {Suite.BBOB, Suite.CEC, Suite.OTHER}) {
            for (TestProblem test : suite.instances(7)) {
                for (int trial = 0; trial < 100; trial++) {
                    double[] values = test.problem()
                            .valuesAt(random.doubles(test.problem().space().size())
                                    .toArray());
                    if (Arrays.stream(values).skip(1).allMatch(excess -> excess <= 0)) {
                        assertThat(values[0]).as(test.name()).isGreaterThan(((KnownOptimum) test).optimum());
                    }
                }
            }
        }
    }

    @Test
    void errorsTieWhenNearOrBothSolved() {
        assertThat(Suite.BBOB.compare(1e-15, 1e-9)).isZero();
        assertThat(Suite.BBOB.compare(1.4, 1)).isZero();
        assertThat(Suite.BBOB.compare(1.6, 1)).isPositive();
        assertThat(Suite.CEC.compare(3, Double.POSITIVE_INFINITY)).isNegative();
    }
}
