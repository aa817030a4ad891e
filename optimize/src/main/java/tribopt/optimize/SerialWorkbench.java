package tribopt.optimize;

import java.util.function.BooleanSupplier;

/** One thread's evaluator and recorder. */
final class SerialWorkbench implements Workbench {
    private final Problem problem;
    private final Evaluator evaluator;
    private final Recorder recorder;
    private final BooleanSupplier stopping;
    private long typicalNanos;

    SerialWorkbench(Problem problem, Recorder recorder, BooleanSupplier stopping) {
        this.problem = problem;
        this.evaluator = problem.newEvaluator();
        this.recorder = recorder;
        this.stopping = stopping;
    }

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
        int done = 0;
        while (done < batch.size() && !isStopping()) {
            evaluate(batch, done++);
        }
        flush();
        return done;
    }

    void evaluate(Batch batch, int index) {
        double[] point = batch.points()[index];
        Score score = batch.scores()[index];
        score.solved();
        long start = System.nanoTime();
        batch.scoring().score(evaluator, index, point, score);
        long nanos = System.nanoTime() - start;
        typicalNanos = typicalNanos == 0 ? nanos : typicalNanos + (nanos - typicalNanos) / 16;
        recorder.record(batch.firstId() + index, point, score, nanos);
    }

    void flush() {
        recorder.flush();
    }

    /** A running mean of an evaluation's time; zero before the first. */
    long typicalNanos() {
        return typicalNanos;
    }
}
