package tribopt.engine.joint.internal.stepping;

import tribopt.engine.joint.internal.contact.Instant;

/** One output at each instant of a cycle, NaN where it is undefined, with its peaks between the instants too. */
public final class TimeSeries {
    /** Interpolation raises a peak by less than this share of the drop to its neighbours. */
    private static final double MOST_RISE = 0.25;

    double[] values = new double[0];
    /** How far the latest {@link #peak} may be off, judged by the terms that its quartic adds to a parabola. */
    double error;

    private final double[] times = new double[5];
    private final double[] samples = new double[5];
    private double peak;

    void reserve(int size) {
        if (values.length < size) {
            values = new double[size + size / 2];
        }
    }

    /** The largest of sign · value, or {@code floor} if that is larger. */
    double peak(Cycle cycle, int sign, double floor) {
        peak = floor;
        error = 0;
        int last = cycle.size() - 1;
        for (int index = 0; index <= last; index++) {
            double value = sign * values[index];
            double dropBefore = value - sign * values[Math.max(0, index - 1)];
            double dropAfter = value - sign * values[Math.min(last, index + 1)];
            if (dropBefore < 0 && cycle.instant(index).step > 0) {
                continue;
            }
            if (dropAfter < 0 && cycle.instant(index + 1).step > 0) {
                continue;
            }
            double drop = (dropBefore > 0 ? dropBefore : 0) + (dropAfter > 0 ? dropAfter : 0);
            boolean kink = cycle.instant(index).kink;
            // Where a stretch ends, its first step may hide a whole crest.
            if (kink || cycle.instant(index).step == 0) {
                double before = value - sign * values[Math.max(0, index - 2)];
                double after = value - sign * values[Math.min(last, index + 2)];
                drop = Math.max(drop, Math.max(before > 0 ? before : 0, after > 0 ? after : 0));
            }
            if (value + MOST_RISE * drop > peak) {
                offer(value, 0);
                interpolate(cycle, index, sign, true, !kink);
                if (kink) {
                    interpolate(cycle, index, sign, false, true);
                }
            }
        }
        return peak;
    }

    /** Simpson's rule less the trapezoids, over the pairs of equal steps: about the error of the latter. */
    double integralError(Cycle cycle) {
        double sum = 0;
        int index = 1;
        while (index < cycle.size() - 1) {
            Instant middle = cycle.instant(index);
            if (!middle.kink
                    && joins(cycle, index)
                    && joins(cycle, index + 1)
                    && middle.step == cycle.instant(index + 1).step) {
                sum += middle.step / 6 * (2 * values[index] - values[index - 1] - values[index + 1]);
                index++;
            }
            index++;
        }
        return sum;
    }

    /** The share of ∫ value |ω| dt that lies in the fourth differences: about what sharp peaks leave unresolved. */
    double sharpness(Cycle cycle) {
        double whole = 0;
        double sharp = 0;
        int evenSteps = 0;
        for (int index = 1; index < cycle.size(); index++) {
            Instant instant = cycle.instant(index);
            Instant before = cycle.instant(index - 1);
            whole += instant.turnedAngle * values[index];
            evenSteps = instant.step == before.step && !before.kink ? evenSteps + 1 : 1;
            if (evenSteps >= 4) {
                double fourth = values[index]
                        + values[index - 4]
                        - 4 * (values[index - 1] + values[index - 3])
                        + 6 * values[index - 2];
                sharp += Math.abs(fourth) * cycle.instant(index - 2).turnedAngle;
            }
        }
        return whole > 0 ? sharp / whole / 24 : 0;
    }

    /** Whether a step with both ends defined leads to that instant. */
    private boolean joins(Cycle cycle, int index) {
        return index > 0
                && index < cycle.size()
                && cycle.instant(index).step > 0
                && !Double.isNaN(values[index - 1] + values[index]);
    }

    private void offer(double top, double topError) {
        // A crest just below the highest so far may be the highest after all.
        error = Math.max(error - Math.max(0, top - peak), topError - Math.max(0, peak - top));
        peak = Math.max(peak, top);
    }

    /** Offers the top of the polynomial through up to five instants of one smooth stretch, on the sides allowed. */
    private void interpolate(Cycle cycle, int centre, int sign, boolean back, boolean ahead) {
        int first = centre;
        int last = centre;
        for (int round = 0; round < 4 && last - first < 4; round++) {
            if (back && joins(cycle, first) && (first == centre || !cycle.instant(first).kink)) {
                first--;
            }
            if (ahead && last - first < 4 && joins(cycle, last + 1) && (last == centre || !cycle.instant(last).kink)) {
                last++;
            }
        }
        if (last - first >= 2) {
            // The three instants nearest the centre come first, so that the polynomial begins with their parabola.
            int middle = Math.max(first + 1, Math.min(last - 1, centre));
            int points = 0;
            for (int index = middle - 1; points <= last - first; index = index == last ? first : index + 1) {
                times[points] = cycle.instant(index).time - cycle.instant(centre).time;
                samples[points++] = sign * values[index];
            }
            double earliest = first < centre ? -cycle.instant(centre).step : 0;
            climb(points, earliest, last > centre ? cycle.instant(centre + 1).step : 0);
        }
    }

    /** Newton's form of the polynomial, and one step of Newton's method from the parabola's vertex. */
    private void climb(int points, double earliest, double latest) {
        double slope = (samples[1] - samples[0]) / (times[1] - times[0]);
        double nextSlope = (samples[2] - samples[1]) / (times[2] - times[1]);
        double bend = (nextSlope - slope) / (times[2] - times[0]);
        double time = (times[0] + times[1] - slope / bend) / 2;
        if (!(bend < 0 && time > earliest && time < latest)) {
            return;
        }
        double parabolaTop = samples[0] + (time - times[0]) * (slope + (time - times[1]) * bend);
        double cubic = points > 3 ? excess(3, slope, bend) : 0;
        double quartic = points > 4 ? (excess(4, slope, bend) - cubic) / (times[4] - times[3]) : 0;
        double first = time - times[0];
        double second = time - times[1];
        double third = time - times[2];
        double factor = cubic + (points > 4 ? quartic * (time - times[3]) : 0);
        double product = first * second * third;
        double rise = (first * second + third * (first + second)) * factor + product * quartic;
        double shift = Math.max(earliest - time, Math.min(latest - time, -rise / (2 * bend)));
        double gain = shift * (rise + bend * shift);
        double size = Math.abs(product * cubic) + Math.abs(product * (factor - cubic)) + Math.abs(gain);
        offer(parabolaTop + product * factor + gain, size / 2);
    }

    /** The third divided difference of the parabola's points and one more. */
    private double excess(int point, double slope, double bend) {
        double time = times[point];
        double parabola = samples[0] + (time - times[0]) * (slope + (time - times[1]) * bend);
        return (samples[point] - parabola) / ((time - times[0]) * (time - times[1]) * (time - times[2]));
    }
}
