package tribopt.studies.report.page;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Pairs of SI values. A NaN breaks a line. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record Points(double[] x, double[] y) {
    private static final int CURVE_STEPS = 300;

    /** Collects points one by one. */
    public static final class Builder {
        private final DoubleStream.Builder xs = DoubleStream.builder();
        private final DoubleStream.Builder ys = DoubleStream.builder();

        public void add(double x, double y) {
            xs.add(x);
            ys.add(y);
        }

        public Points build() {
            return new Points(xs.build().toArray(), ys.build().toArray());
        }
    }

    public static Points of(double[] x, DoubleUnaryOperator function) {
        return new Points(x, DoubleStream.of(x).map(function).toArray());
    }

    /** A function at values of x that are evenly spaced in their logarithm. */
    public static Points logSpaced(double from, double to, DoubleUnaryOperator function) {
        return of(
                IntStream.rangeClosed(0, CURVE_STEPS)
                        .mapToDouble(step -> from * Math.pow(to / from, (double) step / CURVE_STEPS))
                        .toArray(),
                function);
    }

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
