package tribopt.engine.joint;

/** One output at each instant of a cycle, NaN where it is undefined, with its peaks between the instants too. */
final class Series {
    /** Interpolation raises a peak by less than this share of the drop to its neighbours. */
    private static final double MOST_RISE = 0.5;

    double[] values = new double[0];
    /** How much the latest {@link #peak} would change with a parabola in place of the quartic. */
    double doubt;

    private final double[] differences = new double[5];
    private double parabolaTop;

    void reserve(int size) {
        if (values.length < size) {
            values = new double[size + size / 2];
        }
    }

    /** The largest of sign · value, or {@code floor} if that is larger. */
    double peak(Cycle cycle, int sign, double floor) {
        double peak = floor;
        doubt = 0;
        for (int index = 0; index < cycle.size(); index++) {
            double value = sign * values[index];
            double before = joins(cycle, index) ? sign * values[index - 1] : value;
            double after = joins(cycle, index + 1) ? sign * values[index + 1] : value;
            if (value >= before && value >= after && value + MOST_RISE * (2 * value - before - after) > peak) {
                double top = Math.max(
                        value, Math.max(interpolate(cycle, index, sign, -1), interpolate(cycle, index, sign, 1)));
                if (top > peak) {
                    peak = top;
                    doubt = top > value || parabolaTop > value ? Math.abs(top - Math.max(value, parabolaTop)) : 0;
                }
            }
        }
        return peak;
    }

    /** Simpson's rule less the trapezoids, over the pairs of equal steps: about the error of the latter. */
    double integralDoubt(Cycle cycle) {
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

    /** Whether a step with both ends defined leads to that instant. */
    private boolean joins(Cycle cycle, int index) {
        return index > 0
                && index < cycle.size()
                && cycle.instant(index).step > 0
                && !Double.isNaN(values[index - 1] + values[index]);
    }

    /**
     * The top of the polynomial through up to five instants of one smooth stretch. At a kink each side has a stretch of its
     * own; elsewhere one side does for both.
     */
    private double interpolate(Cycle cycle, int centre, int sign, int side) {
        boolean kink = cycle.instant(centre).kink;
        if (side < 0) {
            parabolaTop = Double.NEGATIVE_INFINITY;
        } else if (!kink) {
            return Double.NEGATIVE_INFINITY;
        }
        int first = centre;
        int last = centre;
        for (int round = 0; round < 4; round++) {
            if (last - first < 4
                    && joins(cycle, first)
                    && (first == centre ? !kink || side < 0 : !cycle.instant(first).kink)) {
                first--;
            }
            if (last - first < 4
                    && joins(cycle, last + 1)
                    && (last == centre ? !kink || side > 0 : !cycle.instant(last).kink)) {
                last++;
            }
        }
        if (last - first < 2) {
            return Double.NEGATIVE_INFINITY;
        }
        int middle = Math.max(first + 1, Math.min(last - 1, centre));
        parabolaTop = Math.max(parabolaTop, top(cycle, middle - 1, middle + 1, centre, sign));
        return top(cycle, first, last, centre, sign);
    }

    /** Newton's form of the polynomial, and Newton's method on its slope, within a step of the centre. */
    private double top(Cycle cycle, int first, int last, int centre, int sign) {
        int degree = last - first;
        for (int point = 0; point <= degree; point++) {
            differences[point] = sign * values[first + point];
        }
        for (int order = 1; order <= degree; order++) {
            for (int point = degree; point >= order; point--) {
                differences[point] = (differences[point] - differences[point - 1])
                        / (cycle.instant(first + point).time - cycle.instant(first + point - order).time);
            }
        }
        double earliest = cycle.instant(Math.max(first, centre - 1)).time;
        double latest = cycle.instant(Math.min(last, centre + 1)).time;
        double time = cycle.instant(centre).time;
        double top = sign * values[centre];
        for (int iteration = 0; iteration <= degree / 2; iteration++) {
            double value = differences[degree];
            double slope = 0;
            double bend = 0;
            for (int point = degree - 1; point >= 0; point--) {
                double since = time - cycle.instant(first + point).time;
                bend = bend * since + 2 * slope;
                slope = slope * since + value;
                value = value * since + differences[point];
            }
            top = Math.max(top, value);
            if (!(bend < 0)) {
                break;
            }
            time = Math.max(earliest, Math.min(latest, time - slope / bend));
        }
        return top;
    }
}
