package tribopt.studies.fit.curve;

import java.util.Arrays;

/**
 * A compliance or a modulus against the time under load. All values are positive.
 *
 * @param counts how many rows each point stands for
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Curve(Loading loading, double[] times, double[] values, double[] counts) {

    public static Curve of(Loading loading, double[] times, double[] values) {
        double[] ones = new double[times.length];
        Arrays.fill(ones, 1);
        return new Curve(loading, times, values, ones);
    }

    public int size() {
        return times.length;
    }

    public double firstTimeAfterZero() {
        return Arrays.stream(times).filter(time -> time > 0).findFirst().orElseThrow();
    }

    public double lastTime() {
        return times[size() - 1];
    }

    public double lastValue() {
        return values[size() - 1];
    }

    /** Linear in log time between the points, and level beyond them. */
    public double at(double time) {
        int found = Arrays.binarySearch(times, time);
        int next = found >= 0 ? found : -found - 1;
        if (next == 0 || next == size() || times[next - 1] == 0) {
            return values[Math.min(next, size() - 1)];
        }
        double share = found >= 0 ? 1 : Math.log(time / times[next - 1]) / Math.log(times[next] / times[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }

    /** Means over narrow bands of log time, which are fitted as the rows would be, but at a bounded cost. */
    public Curve thinned(int leastBands) {
        double span = Math.log(lastTime() / firstTimeAfterZero());
        double ratio = Math.exp(Math.max(span / 2000, Math.min(span / leastBands, 0.1)));
        double[] meanTimes = new double[size()];
        double[] meanValues = new double[size()];
        double[] sizes = new double[size()];
        int bands = 0;
        for (int from = 0; from < size(); bands++) {
            int to = from + 1;
            while (to < size() && times[to] <= ratio * times[from]) {
                to++;
            }
            sizes[bands] = to - from;
            meanTimes[bands] = Arrays.stream(times, from, to).sum() / sizes[bands];
            meanValues[bands] = Arrays.stream(values, from, to).sum() / sizes[bands];
            from = to;
        }
        return new Curve(
                loading,
                Arrays.copyOf(meanTimes, bands),
                Arrays.copyOf(meanValues, bands),
                Arrays.copyOf(sizes, bands));
    }

    /** What turns each point's error into its term of the sum of squares. */
    public double[] weights() {
        double[] weights = new double[size()];
        Arrays.setAll(weights, point -> Math.sqrt(counts[point]) / values[point]);
        return weights;
    }
}
