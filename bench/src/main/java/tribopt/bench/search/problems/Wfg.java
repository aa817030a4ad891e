package tribopt.bench.search.problems;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.DoubleUnaryOperator;

/**
 * WFG1 to WFG9 (Huband, Hingston, Barone and While 2006) with three objectives, four position variables and ten distance
 * variables. The variables are shares of their ranges.
 */
final class Wfg {
    static final int COUNT = 9;
    private static final int POSITIONS = 4;
    private static final int SIZE = 14;
    private static final double OPTIMUM = 0.35;

    private Wfg() {}

    static KnownFront instance(int number, long seed) {
        Formula formula = new Formula(Collections.nCopies(SIZE, Formula.Range.real(0, 1)), 3, x -> {
            double[] y = transformed(number, x);
            return objectives(
                    number,
                    reduced(number, y, 0, 2),
                    reduced(number, y, 2, POSITIONS),
                    reduced(number, y, POSITIONS, y.length));
        });
        return new KnownFront(
                "wfg" + number,
                formula.shuffled(100 * seed + number),
                () -> KnownFront.sample((first, second) -> objectives(number, first, second, 0)));
    }

    private static double[] transformed(int number, double[] x) {
        double[] y = x.clone();
        for (int index = 0; index < SIZE; index++) {
            if ((number == 7 && index < POSITIONS) || (number == 9 && index < SIZE - 1)) {
                y[index] = dependent(x[index], mean(x, index + 1, SIZE));
            } else if (number == 8 && index >= POSITIONS) {
                y[index] = dependent(x[index], mean(x, 0, index));
            }
        }
        switch (number) {
            case 4 -> apply(y, 0, SIZE, value -> multimodal(value, 10));
            case 5 -> apply(y, 0, SIZE, Wfg::deceptive);
            case 9 -> {
                apply(y, 0, POSITIONS, Wfg::deceptive);
                apply(y, POSITIONS, SIZE, value -> multimodal(value, 95));
            }
            default ->
                apply(
                        y,
                        POSITIONS,
                        SIZE,
                        value -> value < OPTIMUM ? 1 - value / OPTIMUM : (value - OPTIMUM) / (1 - OPTIMUM));
        }
        if (number == 1) {
            apply(
                    y,
                    POSITIONS,
                    SIZE,
                    value -> value < 0.75 ? 0.8 * value / 0.75 : 0.8 + 0.2 * Math.max(0, value - 0.85) / 0.15);
            apply(y, 0, SIZE, value -> Math.pow(value, 0.02));
        } else if (number <= 3) {
            double[] paired = Arrays.copyOf(y, (SIZE + POSITIONS) / 2);
            for (int index = POSITIONS; index < paired.length; index++) {
                paired[index] = nonSeparable(y, 2 * index - POSITIONS, 2 * index - POSITIONS + 2);
            }
            return paired;
        }
        return y;
    }

    private static double reduced(int number, double[] y, int from, int to) {
        if (number != 1) {
            return number == 6 || number == 9 ? nonSeparable(y, from, to) : mean(y, from, to);
        }
        double sum = 0;
        double weights = 0;
        for (int index = from; index < to; index++) {
            sum += (index + 1) * y[index];
            weights += index + 1;
        }
        return sum / weights;
    }

    private static double[] objectives(int number, double first, double position, double distance) {
        double second = number == 3 ? 0.5 + distance * (position - 0.5) : position;
        double up = first * Math.PI / 2;
        double around = second * Math.PI / 2;
        double[] shape;
        if (number <= 2) {
            double last = number == 1
                    ? 1 - first + Math.sin(10 * Math.PI * first) / (10 * Math.PI)
                    : 1 - first * Formula.square(Math.cos(5 * Math.PI * first));
            shape = new double[] {
                (1 - Math.cos(up)) * (1 - Math.cos(around)), (1 - Math.cos(up)) * (1 - Math.sin(around)), last
            };
        } else if (number == 3) {
            shape = new double[] {first * second, first * (1 - second), 1 - first};
        } else {
            shape = new double[] {Math.sin(up) * Math.sin(around), Math.sin(up) * Math.cos(around), Math.cos(up)};
        }
        return new double[] {distance + 2 * shape[0], distance + 4 * shape[1], distance + 6 * shape[2]};
    }

    private static void apply(double[] y, int from, int to, DoubleUnaryOperator map) {
        for (int index = from; index < to; index++) {
            y[index] = Math.max(0, Math.min(1, map.applyAsDouble(y[index])));
        }
    }

    /** The bias b_param, with A = 0.98/49.98, B = 0.02 and C = 50. */
    private static double dependent(double value, double other) {
        double middle = 0.98 / 49.98;
        double share = middle - (1 - 2 * other) * Math.abs(Math.floor(0.5 - other) + middle);
        return Math.pow(value, 0.02 + 49.98 * share);
    }

    /** The shift s_decept: a notch 0.002 wide, and false minima of 0.05 at both ends. */
    private static double deceptive(double value) {
        double offset = Math.abs(value - OPTIMUM);
        double slope = (value < OPTIMUM ? OPTIMUM : 1 - OPTIMUM) - 0.001;
        return offset < 0.001 ? offset / 0.001 : 1 - 0.95 * (offset - 0.001) / slope;
    }

    /** The shift s_multi, with A = 30. */
    private static double multimodal(double value, double hills) {
        double offset = (value - OPTIMUM) / (2 * (value <= OPTIMUM ? -OPTIMUM : OPTIMUM - 1));
        return (1 + Math.cos(122 * Math.PI * (0.5 - offset)) + 4 * hills * offset * offset) / (hills + 2);
    }

    /** The reduction r_nonsep, of the full degree. */
    private static double nonSeparable(double[] y, int from, int to) {
        double sum = 0;
        for (int index = from; index < to; index++) {
            for (int other = from; other < to; other++) {
                sum += other == index ? y[index] : Math.abs(y[index] - y[other]);
            }
        }
        int half = (to - from + 1) / 2;
        return sum / (half * (1 + 2 * (to - from) - 2 * half));
    }

    private static double mean(double[] y, int from, int to) {
        double sum = 0;
        for (int index = from; index < to; index++) {
            sum += y[index];
        }
        return sum / (to - from);
    }
}
