package tribopt.studies.run;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;
import tribopt.engine.Kernel;
import tribopt.optimize.Evaluator;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.Recorder;
import tribopt.optimize.Score;
import tribopt.optimize.Settings;
import tribopt.optimize.Workbench;
import tribopt.optimize.methods.Searches;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudyProblem;
import tribopt.studies.text.BadInputException;

/** Times the evaluation of a study's designs, from a point of its space to its score, without search or store. */
public final class Speed {
    private static final int SAMPLED_DESIGNS = 1024;

    /** What that many threads did together; the latencies are in nanoseconds. */
    public record Measurement(int threads, double designsASecond, double bytesADesign, Histogram latencies) {}

    private final Problem problem;
    private final List<double[]> points = new ArrayList<>();

    /** Draws designs from all over the ranges, for that long at most. Those that fail cost little, so are left out. */
    public Speed(Study study, double seconds) {
        problem = new StudyProblem(study, Kernel.best());
        long deadline = deadline(seconds);
        Recorder keeper = (id, point, score, nanos) -> {
            if (score.grade() == Score.Grade.SOLVED) {
                points.add(point.clone());
            }
        };
        Workbench workbench =
                Workbench.serial(problem, keeper, () -> !points.isEmpty() && System.nanoTime() - deadline > 0);
        Searches.start(problem, Settings.of(Method.SAMPLE, 1, SAMPLED_DESIGNS))
                .nextRound()
                .ifPresent(round -> round.tasks().forEach(task -> task.run(workbench)));
        if (points.isEmpty()) {
            throw new BadInputException(study.source().name() + ": none of the designs tried can be solved, so there is"
                    + " nothing to time; `tribopt eval` says what is wrong with one");
        }
    }

    public Measurement measure(int threads, double seconds) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Measurement> each = IntStream.range(0, threads)
                    .mapToObj(thread -> CompletableFuture.supplyAsync(() -> onOneThread(seconds), pool))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
            Histogram latencies = Totals.newHistogram();
            each.forEach(one -> latencies.add(one.latencies));
            return new Measurement(
                    threads,
                    each.stream().mapToDouble(Measurement::designsASecond).sum(),
                    each.stream().mapToDouble(Measurement::bytesADesign).sum() / threads,
                    latencies);
        } finally {
            pool.shutdownNow();
        }
    }

    private Measurement onOneThread(double seconds) {
        Evaluator evaluator = problem.newEvaluator();
        Score score = new Score(problem.shape());
        Histogram latencies = Totals.newHistogram();
        ThreadMXBean memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // A new workspace grows to the largest design first.
        evaluateUntil(deadline(seconds / 4), evaluator, score, latencies);
        latencies.reset();
        long bytesBefore = memory.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        evaluateUntil(deadline(seconds), evaluator, score, latencies);
        double elapsed = (double) (System.nanoTime() - start) / 1e9;
        double bytes = (double) (memory.getCurrentThreadAllocatedBytes() - bytesBefore);
        double designs = (double) latencies.getTotalCount();
        return new Measurement(1, designs / elapsed, bytes / designs, latencies);
    }

    private void evaluateUntil(long deadline, Evaluator evaluator, Score score, Histogram latencies) {
        long before = System.nanoTime();
        for (int index = 0;
                latencies.getTotalCount() == 0 || before - deadline < 0;
                index = (index + 1) % points.size()) {
            evaluator.evaluate(points.get(index), score);
            long after = System.nanoTime();
            latencies.recordValue(after - before);
            before = after;
        }
    }

    private static long deadline(double seconds) {
        return System.nanoTime() + (long) (seconds * 1e9);
    }
}
