package tribopt.studies.run;

import java.io.Serializable;
import java.util.Arrays;
import org.HdrHistogram.Histogram;

/** Counts of evaluations by verdict, and their latencies in nanoseconds. */
public final class Totals implements Serializable {
    private static final long serialVersionUID = 1;
    private static final long LONGEST_NANOS = 100_000_000_000_000L;

    private final long[] tally;
    private final Histogram latencies = newHistogram();
    private long stored;

    public Totals(int verdicts) {
        tally = new long[verdicts];
    }

    /** Good to 1%, and of fixed size, so that recording never allocates. */
    public static Histogram newHistogram() {
        return new Histogram(LONGEST_NANOS, 2);
    }

    public void add(Totals other) {
        Arrays.setAll(tally, number -> tally[number] + other.tally[number]);
        latencies.add(other.latencies);
        stored += other.stored;
    }

    public long evaluations() {
        return latencies.getTotalCount();
    }

    public Histogram latencies() {
        return latencies;
    }

    void count(int verdict, long nanos, boolean isStored) {
        tally[verdict]++;
        latencies.recordValue(Math.max(0, Math.min(nanos, LONGEST_NANOS)));
        stored += isStored ? 1 : 0;
    }

    void clear() {
        Arrays.fill(tally, 0);
        latencies.reset();
        stored = 0;
    }

    long[] tally() {
        return tally;
    }

    long stored() {
        return stored;
    }
}
