package tribopt.optimize.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tribopt.optimize.Toy.of;
import static tribopt.optimize.Toy.reals;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Dimension;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.Settings;
import tribopt.optimize.Toy;

class VerificationTest {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double FINE_OPTIMUM = 1.8 - 0.4975 * Math.sqrt(2);

    private final AtomicInteger calls = new AtomicInteger();
    /** The plain limit has steps of 0.02%, as from a mesh, and the fine one is 0.5% tighter. */
    private final Problem meshed = new Toy(reals(2), 1, 1, x -> disc(x, 0.5 + 1e-4 * (Math.floor(40 * x[0]) % 2)))
            .verifiedBy(x -> disc(x, 0.4975));

    private double[] disc(double[] x, double radius) {
        calls.incrementAndGet();
        return of(x[0] + x[1], Math.hypot(x[0] - 0.9, x[1] - 0.9) / radius - 1);
    }

    @ParameterizedTest
    @EnumSource(
            value = Method.class,
            names = {"AUTO", "GENETIC", "CMAES", "BOBYQA"})
    void aBestThatMissesWhenVerifiedIsRepairedAtLittleCost(Method method) {
        Drive drive = Drive.through(meshed, method, 3000);
        assertThat(drive.search.leader().orElseThrow().score().objectives()[0]).isLessThan(FINE_OPTIMUM - 0.003);
        assertThat(drive.objective()).isBetween(FINE_OPTIMUM, FINE_OPTIMUM + 5e-4);
        assertThat(drive.recorded).hasSize(3000);
    }

    @Test
    void aLargeMissOfOneLimitPutsNoMarginOnAnother() {
        // The first limit is unscaled, as one against zero is. The optimum is at x = 0.51 and y = 0.3.
        Problem problem = new Toy(reals(2), 1, 2, x -> of(x[0] + x[1], 1000 * (0.5 - x[0]), 0.3 - x[1]))
                .verifiedBy(x -> of(x[0] + x[1], 1000 * (0.51 - x[0]), 0.3 - x[1]));

        assertThat(Drive.through(problem, Method.AUTO, 200).objective()).isBetween(0.81, 0.8105);
    }

    @Test
    void aHurryTakesAFewEvaluations() {
        Drive drive = Drive.through(meshed, Method.AUTO, 3000);
        calls.set(0);
        Score best = drive.search.conclude(true).best().orElseThrow().score();
        assertThat(calls).hasValueLessThan(36);
        assertThat(best.isFeasible()).isTrue();
        assertThat(best.objectives()[0]).isBetween(FINE_OPTIMUM, FINE_OPTIMUM + 1e-3);
    }

    @ParameterizedTest
    @EnumSource(
            value = Method.class,
            names = {"AUTO", "SWEEP"})
    void withoutRealVariablesTheNextBestStandsIn(Method method) {
        Problem problem = new Toy(
                        Toy.space(new Dimension.Whole(101, Toy.ALWAYS)), 1, 1, x -> of(-x[0], x[0] / 80.1 - 1))
                .verifiedBy(x -> of(-x[0], x[0] / 79.9 - 1));
        assertThat(Drive.through(problem, method, 500).objective()).isEqualTo(-79);
    }

    @Test
    void aFrontOnALimitIsMovedInsideIt() {
        Problem problem = new Toy(reals(2), 2, 1, x -> of(x[0], x[1], disc(x, 0.5)[1]))
                .verifiedBy(x -> of(x[0], x[1], disc(x, 0.495)[1]));
        assertThat(Drive.through(problem, Method.AUTO, 12_000).conclusion().front())
                .hasSizeGreaterThan(150)
                .allMatch(trial -> disc(trial.point(), 0.495)[1] <= 0 && disc(trial.point(), 0.48)[1] > 0);
    }

    @ParameterizedTest
    @EnumSource(
            value = Method.class,
            names = {"AUTO", "CMAES", "BOBYQA"})
    void aYieldOf99PerCentHoldsWithItsWholeInterval(Method method) {
        Problem problem = new Toy(reals(2), 1, 1, x -> of(x[0] + Toy.square(x[1] - 0.5), 0.5 - x[0]))
                .scattering(
                        2,
                        (x, quantiles) ->
                                of(0, 0.5 - x[0] - 0.03 * normal(quantiles[0]) - 0.04 * normal(quantiles[1])));
        Drive drive = Drive.through(problem, new Settings(method, 3, 400, 0, 20_000, 0.99, List.of()));
        Conclusion conclusion = drive.conclusion();
        assertThat(conclusion.best().orElseThrow().score().isFeasible()).isTrue();
        // Of 4,096 parts, 0.99 + 1.96 √(0.99 · 0.01 / 4096) = 0.99305 must pass, which is 2.460 deviations of 0.05.
        assertThat(conclusion.best().orElseThrow().point()[0]).isCloseTo(0.5 + 2.460 * 0.05, within(0.004));
        assertThat(conclusion.bestYield().orElseThrow().low()).isBetween(0.99, 0.992);
        assertThat(drive.recorded).hasSize(400);
    }

    @Test
    void aYieldThatIsOnlyJustInReachIsMet() {
        // At best 0.1 / 0.1105 = 90.5% of parts lie between the limits.
        Problem problem = new Toy(reals(1), 1, 2, x -> of(x[0], 0.45 - x[0], x[0] - 0.55))
                .scattering(1, (x, quantiles) -> {
                    double made = x[0] + 0.1105 * (quantiles[0] - 0.5);
                    return of(made, 0.45 - made, made - 0.55);
                });
        Conclusion conclusion = Drive.through(problem, new Settings(Method.AUTO, 1, 600, 0, 20_000, 0.9, List.of()))
                .conclusion();
        assertThat(conclusion.best().orElseThrow().score().isFeasible()).isTrue();
        assertThat(conclusion.bestYield().orElseThrow().value()).isBetween(0.9, 0.906);
    }

    @Test
    void aYieldOutOfReachGivesTheNearestDesign() {
        Problem problem = new Toy(reals(1), 1, 2, x -> of(x[0], 0.45 - x[0], x[0] - 0.55))
                .scattering(1, (x, quantiles) -> {
                    double made = x[0] + 0.2 * (quantiles[0] - 0.5);
                    return of(made, 0.45 - made, made - 0.55);
                });
        Conclusion conclusion = Drive.through(problem, new Settings(Method.AUTO, 1, 300, 0, 20_000, 0.9, List.of()))
                .conclusion();
        assertThat(conclusion.best().orElseThrow().score().isFeasible()).isFalse();
        assertThat(conclusion.best().orElseThrow().point()[0]).isCloseTo(0.5, within(0.015));
        assertThat(conclusion.bestYield().orElseThrow().value()).isCloseTo(0.5, within(0.005));
    }

    private static double normal(double quantile) {
        return NORMAL.inverseCumulativeProbability(quantile);
    }
}
