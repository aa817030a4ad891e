package tribopt.studies.report.page;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import tribopt.studies.units.Numbers;

/** Places values along one side of an SVG chart. Its ends are values, or their decimal logarithms. */
record PixelScale(double low, double high, boolean isLog, double fromPixel, double toPixel) {

    static PixelScale covering(DoubleSummaryStatistics values, boolean isLog, double fromPixel, double toPixel) {
        double low = isLog ? Math.log10(values.getMin()) : values.getMin();
        double high = isLog ? Math.log10(values.getMax()) : values.getMax();
        double margin = Math.max(0.04 * (high - low), isLog ? 0.01 : 1e-3 * Math.abs(high) + 1e-12);
        return new PixelScale(low - margin, high + margin, isLog, fromPixel, toPixel);
    }

    double pixel(double value) {
        return fromPixel + (toPixel - fromPixel) * ((isLog ? Math.log10(value) : value) - low) / (high - low);
    }

    /** Round values, at most about that many. */
    List<Double> ticks(int most) {
        List<Double> ticks = new ArrayList<>();
        if (isLog && high - low > 0.7) {
            int stride = (int) Math.ceil((high - low) / most);
            for (int power = stride * Math.floorDiv((int) Math.floor(low), stride); power <= high; power += stride) {
                for (double digit : high - low < most / 3.0 ? new double[] {1, 2, 5} : new double[] {1}) {
                    ticks.add(digit * Math.pow(10, power));
                }
            }
            ticks.removeIf(tick -> Math.log10(tick) < low || Math.log10(tick) > high);
            return ticks;
        }
        double from = isLog ? Math.pow(10, low) : low;
        double to = isLog ? Math.pow(10, high) : high;
        double rough = (to - from) / most;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
        for (long count = (long) Math.ceil(from / step); (double) count * step <= to; count++) {
            ticks.add((double) count * step);
        }
        return ticks;
    }

    String label(double tick) {
        long power = Math.round(Math.log10(tick));
        return isLog && high - low > 5 ? (power == 0 ? "1" : "1e" + power) : Numbers.rounded(tick, 5);
    }
}
