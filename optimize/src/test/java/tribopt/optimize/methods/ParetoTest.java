package tribopt.optimize.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tribopt.optimize.Toy.of;
import static tribopt.optimize.Toy.reals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Dimension;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.Toy;
import tribopt.optimize.Trial;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.ranking.Pareto;

class ParetoTest {
    @Test
    void coversZdt1WithItsOptimumInsideTheRanges() {
        Problem problem = new Toy(reals(30), 2, 0, x -> {
            double distance = 1
                    + 9
                            * Arrays.stream(x, 1, 30)
                                    .map(value -> Math.abs(value - 0.35))
                                    .sum()
                            / 29;
            return of(x[0], distance - Math.sqrt(x[0] * distance));
        });
        Conclusion conclusion = Drive.through(problem, Method.AUTO, 25_000).conclusion();
        double area = 0;
        double ceiling = 1;
        for (Trial trial : conclusion.front()) {
            double[] objectives = trial.score().objectives();
            area += (1 - objectives[0]) * Math.max(0, ceiling - objectives[1]);
            ceiling = Math.min(ceiling, objectives[1]);
        }
        assertThat(area).isBetween(0.655, 2.0 / 3);
        assertThat(conclusion.front()).hasSize(200).contains(conclusion.best().orElseThrow());
        // x² + (1 − √x)² is least at x = 0.348.
        assertThat(conclusion.best().orElseThrow().point()[0]).isCloseTo(0.348, within(0.03));
    }

    @Test
    void spreadsOverTheSphereOfThreeObjectives() {
        Problem problem = new Toy(reals(6), 3, 0, x -> {
            double radius = 1
                    + Arrays.stream(x, 2, 6)
                            .map(value -> Toy.square(value - 0.6))
                            .sum();
            double across = radius * Math.cos(x[0] * Math.PI / 2);
            return of(
                    across * Math.cos(x[1] * Math.PI / 2),
                    across * Math.sin(x[1] * Math.PI / 2),
                    radius * Math.sin(x[0] * Math.PI / 2));
        });
        List<double[]> front = Drive.through(problem, Method.GENETIC, 12_000).conclusion().front().stream()
                .map(trial -> trial.score().objectives())
                .toList();
        assertThat(front).allMatch(values -> Vectors.dot(values, values) < 1.05);
        for (double[] place : List.of(of(1, 0, 0), of(0, 1, 0), of(0, 0, 1), of(0.58, 0.58, 0.58), of(0.7, 0, 0.7))) {
            assertThat(front).anyMatch(values -> Vectors.reach(values, place) < 0.15);
        }
    }

    @Test
    void familiesShareAFront() {
        Problem problem = new Toy(
                Toy.space(new Dimension.Choice(3, true, Toy.ALWAYS), Toy.REAL),
                2,
                0,
                x -> of(x[1], x[0] == 0 ? 1 - x[1] : x[0] == 1 ? 1.5 - 2 * x[1] : 5));
        List<Trial> front =
                Drive.through(problem, Method.AUTO, 9000).conclusion().front();
        assertThat(front)
                .filteredOn(trial -> trial.point()[1] < 0.49)
                .hasSizeGreaterThan(50)
                .allMatch(trial -> trial.point()[0] == 0);
        assertThat(front)
                .filteredOn(trial -> trial.point()[1] > 0.51)
                .hasSizeGreaterThan(50)
                .allMatch(trial -> trial.point()[0] == 1);
    }

    @Property(tries = 100, seed = "4")
    void noSurvivorIsDominatedByADesignThatDied(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 4) int objectives,
            @ForAll @IntRange(min = 1, max = 40) int count) {
        Random random = new Random(seed);
        List<Individual> all = new ArrayList<>();
        while (all.size() < 40) {
            double[] values = random.ints(objectives, 0, 8)
                    .mapToDouble(value -> value == 7 ? Double.NaN : value)
                    .toArray();
            all.add(new Individual(values, Fitness.solved(values, of(random.nextDouble() - 0.8), false)));
        }
        List<Individual> survivors = Pareto.survivors(all, count);
        all.removeAll(survivors);
        assertThat(survivors).hasSize(count).doesNotHaveDuplicates();
        for (Individual dead : all) {
            assertThat(survivors)
                    .noneMatch(alive -> dead.beats(alive)
                            && (!alive.fitness().isFeasible()
                                    || Pareto.weaklyDominates(dead.fitness(), alive.fitness())));
        }
    }
}
