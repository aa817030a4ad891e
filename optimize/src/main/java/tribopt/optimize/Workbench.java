package tribopt.optimize;

import java.util.function.BooleanSupplier;

/** Where a task has its points evaluated and recorded. */
public interface Workbench {
    /** A workbench on the calling thread alone, such as one on a cluster's executor. */
    static Workbench serial(Problem problem, Recorder recorder, BooleanSupplier stopping) {
        return new SerialWorkbench(problem, recorder, stopping);
    }

    Problem problem();

    boolean isStopping();

    /**
     * Scores and records the points of a batch, on any threads and in any order.
     *
     * @return how many of the leading points have scores: all of them unless the workbench is stopping
     */
    int evaluate(Batch batch);

    /** Scores the point at {@code index} of a batch. It may be called from several threads at once. */
    @FunctionalInterface
    interface Scoring {
        void score(Evaluator evaluator, int index, double[] point, Score score);
    }

    /** The first {@code size} points, recorded under consecutive ids. The task owns the scores, which are overwritten. */
    @SuppressWarnings("ArrayRecordComponent") // The task's own buffers.
    record Batch(long firstId, int size, double[][] points, Score[] scores, Scoring scoring) {}
}
