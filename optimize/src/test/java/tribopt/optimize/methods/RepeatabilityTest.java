package tribopt.optimize.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static tribopt.optimize.Toy.ALWAYS;
import static tribopt.optimize.Toy.REAL;
import static tribopt.optimize.Toy.of;
import static tribopt.optimize.Toy.square;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tribopt.optimize.Dimension;
import tribopt.optimize.Dimension.Condition;
import tribopt.optimize.Method;
import tribopt.optimize.PoolRunner;
import tribopt.optimize.Problem;
import tribopt.optimize.Recorder;
import tribopt.optimize.Round;
import tribopt.optimize.Runner;
import tribopt.optimize.Score;
import tribopt.optimize.Search;
import tribopt.optimize.Settings;
import tribopt.optimize.Space;
import tribopt.optimize.Task;
import tribopt.optimize.Toy;
import tribopt.optimize.Trial;

class RepeatabilityTest {
    private static final int BUDGET = 2400;

    record Case(Method method, int objectives, boolean cells, double yield) {
        /** Three families, of which the first can be listed, with invalid designs and a scattering limit. */
        Problem problem() {
            Condition third = new Condition(0, 2);
            Space space = Toy.space(
                    new Dimension.Choice(3, true, ALWAYS),
                    new Dimension.Whole(12, ALWAYS),
                    new Dimension.Real(15, new Condition(0, 1)),
                    new Dimension.Real(15, new Condition(0, 1)),
                    cells ? new Dimension.Cells(4, 12, false, true, third) : new Dimension.Real(9, third));
            BiFunction<double[], double[], double[]> part = (x, scatter) -> {
                double cost = square(x[1] - 4.2) + x[2] + square(x[3] - 0.3) + Math.sin(x[x.length - 1]);
                double limit = 0.4 - x[2] - x[3] - x[0] / 5 + 0.1 * scatter[0];
                double[] values = objectives == 1 ? of(cost, limit) : of(cost, x[3] - x[2] - x[1], limit);
                return x[3] > 0.9 ? of(x[3]) : values;
            };
            return new Toy(space, objectives, 1, x -> part.apply(x, of(0.5)))
                    .verifiedBy(x -> part.apply(x, of(0.51)))
                    .scattering(1, part);
        }

        Settings settings(long budget) {
            return new Settings(method, 7, budget, 3, yield > 0 ? 3000 : 47, yield, List.of());
        }
    }

    static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        Arrays.stream(Method.values()).forEach(method -> cases.add(new Case(method, 1, false, 0)));
        cases.add(new Case(Method.AUTO, 1, true, 0));
        cases.add(new Case(Method.AUTO, 2, true, 0));
        cases.add(new Case(Method.AUTO, 2, false, 0));
        cases.add(new Case(Method.SAMPLE, 2, true, 0));
        cases.add(new Case(Method.AUTO, 1, false, 0.9));
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void restoringAtEveryRoundOnOtherThreadsAndMachinesChangesNothing(Case given) throws Exception {
        Problem problem = given.problem();
        // A front's ends are sought only where there is room.
        long budget = given.objectives() > 1 && !given.cells() ? 6 * BUDGET : BUDGET;
        Settings settings = given.settings(budget);
        Drive unbroken = new Drive(problem, Searches.start(problem, settings));
        Map<Long, String> recorded = new ConcurrentSkipListMap<>();
        Recorder recorder = (id, point, score, nanos) -> recorded.put(id, text(new Trial(id, point, score)));
        Search search = Searches.start(problem, settings);
        try (Runner runner = new PoolRunner(problem, 3, () -> recorder, () -> false)) {
            for (int before = 0; unbroken.round(); before = unbroken.recorded.size()) {
                search = Searches.restore(problem, settings, search.checkpoint());
                Round round = search.nextRound().orElseThrow();
                List<Task> tasks = shipped(round.tasks());
                search.merge(shipped(runner.run(new Round(round.firstId(), round.endId(), tasks))));
                assertThat(search.checkpoint()).isEqualTo(unbroken.search.checkpoint());
                assertThat(unbroken.recorded.subList(before, unbroken.recorded.size()))
                        .hasSizeLessThanOrEqualTo(tasks.size() * settings.longestTask())
                        .allMatch(trial -> trial.id() >= round.firstId() && trial.id() < round.endId());
            }
        }
        assertThat(search.nextRound()).isEmpty();
        assertThat(List.copyOf(recorded.values()))
                .isEqualTo(
                        unbroken.recorded.stream().map(RepeatabilityTest::text).toList());
        assertThat(search.evaluations()).isEqualTo(recorded.size()).isEqualTo(search.plannedEvaluations());
        assertThat(search.evaluations()).isBetween(budget - 6, budget);
        assertThat(text(search.conclude(false).best().orElseThrow())).isEqualTo(text(unbroken.best()));
        assertThat(search.checkpoint()).isEqualTo(unbroken.search.checkpoint());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aLargerBudgetExtendsAFinishedSearch(Case given) {
        Problem problem = given.problem();
        Drive first = Drive.through(problem, given.settings(70));
        Drive second = new Drive(problem, Searches.restore(problem, given.settings(700), first.search.checkpoint()));
        assertThat(second.finish().search.evaluations()).isEqualTo(700);
        assertThat(second.recorded)
                .hasSize(630)
                .allMatch(trial -> trial.id() > first.recorded.get(69).id());
        assertThat(Searches.restore(problem, given.settings(70), second.search.checkpoint())
                        .nextRound())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aStoppedRoundStillConcludes(Case given) {
        Problem problem = given.problem();
        Search search = Searches.start(problem, given.settings(Long.MAX_VALUE));
        AtomicInteger count = new AtomicInteger();
        Recorder counting = (id, point, score, nanos) -> count.incrementAndGet();
        try (Runner runner = new PoolRunner(problem, 1, () -> counting, () -> count.get() >= 333)) {
            while (count.get() < 333) {
                search.merge(runner.run(search.nextRound().orElseThrow()));
            }
        }
        assertThat(search.evaluations()).isEqualTo(333);
        assertThat(search.conclude(true).best()).isPresent();
    }

    /** The first release wrote these after every fourth round of each case. Users have such states: never make them anew. */
    @ParameterizedTest
    @MethodSource("cases")
    void aSearchOfFormatOneGoesOnFromAnyRound(Case given) throws IOException {
        String name = given.method() + "-" + given.objectives() + "-" + given.cells() + "-" + given.yield() + "-";
        List<byte[]> checkpoints = new ArrayList<>();
        try (ZipFile stored = new ZipFile("src/test/resources/checkpoints-of-format-1.zip")) {
            for (ZipEntry entry : stored.stream()
                    .filter(file -> file.getName().startsWith(name))
                    .toList()) {
                checkpoints.add(stored.getInputStream(entry).readAllBytes());
            }
        }
        assertThat(checkpoints).isNotEmpty();
        for (byte[] checkpoint : checkpoints) {
            Search search = Searches.restore(given.problem(), given.settings(BUDGET), checkpoint);
            long before = search.evaluations();
            Score leader = search.leader().map(Trial::score).orElse(null);
            Drive drive = new Drive(given.problem(), search).finish();

            assertThat(before).isPositive();
            assertThat(before + drive.recorded.size())
                    .isEqualTo(search.evaluations())
                    .isEqualTo(search.plannedEvaluations());
            if (given.objectives() == 1 && leader != null && leader.isFeasible()) {
                assertThat(search.leader().orElseThrow().score().objectives()[0])
                        .isLessThanOrEqualTo(leader.objectives()[0]);
            }
        }
    }

    @Test
    void everyDamageToACheckpointIsNoticed() {
        Settings settings = Settings.of(Method.AUTO, 1, 20);
        byte[] whole = Drive.through(Toy.disc(), settings).search.checkpoint();
        for (int index = 0; index < whole.length; index++) {
            byte[] flipped = whole.clone();
            flipped[index] ^= 0x41;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, index))) {
                assertThatIllegalStateException().isThrownBy(() -> Searches.restore(Toy.disc(), settings, damaged));
            }
        }
        assertThatIllegalStateException()
                .isThrownBy(() -> Searches.restore(Toy.disc(), Settings.of(Method.AUTO, 2, 20), whole))
                .withMessageContaining("another");
        whole[7] = 3;
        assertThatIllegalStateException()
                .isThrownBy(() -> Searches.restore(Toy.disc(), settings, whole))
                .withMessageContaining("format 3");
    }

    @Test
    void anEndlessSearchKeepsExploringInBoundedState() {
        Drive drive = new Drive(
                Toy.disc(),
                Searches.start(Toy.disc(), new Settings(Method.AUTO, 1, Long.MAX_VALUE, 2, 3000, 0, List.of())));
        while (drive.search.evaluations() < 150_000) {
            drive.recorded.clear();
            drive.round();
            assertThat(drive.search.checkpoint()).hasSizeLessThan(40_000);
        }
        assertThat(drive.recorded).hasSize(6000).anyMatch(trial -> trial.point()[0] < 0.1);
    }

    @Test
    void aThousandIslandsAreAThousandTasks() {
        Problem problem = new Toy(Toy.space(REAL), 1, 0, x -> x);
        Search search = Searches.start(problem, new Settings(Method.GENETIC, 1, 70_000, 1000, 100, 0, List.of()));
        assertThat(search.nextRound().orElseThrow().tasks()).hasSize(1000);
        assertThat(new Drive(problem, search).finish().recorded).hasSize(70_000);
    }

    private static String text(Trial trial) {
        return trial.id()
                + Arrays.toString(trial.point())
                + Arrays.toString(trial.score().outputs());
    }

    @SuppressWarnings("unchecked")
    private static <T> List<T> shipped(List<T> items) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(items);
        }
        return (List<T>) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
