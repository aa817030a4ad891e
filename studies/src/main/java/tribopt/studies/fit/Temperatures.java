package tribopt.studies.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Sorts measured temperatures into the settings that they scatter about. */
public final class Temperatures {
    /** A chamber holds its setting to about this, in kelvin. */
    private static final double SCATTER = 2;

    private static final double ROOM = 296.15;

    private Temperatures() {}

    /** The indices of each setting's values, in their own order, and the coldest setting first. */
    public static List<int[]> settings(double[] temperatures) {
        int[] order = IntStream.range(0, temperatures.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> temperatures[index]))
                .mapToInt(Integer::intValue)
                .toArray();
        List<int[]> settings = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= order.length; to++) {
            if (to == order.length || temperatures[order[to]] - temperatures[order[to - 1]] >= SCATTER - 1e-9) {
                settings.add(Arrays.stream(order, from, to).sorted().toArray());
                from = to;
            }
        }
        return settings;
    }

    /** The mean of those values, to a tenth of a degree Celsius, or to a hundredth where they do not scatter. */
    public static double mean(double[] temperatures, int[] indices) {
        DoubleSummaryStatistics values =
                Arrays.stream(indices).mapToDouble(index -> temperatures[index]).summaryStatistics();
        Unit celsius = Measure.TEMPERATURE.usualUnit();
        double steps = values.getMin() == values.getMax() ? 100 : 10;
        return celsius.toSi(Math.rint(steps * celsius.fromSi(values.getAverage())) / steps);
    }

    /** The index of the one that is nearest to 23 °C. */
    public static int nearestToRoom(double[] temperatures) {
        return IntStream.range(0, temperatures.length)
                .boxed()
                .min(Comparator.comparingDouble(index -> Math.abs(temperatures[index] - ROOM)))
                .orElseThrow();
    }

    public static String show(double temperature) {
        return Measure.TEMPERATURE.usualUnit().show(temperature);
    }
}
