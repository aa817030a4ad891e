package tribopt.optimize.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static tribopt.optimize.Toy.ALWAYS;
import static tribopt.optimize.Toy.REAL;
import static tribopt.optimize.Toy.of;
import static tribopt.optimize.Toy.reals;
import static tribopt.optimize.Toy.square;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Dimension;
import tribopt.optimize.Dimension.Condition;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.Settings;
import tribopt.optimize.Space;
import tribopt.optimize.Toy;
import tribopt.optimize.Trial;

class OptimizersTest {
    private static final double DISC_OPTIMUM = 1.8 - 0.5 * Math.sqrt(2);

    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @EnumSource(
            value = Method.class,
            names = {"AUTO", "GENETIC", "CMAES", "BOBYQA"})
    @interface EveryOptimizer {}

    @EveryOptimizer
    void landsOnACurvedLimit(Method method) {
        Drive drive = Drive.through(Toy.disc(), method, 4000);
        assertThat(drive.objective()).isCloseTo(DISC_OPTIMUM, within(method == Method.GENETIC ? 1e-4 : 1e-8));
        assertThat(drive.distinctPoints()).isGreaterThan(3900);
    }

    @EveryOptimizer
    void handlesASingleVariable(Method method) {
        Problem problem = new Toy(reals(1), 1, 1, x -> of(square(x[0] - 0.7), x[0] - 0.6));
        assertThat(Drive.through(problem, method, 800).best().point()[0]).isCloseTo(0.6, within(1e-4));
    }

    @EveryOptimizer
    void reachesTheEndsOfRangesExactly(Method method) {
        Problem problem = new Toy(reals(2), 1, 0, x -> of(x[0] - x[1]));
        assertThat(Drive.through(problem, method, 1500).best().point()).containsExactly(0, 1);
    }

    @EveryOptimizer
    void followsRosenbrocksValley(Method method) {
        Problem problem =
                new Toy(reals(2), 1, 0, x -> of(100 * square(3 * x[1] - square(3 * x[0])) + square(1 - 3 * x[0])));
        assertThat(Drive.through(problem, method, 5000).objective()).isLessThan(1e-6);
    }

    @EveryOptimizer
    void valuesThatAreNotFiniteNeverWin(Method method) {
        Problem problem = new Toy(reals(2), 1, 1, x -> {
            double cost = x[0] < 0.2 ? Double.NEGATIVE_INFINITY : x[0] < 0.4 ? Double.NaN : square(x[0] - 0.6) + 1;
            return of(cost + square(x[1] - 0.5), x[1] > 0.8 ? Double.NaN : Double.NEGATIVE_INFINITY);
        });
        assertThat(Drive.through(problem, method, 2000).objective()).isCloseTo(1, within(1e-5));
    }

    @EveryOptimizer
    void followsSeverityOutOfInvalidDesigns(Method method) {
        Problem problem = new Toy(reals(3), 1, 0, x -> {
            double outside = Math.sqrt(square(x[0] - 0.3) + square(x[1] - 0.3) + square(x[2] - 0.3)) - 0.01;
            return outside > 0 ? of(0, outside) : of(x[0]);
        });
        assertThat(Drive.through(problem, method, 6000).objective()).isCloseTo(0.29, within(1e-3));
    }

    @EveryOptimizer
    void givesTheNearestDesignWhenNoneIsFeasible(Method method) {
        Problem problem = new Toy(reals(2), 1, 1, x -> of(x[0], 0.25 + square(x[0] - 0.7) + square(x[1] - 0.2)));
        assertThat(Drive.through(problem, method, 3000).best().score().limits()[0])
                .isCloseTo(0.25, within(1e-4));
    }

    @EveryOptimizer
    void givesAFamilyThatLooksPoorAFairTrial(Method method) {
        Condition hard = new Condition(0, 2);
        Space space = Toy.space(
                new Dimension.Choice(3, true, ALWAYS),
                new Dimension.Real(2, new Condition(0, 1)),
                new Dimension.Real(2, hard),
                new Dimension.Real(2, hard),
                new Dimension.Whole(9, hard));
        Problem problem = new Toy(
                space,
                1,
                0,
                x -> of(
                        x[0] == 0
                                ? 3
                                : x[0] == 1
                                        ? 2 + x[1]
                                        : 1 + 1e4 * (square(x[2] - 0.3) + square(x[3] - 0.6)) + square(x[4] - 5)));
        Drive drive = Drive.through(problem, method, 6000);
        assertThat(drive.conclusion().familyBests())
                .extracting(Conclusion.FamilyBest::option)
                .containsExactly(0, 1, 2);
        assertThat(drive.conclusion().familyBests().stream()
                        .mapToDouble(best -> best.trial().score().objectives()[0])
                        .toArray())
                .containsExactly(of(3, 2, 1), within(1e-4));
        assertThat(drive.recorded).filteredOn(trial -> trial.point()[0] == 0).hasSize(1);
        assertThat(drive.recorded).allMatch(trial -> trial.point()[0] == 1 || trial.point()[1] == 0);
    }

    @EveryOptimizer
    void findsAnOptionThatIsGoodOnlyInANarrowWindow(Method method) {
        Space space = Toy.space(new Dimension.Choice(3, false, ALWAYS), REAL, REAL);
        Problem problem = new Toy(
                space,
                1,
                0,
                x -> of(x[0] == 1 ? 1 + 1e6 * (square(x[1] - 0.3) + square(x[2] - 0.6)) : 2 + x[1] + x[2]));

        assertThat(Drive.through(problem, method, method == Method.GENETIC ? 30_000 : 2000)
                        .objective())
                .isCloseTo(1, within(1e-4));
    }

    @Test
    void reachesTheEndsOfAFrontThatLieInNarrowWindows() {
        // The second objective is least, at -1, for the whole number 1 and y = 0.7 alone.
        Space space = Toy.space(REAL, REAL, new Dimension.Whole(4, ALWAYS));
        Problem problem = new Toy(
                space,
                2,
                0,
                x -> of(x[0] + (x[2] == 1 ? 1 : 0), 1 - x[0] + (x[2] == 1 ? 1e7 * square(x[1] - 0.7) - 1 : 0)));
        List<Trial> front =
                Drive.through(problem, Method.AUTO, 30_000).conclusion().front();

        assertThat(front.get(0).score().objectives()).containsExactly(of(0, 1), within(1e-6));
        assertThat(front.get(front.size() - 1).score().objectives()).containsExactly(of(2, -1), within(1e-6));
    }

    @EveryOptimizer
    void triesEachDesignOfASmallSpaceOnceAndEnds(Method method) {
        Space space = Toy.space(
                new Dimension.Whole(40, ALWAYS),
                new Dimension.Choice(2, false, ALWAYS),
                new Dimension.Whole(6, new Condition(1, 1)));
        Drive drive = Drive.through(new Toy(space, 1, 0, x -> of(square(x[0] - 17) - x[2])), method, Long.MAX_VALUE);
        assertThat(drive.recorded).hasSize(280);
        assertThat(drive.distinctPoints()).isEqualTo(280).isEqualTo(drive.search.plannedEvaluations());
        assertThat(drive.objective()).isEqualTo(-5);
    }

    @EveryOptimizer
    void triesTheStartFirst(Method method) {
        Settings settings = new Settings(method, 1, 1, 0, 100, 0, List.of(of(0.75, 0.625)));
        assertThat(Drive.through(Toy.disc(), settings).best().point()).containsExactly(0.75, 0.625);
    }

    @ParameterizedTest
    @EnumSource(value = Method.class, names = "TOLERANCE", mode = EnumSource.Mode.EXCLUDE)
    void noVariablesTakeOneEvaluation(Method method) {
        Drive drive = Drive.through(new Toy(reals(0), 1, 0, x -> of(4)), method, 100);
        assertThat(drive.recorded).hasSize(1);
        assertThat(drive.objective()).isEqualTo(4);
    }

    @EveryOptimizer
    void theFirstStartIsTheFirstDesignWhateverItsFamily(Method method) {
        Problem problem = new Toy(Toy.space(new Dimension.Choice(3, true, ALWAYS), REAL), 1, 0, x -> of(x[1] - x[0]));
        Settings settings = new Settings(method, 1, 300, 0, 100, 0, List.of(of(2, 0.75), of(0, 0.25)));
        Drive drive = Drive.through(problem, settings);

        assertThat(drive.recorded.get(0).point()).containsExactly(2, 0.75);
        assertThat(drive.recorded).anyMatch(trial -> trial.point()[0] == 0 && trial.point()[1] == 0.25);
    }

    @Test
    void aStartThatLooksPoorIsPolishedToo() {
        // The deeper well is too narrow for a search to find; the second start lies on its side.
        Problem problem = new Toy(
                reals(4), 1, 1, x -> of(Math.min(squaredDistance(x, 0.3), 1e4 * squaredDistance(x, 0.8) - 1), -1));
        List<double[]> starts = List.of(of(0.3, 0.3, 0.3, 0.31), of(0.8, 0.8, 0.8, 0.812));

        assertThat(Drive.through(problem, new Settings(Method.AUTO, 1, 2000, 0, 500, 0, starts))
                        .objective())
                .isCloseTo(-1, within(1e-8));
    }

    @Test
    void slidesAlongACurvedEdgeOfTheValidDesigns() {
        // Valid within 0.4 of the middle, so the least sum of eight variables is 4 − 0.4 √8.
        Problem problem = new Toy(reals(8), 1, 0, x -> {
            double outside = Math.sqrt(squaredDistance(x, 0.5)) - 0.4;
            return outside > 0 ? of(0, outside) : of(Arrays.stream(x).sum());
        });
        Settings settings =
                new Settings(Method.AUTO, 1, 600, 0, 500, 0, List.of(of(0.85, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.4)));

        assertThat(Drive.through(problem, settings).objective()).isCloseTo(4 - 0.4 * Math.sqrt(8), within(1e-3));
    }

    @Test
    void aLimitThatIsAlwaysExactlyMetDoesNoHarm() {
        Problem problem = new Toy(reals(3), 1, 2, x -> of(squaredDistance(x, 0.3), 0, 0.5 - x[0]));

        assertThat(Drive.through(problem, Method.AUTO, 200).objective()).isCloseTo(0.04, within(1e-9));
    }

    private static double squaredDistance(double[] point, double centre) {
        return Arrays.stream(point).map(value -> square(value - centre)).sum();
    }

    @Test
    void polishesIntoTheKinkOfAPeak() {
        Problem problem = new Toy(
                reals(4),
                1,
                1,
                x -> of(
                        Math.max(x[0] + 2 * x[1], 2 * x[0] + x[1]) + square(x[2] - 0.4) + x[3],
                        Math.max(0.6 - x[0] - x[1], 0.2 - x[3])));
        assertThat(Drive.through(problem, Method.AUTO, 1000).objective()).isCloseTo(1.1, within(1e-6));
    }

    @Test
    void anEndlessSearchHoldsAPolishedBestFromItsFirstRounds() {
        Drive drive = new Drive(Toy.disc(), Searches.start(Toy.disc(), Settings.of(Method.AUTO, 1, Long.MAX_VALUE)));
        for (int round = 0; round < 3; round++) {
            drive.round();
        }
        assertThat(drive.search.leader().orElseThrow().score().objectives()[0]).isCloseTo(DISC_OPTIMUM, within(1e-8));
    }

    @Test
    void findsALayoutOfCellsUnderALimitAndKeepsItsMirrors() {
        Space space = Toy.space(new Dimension.Cells(6, 16, true, true, ALWAYS), REAL);
        Problem problem = new Toy(space, 1, 1, x -> {
            double worth = 0;
            double filled = 0;
            for (int cell = 0; cell < 96; cell++) {
                worth += space.isFilled(x, 0, cell) ? 1 + cell / 16 : 0;
                filled += space.isFilled(x, 0, cell) ? 1 : 0;
            }
            return of(square(x[1] - 0.3) - worth, filled / 40 - 1);
        });
        Drive drive = Drive.through(problem, Method.AUTO, 6000);
        assertThat(drive.objective()).isCloseTo(-(16 * 6 + 16 * 5 + 8 * 4), within(1e-9));
        assertThat(drive.recorded).allMatch(trial -> IntStream.range(0, 96).allMatch(cell -> {
            boolean filled = space.isFilled(trial.point(), 0, cell);
            int band = cell / 16 * 16;
            return filled == space.isFilled(trial.point(), 0, band + 15 - cell % 16)
                    && filled == space.isFilled(trial.point(), 0, band + Math.floorMod(7 - cell, 16));
        }));
    }

    @Test
    void refusesWhatAMethodCannotDo() {
        Problem cells = new Toy(Toy.space(new Dimension.Cells(2, 4, false, false, ALWAYS)), 1, 0, x -> of(1));
        assertRefused(cells, Method.SWEEP, "cells");
        assertRefused(cells, Method.BOBYQA, "cells");
        assertRefused(cells, Method.TOLERANCE, "tolerance");
        assertRefused(new Toy(reals(2), 2, 0, x -> x), Method.CMAES, "one objective");
        assertRefused(new Toy(reals(2), 0, 2, x -> x), Method.AUTO, "minimize");
        assertRefused(new Toy(reals(20), 0, 20, x -> x), Method.SENSITIVITY, "22 evaluations");
    }

    private static void assertRefused(Problem problem, Method method, String reason) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Searches.start(problem, Settings.of(method, 1, 10)))
                .withMessageContaining(reason);
    }
}
