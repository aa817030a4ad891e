package tribopt.optimize.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tribopt.optimize.Toy.ALWAYS;
import static tribopt.optimize.Toy.of;
import static tribopt.optimize.Toy.reals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Conclusion.Validity;
import tribopt.optimize.Dimension;
import tribopt.optimize.Dimension.Condition;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.Settings;
import tribopt.optimize.Space;
import tribopt.optimize.Toy;
import tribopt.optimize.methods.internal.space.Subspace;

class SurveysTest {
    @Test
    void aSweepAddsTheOptionsOfAChoiceAndIncludesBothEnds() {
        Space space = Toy.space(
                new Dimension.Real(3, ALWAYS),
                new Dimension.Choice(3, true, ALWAYS),
                new Dimension.Real(5, new Condition(1, 1)),
                new Dimension.Whole(4, new Condition(1, 2)));
        Problem problem = new Toy(space, 1, 0, x -> of(x[0] - 9 * x[2] - x[3]));
        Drive drive = Drive.through(problem, Method.SWEEP, Long.MAX_VALUE);
        assertThat(drive.distinctPoints()).isEqualTo(3 * (1 + 5 + 4)).isEqualTo(drive.recorded.size());
        assertThat(drive.conclusion().familyBests())
                .extracting(best -> best.trial().score().objectives()[0])
                .containsExactly(0.0, -9.0, -3.0);
        assertThat(Drive.through(problem, Method.SWEEP, 7).recorded).hasSize(7);
    }

    @Test
    void aSweepTooLargeToCountIsCutByTheBudget() {
        Problem problem = new Toy(reals(60), 0, 60, x -> x);
        assertThat(Drive.through(problem, Method.SWEEP, 100).distinctPoints()).isEqualTo(100);
        assertThat(Searches.start(problem, Settings.of(Method.SWEEP, 1, Long.MAX_VALUE))
                        .plannedEvaluations())
                .isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void aSamplePutsOnePointInEachBoxOfANet() {
        Drive drive = Drive.through(new Toy(reals(2), 0, 2, x -> x), Method.SAMPLE, 4096);
        assertThat(drive.recorded.stream()
                        .map(trial -> (int) (64 * trial.point()[0]) * 64 + (int) (64 * trial.point()[1]))
                        .distinct())
                .hasSize(4096);
        assertThat(drive.conclusion().best()).isEmpty();
    }

    @Property(tries = 60, seed = "11")
    void aDiscreteSpaceIsTriedOnceAndWholly(@ForAll long seed, @ForAll boolean sampled) {
        Random random = new Random(seed);
        List<Dimension> dimensions = new ArrayList<>();
        for (int index = 0; index < 4; index++) {
            int parent = random.nextInt(index + 1) - 1;
            Condition condition = parent >= 0 && dimensions.get(parent) instanceof Dimension.Choice choice
                    ? new Condition(parent, random.nextInt(choice.count()))
                    : ALWAYS;
            dimensions.add(
                    switch (random.nextInt(index == 3 ? 4 : 3)) {
                        case 0 -> new Dimension.Whole(1 + random.nextInt(4), condition);
                        case 3 -> new Dimension.Cells(1, 4, random.nextBoolean(), random.nextBoolean(), condition);
                        default -> new Dimension.Choice(1 + random.nextInt(3), random.nextBoolean(), condition);
                    });
        }
        Space space = new Space(dimensions);
        Drive drive = Drive.through(
                new Toy(space, 1, 0, x -> of(x[0] - x[2])), sampled ? Method.SAMPLE : Method.AUTO, 100_000);
        assertThat(drive.distinctPoints())
                .isEqualTo(drive.recorded.size())
                .isEqualTo(drive.search.plannedEvaluations());
        double[] any = Subspace.whole(space).random(random);
        assertThat(drive.recorded).anyMatch(trial -> Arrays.equals(trial.point(), any));
    }

    /** The indices are the closed forms for a = 7 and b = 0.1; a large mean must not disturb them. */
    @Test
    void findsIshigamisIndices() {
        Problem problem = new Toy(
                reals(3),
                0,
                1,
                x -> of(1e6
                        + Math.sin(angle(x[0])) * (1 + 0.1 * Math.pow(angle(x[2]), 4))
                        + 7 * Toy.square(Math.sin(angle(x[1])))));
        Conclusion.Indices indices = indices(problem, 81_920).get(0);
        List<Conclusion.Share> shares = new ArrayList<>(indices.firstOrder());
        shares.addAll(indices.total());
        double[] exact = {0.3139, 0.4424, 0, 0.5576, 0.4424, 0.2437};
        for (int index = 0; index < exact.length; index++) {
            Conclusion.Share share = shares.get(index);
            assertThat(share.value()).isCloseTo(exact[index], within(Math.min(0.01, share.high() - share.low())));
            assertThat(share.high() - share.low()).isLessThan(0.04);
        }
    }

    @Test
    void saysWhyAnOutputHasNoIndices() {
        Problem problem = new Toy(
                reals(2),
                0,
                3,
                x -> of(
                        0.1 * x[0] + 3 - 0.1 * x[0],
                        x[0] > 0.7 ? Double.NaN : x[1],
                        x[0] > 0.995 ? Double.POSITIVE_INFINITY : x[0] + 2 * x[1]));
        List<Conclusion.Indices> indices = indices(problem, 16_384);
        assertThat(indices)
                .extracting(Conclusion.Indices::validity)
                .containsExactly(Validity.CONSTANT, Validity.TOO_MANY_MISSING, Validity.VALID);
        assertThat(indices.get(1).missingShare()).isCloseTo(0.3, within(0.005));
        assertThat(indices.get(2).total().get(1).value()).isCloseTo(0.8, within(0.01));
        assertThat(indices(problem, 40).get(0).validity()).isEqualTo(Validity.TOO_FEW_SAMPLES);
    }

    @Test
    void aToleranceStudyGivesTheMomentsAndSharesOfAUniformScatter() {
        Problem problem = new Toy(reals(1), 1, 1, x -> of(x[0], -0.25))
                .scattering(
                        2,
                        (x, quantiles) ->
                                quantiles[1] > 0.875 ? of(1) : of(1e9 + x[0] + quantiles[0], quantiles[0] - 0.75));
        Drive drive = Drive.through(problem, new Settings(Method.TOLERANCE, 1, 8192, 0, 300, 0, List.of(of(0.25))));
        Conclusion.Scatter scatter = drive.conclusion().scatter().orElseThrow();
        assertThat(drive.recorded).hasSize(8192).allMatch(trial -> trial.point()[0] == 0.25);
        assertThat(scatter.unsolved()).isEqualTo(1024);
        assertThat(scatter.yield().value())
                .isEqualTo(0.75 * 0.875)
                .isEqualTo(scatter.limitShares().get(0));
        assertThat(scatter.yield().high() - scatter.yield().low())
                .isCloseTo(2 * 1.96 * Math.sqrt(0.65625 * 0.34375 / 8192), within(1e-4));
        Conclusion.Spread spread = scatter.outputs().get(0);
        assertThat(of(spread.mean() - 1e9, spread.deviation(), spread.least() - 1e9, spread.most() - 1e9))
                .containsExactly(of(0.75, Math.sqrt(1.0 / 12), 0.25, 1.25), within(1e-3));
        assertThat(drive.objective()).isEqualTo(0.25);
    }

    private static double angle(double coordinate) {
        return Math.PI * (2 * coordinate - 1);
    }

    private static List<Conclusion.Indices> indices(Problem problem, long budget) {
        return Drive.through(problem, Method.SENSITIVITY, budget)
                .conclusion()
                .sensitivity()
                .orElseThrow()
                .outputs();
    }
}
