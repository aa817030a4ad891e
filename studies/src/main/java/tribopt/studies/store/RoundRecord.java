package tribopt.studies.store;

import java.util.List;
import java.util.Optional;
import org.HdrHistogram.Histogram;
import tribopt.optimize.Trial;

/**
 * All that a round leaves beside its designs.
 *
 * @param checkpoint empty after a round that was cut short, which a resumed run drops and makes again
 * @param endId the first id that the round did not use
 * @param tally how many of the round's designs had each verdict
 * @param latencies of all evaluations so far, in nanoseconds
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
public record RoundRecord(
        Optional<byte[]> checkpoint,
        long endId,
        Progress progress,
        Origin origin,
        long[] tally,
        Histogram latencies,
        Optional<Trial> leader,
        List<Improvement> improvements) {}
