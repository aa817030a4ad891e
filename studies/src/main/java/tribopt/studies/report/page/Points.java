package tribopt.studies.report.page;

import java.util.stream.IntStream;

/** Pairs of SI values. A NaN breaks a line. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record Points(double[] x, double[] y) {
    public static Points at(double x, double y) {
        return new Points(new double[] {x}, new double[] {y});
    }

    public Points between(double leastX, double mostX) {
        int[] kept = IntStream.range(0, x.length)
                .filter(index -> x[index] >= leastX && x[index] <= mostX)
                .toArray();
        return new Points(
                IntStream.of(kept).mapToDouble(index -> x[index]).toArray(),
                IntStream.of(kept).mapToDouble(index -> y[index]).toArray());
    }
}
