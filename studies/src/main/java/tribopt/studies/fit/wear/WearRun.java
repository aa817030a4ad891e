package tribopt.studies.fit.wear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import tribopt.studies.report.page.Points;

/** One test under one load: a single reading at its end, or a curve whose steady slope is the wear factor. */
final class WearRun {
    private static final int FEWEST_FOR_A_CURVE = 3;

    /** A change of load by this share, or of temperature by this many kelvin, begins another test. */
    private static final double OTHER_LOAD = 0.2;

    private static final double OTHER_TEMPERATURE = 5;
    /** Of a slope by medians, which costs their square. */
    private static final int MOST_SAMPLES = 200;
    /** The standard deviation of normal noise over the median of its size. */
    private static final double DEVIATION_OVER_MEDIAN = 1.4826;

    private final int from;
    /** Load or pressure times distance, summed since the test began. */
    private final double[] exposure;

    private final double[] wear;
    private final BitSet bad = new BitSet();
    private final SimpleRegression line = new SimpleRegression();
    private final double temperature;
    private int steadyFrom;

    private WearRun(WearTable table, int from, int to) {
        this.from = from;
        wear = Arrays.copyOfRange(table.wear(), from, to);
        exposure = new double[wear.length];
        exposure[0] = table.rates()[from] * table.progress()[from];
        for (int row = from + 1; row < to; row++) {
            // The median of three rows passes over one bad reading of the load.
            double rate = median(Arrays.copyOfRange(table.rates(), row - 1, Math.min(to, row + 2)));
            exposure[row - from] =
                    exposure[row - from - 1] + rate * (table.progress()[row] - table.progress()[row - 1]);
        }
        if (isCurve()) {
            findSteadyRows();
            IntStream.range(steadyFrom, wear.length)
                    .filter(row -> !bad.get(row))
                    .forEach(row -> line.addData(exposure[row], wear[row]));
        }
        temperature = median(IntStream.range(from + steadyFrom, to)
                .mapToDouble(table::temperature)
                .toArray());
    }

    /** Rows belong to one curve while the distance rises and the load and the temperature stay. */
    static List<WearRun> of(WearTable table) {
        double[] progress = table.progress();
        int rows = progress.length;
        // A logger may repeat a time; a list of tests has many of one length.
        boolean isLog = rows > 20
                && IntStream.range(1, rows)
                                .filter(row -> progress[row] > progress[row - 1])
                                .count()
                        > 0.7 * rows;
        List<WearRun> tests = new ArrayList<>();
        int from = 0;
        int usual = 0;
        for (int to = 1; to <= rows; to++) {
            boolean goesOn =
                    to < rows && (progress[to] > progress[to - 1] || (isLog && progress[to] == progress[to - 1]));
            if (goesOn && (isAlike(table, usual, to) || progress[usual] == 0)) {
                usual = to;
            } else if (!goesOn
                    || !(to + 1 < rows && progress[to + 1] > progress[to] && isAlike(table, usual, to + 1))) {
                int step = to - from < FEWEST_FOR_A_CURVE ? 1 : to - from;
                for (; from < to; from += step) {
                    tests.add(new WearRun(table, from, from + step));
                }
                usual = to;
            }
        }
        return tests;
    }

    boolean isCurve() {
        return wear.length >= FEWEST_FOR_A_CURVE;
    }

    /** With the table's sign; not finite where nothing slid under load. */
    double factor() {
        return isCurve() ? line.getSlope() : wear[0] / exposure[0];
    }

    /** Whether the wear stands out from the scatter of the readings. */
    boolean isMeasurable() {
        return Double.isFinite(factor()) && factor() != 0 && !(Math.abs(factor()) < 2 * line.getSlopeStdErr());
    }

    /** Over the whole curve, running-in included. */
    double meanFactor() {
        int last = wear.length - 1;
        return (steadyLine(exposure[last]) - wear[0]) / (exposure[last] - exposure[0]);
    }

    /** Whether the slope is still changing by over a third, and by more than noise would make it. */
    boolean isUnsettled() {
        int count = wear.length;
        SimpleRegression early = slope(count / 2, (3 * count + 3) / 4);
        SimpleRegression late = slope(3 * count / 4, count);
        double change = Math.abs(late.getSlope() - early.getSlope());
        return change > Math.abs(factor()) / 3
                && change > 3 * Math.hypot(early.getSlopeStdErr(), late.getSlopeStdErr());
    }

    double temperature() {
        return temperature;
    }

    /** Indices of the readings. */
    IntStream rows() {
        return IntStream.range(from, from + wear.length);
    }

    IntStream runningIn() {
        return IntStream.range(from, from + steadyFrom);
    }

    IntStream badRows() {
        return bad.stream().map(row -> from + row);
    }

    /** Wear against exposure, at those indices of the readings. */
    Points points(IntStream rows) {
        Points.Builder points = new Points.Builder();
        rows.forEach(row -> points.add(exposure[row - from], wear[row - from]));
        return points.build();
    }

    IntStream steadyRows() {
        return IntStream.range(steadyFrom, wear.length)
                .filter(row -> !bad.get(row))
                .map(row -> from + row);
    }

    double steadyLine(double at) {
        return line.predict(at);
    }

    private static boolean isAlike(WearTable table, int row, int other) {
        return Math.abs(table.rates()[other] - table.rates()[row]) <= OTHER_LOAD * table.rates()[row]
                && Math.abs(table.temperature(other) - table.temperature(row)) < OTHER_TEMPERATURE;
    }

    /** Lays Theil and Sen's line through the later half, and follows it back for as long as the rows stay near it. */
    private void findSteadyRows() {
        int count = wear.length;
        steadyFrom = Math.max(exposure[0] == 0 ? 1 : 0, Math.min(count / 2, count - 5));
        int stride = 1 + (count - steadyFrom) / MOST_SAMPLES;
        DoubleStream.Builder slopes = DoubleStream.builder();
        for (int left = steadyFrom; left < count; left += stride) {
            for (int right = left + stride; right < count; right += stride) {
                slopes.add((wear[right] - wear[left]) / (exposure[right] - exposure[left]));
            }
        }
        double slope = median(slopes.build().filter(Double::isFinite).toArray());
        double[] misses = new double[count];
        Arrays.setAll(misses, row -> wear[row] - slope * exposure[row]);
        double offset = median(Arrays.copyOfRange(misses, steadyFrom, count));
        Arrays.setAll(misses, row -> Math.abs(misses[row] - offset));
        double noise = DEVIATION_OVER_MEDIAN * median(Arrays.copyOfRange(misses, steadyFrom, count));
        double span = Math.abs(slope * (exposure[count - 1] - exposure[0]));
        double near = Math.max(2 * noise, 0.002 * span);
        int window = Math.max(3, Math.min(count / 20, 101));
        while (steadyFrom > 0
                && median(Arrays.copyOfRange(misses, Math.max(0, steadyFrom - window), steadyFrom)) <= near) {
            steadyFrom--;
        }
        while (steadyFrom < count - FEWEST_FOR_A_CURVE && steadyFrom < count / 2 && misses[steadyFrom] > near) {
            steadyFrom++;
        }
        for (int row = steadyFrom; row < count && count - steadyFrom > FEWEST_FOR_A_CURVE; row++) {
            bad.set(row, misses[row] > Math.max(6 * noise, 0.05 * span));
        }
    }

    private SimpleRegression slope(int first, int end) {
        SimpleRegression part = new SimpleRegression();
        IntStream.range(first, end).filter(row -> !bad.get(row)).forEach(row -> part.addData(exposure[row], wear[row]));
        return part;
    }

    static double median(double[] values) {
        return new Median().evaluate(values);
    }
}
