package tribopt.studies.present;

import java.util.List;
import java.util.stream.Collectors;
import org.HdrHistogram.Histogram;
import tribopt.studies.units.Numbers;

/** The percentiles of a histogram of nanoseconds. */
public final class Latencies {
    private static final List<Double> PERCENTILES = List.of(50.0, 90.0, 99.0, 99.9);

    private Latencies() {}

    /** In seconds. */
    public static Json json(Histogram latencies) {
        Json json = new Json();
        PERCENTILES.forEach(
                percentile -> json.put(name(percentile), (double) latencies.getValueAtPercentile(percentile) / 1e9));
        return json.put("max", (double) latencies.getMaxValue() / 1e9);
    }

    /** "p50 41 µs, p90 44 µs, …". */
    public static String text(Histogram latencies) {
        return PERCENTILES.stream()
                        .map(percentile -> name(percentile) + " " + show(latencies.getValueAtPercentile(percentile)))
                        .collect(Collectors.joining(", "))
                + ", max " + show(latencies.getMaxValue());
    }

    private static String name(double percentile) {
        return "p" + Numbers.exact(percentile);
    }

    private static String show(long nanos) {
        return nanos < 1_000_000
                ? Numbers.rounded((double) nanos / 1e3, 3) + " µs"
                : Numbers.rounded((double) nanos / 1e6, 3) + " ms";
    }
}
