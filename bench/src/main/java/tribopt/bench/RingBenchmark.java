package tribopt.bench;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.TearDown;
import tribopt.studies.store.ResultRing;
import tribopt.studies.store.Rows;

/** One design's way from a worker through the ring, to a writer that only counts. */
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class RingBenchmark extends ModelBenchmark {
    private final double[] point = new double[8];
    private final double[] outputs = new double[10];
    private final Rows rows = new Rows(point.length, outputs.length);
    private final AtomicLong written = new AtomicLong();
    private final ResultRing ring =
            new ResultRing(point.length, outputs.length, batch -> written.addAndGet(batch.size()));
    private long sent;

    @Benchmark
    public void row() {
        rows.add(sent++, 0, point, outputs);
        if (rows.isFull()) {
            ring.publish(rows);
            rows.clear();
        }
    }

    @TearDown
    public void close() {
        ring.close();
        if (written.get() + rows.size() != sent) {
            throw new IllegalStateException("the ring lost rows");
        }
    }
}
