package tribopt.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs rounds on a work-stealing pool. Workers that find no task left help with the batches of the others. */
public final class PoolRunner implements Runner {
    /** Waking a helper takes tens of microseconds, so it must get at least this much work. */
    private static final long NANOS_A_HELPER = 100_000;
    /** Workers, and with them their evaluators and recorders, last as long as the runner. */
    private static final long KEEP_ALIVE_DAYS = 10_000;

    private final Problem problem;
    private final int threads;
    private final BooleanSupplier stopping;
    private final ForkJoinPool pool;
    private final ThreadLocal<SerialWorkbench> ofWorker;
    private final AtomicInteger unfinishedTasks = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** Each worker asks once, on its own thread, for its recorder and its evaluator. */
    public PoolRunner(Problem problem, int threads, Supplier<Recorder> recorderOfEachWorker, BooleanSupplier stopping) {
        if (threads < 1) {
            throw new IllegalArgumentException("A run needs at least one thread, not " + threads + ".");
        }
        this.problem = problem;
        this.threads = threads;
        this.stopping = () -> failure.get() != null || stopping.getAsBoolean();
        ofWorker =
                ThreadLocal.withInitial(() -> new SerialWorkbench(problem, recorderOfEachWorker.get(), this.stopping));
        // With its largest size equal to its parallelism, the pool adds no spare thread for one that waits.
        pool = new ForkJoinPool(
                threads,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                threads,
                threads,
                0,
                saturated -> true,
                KEEP_ALIVE_DAYS,
                TimeUnit.DAYS);
    }

    /** Throws what an evaluator, a recorder or a task threw first, once every worker has stopped. */
    @Override
    public List<Task.Outcome> run(Round round) {
        int count = round.tasks().size();
        AtomicReferenceArray<Task.Outcome> outcomes = new AtomicReferenceArray<>(count);
        Semaphore finished = new Semaphore(0);
        failure.set(null);
        unfinishedTasks.set(count);
        for (int index = 0; index < count; index++) {
            int place = index;
            pool.execute(() -> {
                guarded(() -> outcomes.set(place, round.tasks().get(place).run(new SplittingWorkbench())));
                unfinishedTasks.decrementAndGet();
                finished.release();
            });
        }
        finished.acquireUninterruptibly(count);
        rethrowFailure();
        List<Task.Outcome> inOrder = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            inOrder.add(Objects.requireNonNull(outcomes.get(index)));
        }
        return inOrder;
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private void guarded(Runnable work) {
        try {
            work.run();
        } catch (Throwable thrown) {
            failure.compareAndSet(null, thrown);
        }
    }

    private void rethrowFailure() {
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        } else if (thrown instanceof Error error) {
            throw error;
        } else if (thrown != null) {
            throw new IllegalStateException(thrown);
        }
    }

    private final class SplittingWorkbench implements Workbench {
        private final SerialWorkbench own = ofWorker.get();

        @Override
        public Problem problem() {
            return problem;
        }

        @Override
        public boolean isStopping() {
            return stopping.getAsBoolean();
        }

        @Override
        public int evaluate(Batch batch) {
            int helpers = helpersFor(batch.size());
            if (helpers <= 0) {
                return own.evaluate(batch);
            }
            SharedBatch shared = new SharedBatch(batch);
            for (int helper = 0; helper < helpers; helper++) {
                pool.execute(() -> help(shared));
            }
            guarded(() -> shared.work(own));
            int done = shared.finish();
            rethrowFailure();
            return done;
        }

        private int helpersFor(int points) {
            // The idle workers are shared out among the tasks, rounding up.
            int idle = (threads - 1) / Math.max(1, unfinishedTasks.get());
            long worthwhile = own.typicalNanos() == 0 ? points : own.typicalNanos() * points / NANOS_A_HELPER;
            return (int) Math.min(idle, Math.min(points, worthwhile) - 1);
        }

        private void help(SharedBatch shared) {
            if (shared.enter()) {
                guarded(() -> shared.work(ofWorker.get()));
                shared.leave();
            }
        }
    }
}
