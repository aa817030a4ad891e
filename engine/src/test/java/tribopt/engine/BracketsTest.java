package tribopt.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BracketsTest {
    @Test
    void findsASmoothRootInFewSteps() {
        int[] calls = {0};
        double root = Brackets.root(
                x -> {
                    calls[0]++;
                    return x * x - 2;
                },
                0,
                -2,
                2,
                2,
                1e-14);
        assertThat(root).isCloseTo(Math.sqrt(2), within(1e-14));
        assertThat(calls[0]).isLessThan(12);
    }

    @Test
    void findsAJumpAndARootOnAnEnd() {
        assertThat(Brackets.root(x -> x < 0.3 ? -1 : 1, 1, 1, 0, -1, 1e-12)).isCloseTo(0.3, within(1e-12));
        assertThat(Brackets.root(x -> x, 0, 0, 1, 1, 1e-12)).isZero();
    }

    @Test
    void findsATroughFromEitherSide() {
        assertThat(Brackets.trough(Math::cos, 2, 5, 1e-7)).isCloseTo(Math.PI, within(1e-6));
        assertThat(Brackets.trough(Math::cos, 5, 2, 1e-7)).isCloseTo(Math.PI, within(1e-6));
    }
}
