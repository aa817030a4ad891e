package tribopt.studies.batch;

import com.lmax.disruptor.util.DaemonThreadFactory;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import tribopt.engine.Accuracy;
import tribopt.studies.model.Output;
import tribopt.studies.study.Study;
import tribopt.studies.toml.Node;
import tribopt.studies.toml.TomlWriter;

/**
 * Solves a table of designs on several threads, and writes the answers in the order of the rows. One thread reads, and
 * hands on what it has whenever the input pauses, so a program on a pipe gets each answer before it sends the next row.
 * Only a few batches are ever held, so a table may be endless.
 */
public final class DesignStream {
    /** A batch is worth about this long, so that handing it over costs little and slow designs still spread out. */
    private static final double BATCH_SECONDS = 0.005;

    private static final int MOST_ROWS_A_BATCH = 256;
    private static final int BATCHES_A_THREAD = 8;

    /**
     * How to solve and write.
     *
     * @param overrides those of the command line, which come before a row's own
     */
    public record Options(Path studyFile, List<String> overrides, Accuracy accuracy, int threads, boolean isJson) {}

    /** {@code firstError} begins with its line, and is empty where there is none. */
    public record Tally(long rows, long errors, String firstError) {
        Tally plus(Tally next) {
            return new Tally(rows + next.rows, errors + next.errors, errors > 0 ? firstError : next.firstError);
        }
    }

    private record Batch(String text, Tally tally, boolean isLast) {}

    private static final Tally NONE = new Tally(0, 0, "");

    private final Study study;
    private final Options options;
    private final ExecutorService pool;
    private final BlockingQueue<CompletableFuture<Batch>> batches;

    private DesignStream(Study study, Options options) {
        this.study = study;
        this.options = options;
        pool = Executors.newFixedThreadPool(options.threads, DaemonThreadFactory.INSTANCE);
        batches = new ArrayBlockingQueue<>(BATCHES_A_THREAD * options.threads);
    }

    /** {@code sink} takes whole lines, and must pass them on at once. Throws for a faulty header. */
    public static Tally solve(Study study, String name, InputStream table, Options options, Consumer<String> sink) {
        DesignStream stream = new DesignStream(study, options);
        Thread reader = DaemonThreadFactory.INSTANCE.newThread(() -> stream.read(name, table));
        try {
            reader.start();
            return stream.write(sink);
        } finally {
            stream.pool.shutdownNow();
            reader.interrupt();
        }
    }

    private void read(String name, InputStream table) {
        Feeder feeder = new Feeder();
        CompletableFuture<Batch> last = CompletableFuture.completedFuture(new Batch("", NONE, true));
        try {
            new TableReader(name, study, feeder).read(table);
        } catch (RuntimeException | Error failure) {
            last = CompletableFuture.failedFuture(failure);
        }
        if (!pool.isShutdown()) {
            feeder.pause();
            enqueue(last);
        }
    }

    private Tally write(Consumer<String> sink) {
        Tally tally = NONE;
        try {
            for (Batch batch = batches.take().join();
                    !batch.isLast;
                    batch = batches.take().join()) {
                sink.accept(batch.text);
                tally = tally.plus(batch.tally);
            }
            return tally;
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interruption);
        }
    }

    private void enqueue(CompletableFuture<Batch> batch) {
        try {
            batches.put(batch);
        } catch (InterruptedException writerHasEnded) {
            Thread.currentThread().interrupt();
        }
    }

    /** Each row is one nominal design, so a yield, a baseline and a search are left out. */
    private Study read(List<String> ofRow) {
        List<String> overrides = new ArrayList<>(options.overrides);
        if (study.document().get("goal") instanceof Node.Table goal) {
            Map<String, Node> kept = new LinkedHashMap<>(goal.entries());
            kept.keySet().retainAll(List.of("limits"));
            overrides.add("goal=" + TomlWriter.inline(new Node.Table(kept, goal.line())));
        }
        overrides.add("search={}");
        overrides.addAll(ofRow);
        return Study.read(options.studyFile, overrides);
    }

    /** Gathers rows into batches, on the reading thread. */
    private final class Feeder implements TableReader.Listener {
        private final int batchSize = (int) Math.max(
                1,
                Math.min(
                        options.accuracy.equals(Accuracy.FINE) && study.model().isApproximate() ? 1 : MOST_ROWS_A_BATCH,
                        BATCH_SECONDS
                                / study.model()
                                        .roughSeconds(
                                                study.design().at(study.design().startPoint()))));
        private Function<List<DesignRow>, Batch> solver = rows -> new Batch("", NONE, false);
        private List<DesignRow> waiting = new ArrayList<>();

        @Override
        public void header(Header header) {
            List<Output> outputs = header.outputs(study);
            AnswerFormat format = new AnswerFormat(header, outputs, options.isJson);
            Map<Thread, RowSolver> solvers = new ConcurrentHashMap<>();
            solver = rows -> answer(
                    rows,
                    format,
                    solvers.computeIfAbsent(
                            Thread.currentThread(),
                            thread -> new RowSolver(DesignStream.this::read, header, outputs, options.accuracy)));
            enqueue(CompletableFuture.completedFuture(new Batch(format.header(), NONE, false)));
        }

        @Override
        public void row(DesignRow row) {
            waiting.add(row);
            if (waiting.size() == batchSize) {
                pause();
            }
        }

        @Override
        public void pause() {
            if (!waiting.isEmpty()) {
                List<DesignRow> rows = waiting;
                waiting = new ArrayList<>();
                enqueue(CompletableFuture.completedFuture(rows).thenApplyAsync(solver, pool));
            }
        }
    }

    private static Batch answer(List<DesignRow> rows, AnswerFormat format, RowSolver solver) {
        StringWriter text = new StringWriter();
        Tally tally = new Tally(rows.size(), 0, "");
        for (DesignRow row : rows) {
            Outcome outcome = solver.solve(row);
            format.write(row, outcome, text);
            if (outcome.status().equals(Outcome.ERROR)) {
                tally = tally.plus(new Tally(0, 1, row.line() + ": " + outcome.cause()));
            }
        }
        return new Batch(text.toString(), tally, false);
    }
}
