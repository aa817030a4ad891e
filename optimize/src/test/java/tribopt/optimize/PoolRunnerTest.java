package tribopt.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PoolRunnerTest {
    private record Done(long firstId, int count) implements Task.Outcome {}

    private static Round round(int tasks, int points) {
        List<Task> all = IntStream.range(0, tasks)
                .<Task>mapToObj(task -> workbench -> {
                    Score[] scores = new Score[points];
                    Arrays.setAll(scores, index -> new Score(workbench.problem().shape()));
                    Workbench.Batch batch = new Workbench.Batch(
                            (long) task * points,
                            points,
                            new double[points][1],
                            scores,
                            (evaluator, index, point, score) -> evaluator.evaluate(point, score));
                    return new Done(batch.firstId(), workbench.evaluate(batch));
                })
                .toList();
        return new Round(0, (long) tasks * points, all);
    }

    private static Problem doing(Runnable work) {
        return new Toy(Toy.reals(1), 1, 0, point -> {
            work.run();
            return point;
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 40})
    void keepsTaskOrderAndItsThreadCountAndFlushesAll(int tasks) {
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        Set<Long> flushed = ConcurrentHashMap.newKeySet();
        AtomicInteger recorders = new AtomicInteger();
        Problem problem = doing(() -> {
            workers.add(Thread.currentThread());
            LockSupport.parkNanos(100_000);
        });
        Supplier<Recorder> buffering = () -> new Recorder() {
            private final List<Long> waiting = new ArrayList<>(recorders.incrementAndGet());

            @Override
            public void record(long id, double[] point, Score score, long nanos) {
                waiting.add(id);
            }

            @Override
            public void flush() {
                flushed.addAll(waiting);
                waiting.clear();
            }
        };
        try (Runner runner = new PoolRunner(problem, 3, buffering, () -> false)) {
            for (int repeat = 0; repeat < 5; repeat++) {
                flushed.clear();
                assertThat(runner.run(round(tasks, 20)))
                        .isEqualTo(IntStream.range(0, tasks)
                                .mapToObj(task -> new Done(20L * task, 20))
                                .toList());
                assertThat(flushed).hasSize(20 * tasks);
            }
        }
        assertThat(workers).hasSizeLessThanOrEqualTo(3);
        assertThat(recorders).hasValueLessThanOrEqualTo(3);
    }

    @Test
    void idleWorkersShareALoneTask() {
        CountDownLatch together = new CountDownLatch(3);
        Problem problem = doing(() -> {
            together.countDown();
            try {
                assertThat(together.await(10, TimeUnit.SECONDS)).isTrue();
            } catch (InterruptedException interrupted) {
                throw new IllegalStateException(interrupted);
            }
        });
        try (Runner runner = new PoolRunner(problem, 3, () -> Recorder.NONE, () -> false)) {
            assertThat(runner.run(round(1, 9))).containsExactly(new Done(0, 9));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7})
    void aFailureComesOutOfRunAndStopsTheRest(int tasks) {
        AtomicInteger calls = new AtomicInteger();
        RuntimeException full = new IllegalStateException("disk full");
        Recorder failing = (id, point, score, nanos) -> {
            if (calls.incrementAndGet() == 30) {
                throw full;
            }
        };
        try (Runner runner =
                new PoolRunner(doing(() -> LockSupport.parkNanos(200_000)), 3, () -> failing, () -> false)) {
            assertThatThrownBy(() -> runner.run(round(tasks, 20_000))).isSameAs(full);
        }
        assertThat(calls).hasValueLessThan(20_000);
    }

    @Test
    void soDoesAnErrorOfAnEvaluator() {
        Problem problem = doing(() -> {
            throw new OutOfMemoryError("mesh");
        });
        try (Runner runner = new PoolRunner(problem, 2, () -> Recorder.NONE, () -> false)) {
            assertThatThrownBy(() -> runner.run(round(1, 10))).hasMessage("mesh");
        }
    }

    @Test
    void stopsWithinOneEvaluationAWorker() {
        AtomicInteger calls = new AtomicInteger();
        try (Runner runner =
                new PoolRunner(doing(calls::incrementAndGet), 2, () -> Recorder.NONE, () -> calls.get() >= 50)) {
            int done = runner.run(round(4, 1000)).stream()
                    .mapToInt(outcome -> ((Done) outcome).count())
                    .sum();
            assertThat(done).isEqualTo(calls.get()).isBetween(50, 51);
        }
    }
}
