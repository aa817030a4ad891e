package tribopt.bench.search.problems;

import static tribopt.bench.search.problems.Cec2006.withEqualities;
import static tribopt.bench.search.problems.Formula.cube;
import static tribopt.bench.search.problems.Formula.square;

import java.util.Arrays;

/** The problems of {@link Cec2006} that come from chemical and electrical plant, with their tables of constants. */
final class ProcessProblems {
    private static final double[] G14_ENERGIES = {
        -6.089, -17.164, -34.054, -5.914, -24.721, -14.986, -24.1, -10.708, -26.662, -22.179
    };
    private static final double[] G16_LEAST = {
        213.1, 17.505, 11.275, 214.228, 7.458, 0.961, 1.612, 0.146, 107.99, 922.693, 926.832, 18.766, 1072.163,
        8961.448, 0.063, 71084.33, 2802713
    };
    private static final double[] G16_MOST = {
        405.23, 1053.6667, 35.03, 665.585, 584.463, 265.916, 7.046, 0.222, 273.366, 1286.105, 1444.046, 537.141,
        3247.039, 26844.086, 0.386, 140000, 12146108
    };
    /** A row for each limit: the weights of the ten linear variables, of the five others, of its square, and 1. */
    private static final double[][] G19_ROWS = {
        {-16, 0, -3.5, 0, 0, 2, -1, -1, 1, 1, 30, -20, -10, 32, -10, 4, -15},
        {2, -2, 0, -2, -9, 0, -1, -2, 2, 1, -20, 39, -6, -31, 32, 8, -27},
        {0, 0, 2, 0, -2, -4, -1, -3, 3, 1, -10, -6, 10, -6, -10, 10, -36},
        {1, 0.4, 0, -4, 1, 0, -1, -2, 4, 1, 32, -31, -6, 39, -20, 6, -18},
        {0, 2, 0, -1, -2.8, 0, -1, -1, 5, 1, -10, 32, -10, -20, 30, 2, -12}
    };

    private static final double[] G19_COSTS = {40, 2, 0.25, 4, 4, 1, 40, 60, -5, -1};

    private ProcessProblems() {}

    /** Undefined where an amount is zero, as the published range is open there. */
    static double[] g14(double[] x) {
        double total = Arrays.stream(x).sum();
        double energy = 0;
        for (int index = 0; index < x.length; index++) {
            energy += x[index] * (G14_ENERGIES[index] + Math.log(x[index] / total));
        }
        return withEqualities(
                3,
                energy,
                x[0] + 2 * x[1] + 2 * x[2] + x[5] + x[9] - 2,
                x[3] + 2 * x[4] + x[5] + x[6] - 1,
                x[2] + x[6] + x[7] + 2 * x[8] + x[9] - 1);
    }

    /** The publication's y₁ to y₁₇ keep their numbers. */
    static double[] g16(double[] x) {
        double[] y = new double[18];
        y[1] = x[1] + x[2] + 41.6;
        y[2] = 12.5 / (0.024 * x[3] - 4.62) + 12;
        y[3] = x[0] * (0.0003535 * x[0] + 0.5311 + 0.08705 * y[2]) / (78 + x[0] * (0.052 + 0.002377 * y[2]));
        y[4] = 19 * y[3];
        double rest = x[0] - y[3];
        double loss = rest * (0.04782 + 0.1956 * rest / x[1]) + 0.6376 * y[4] + 1.594 * y[3];
        y[5] = (rest - y[4]) * (0.95 - loss / (100 * x[1]));
        y[6] = rest - y[4] - y[5];
        y[7] = 0.995 * (y[4] + y[5]) / y[1];
        y[8] = 0.995 * (y[4] + y[5]) / 3798;
        y[9] = 96.82 / (y[7] - 0.0663 * y[7] / y[8] - 0.3153) + 0.321 * y[1];
        y[10] = 2.29 * y[3] + 1.258 * y[4] + 1.29 * y[5] + 1.71 * y[6];
        y[11] = 1.71 * x[0] + 0.58 * y[3] - 0.452 * y[4];
        double flow = 0.995 * y[10] + 1998;
        y[12] = x[0] * (12.3 / 752.3 + 1.75 * 0.995 * y[2] / flow);
        y[13] = flow - 1.75 * y[2];
        y[14] = 3623 + 64.4 * x[1] + 58.4 * x[2] + 146_312 / (y[9] + x[4]);
        y[15] = y[13] / (0.995 * y[10] + 60.8 * x[1] + 48 * x[3] - 0.1121 * y[14] - 5095);
        y[16] = 148_000 + 40 * y[13] - y[15] * (331_000 + 61 * y[13]);
        y[17] = 14_130_000 - 1328 * y[10] - 531 * y[11] + (2324 * y[10] - 28_740_000 * y[2]) / flow;
        double[] values = new double[5 + 2 * G16_LEAST.length];
        values[0] = 0.1365 + 0.004324 * y[5] + 0.0321 * y[12] + 2.358e-5 * y[13] + 1.17e-4 * y[14] + 1.502e-6 * y[16];
        values[0] +=
                1e-4 * y[13] * (1 / y[15] - 1 / 0.52) / (1.104 - 0.72 * y[15]) + 37.48 * y[2] / flow - 5.843e-7 * y[17];
        values[1] = 0.28 / 0.72 * y[5] - y[4];
        values[2] = x[2] - 1.5 * x[1];
        values[3] = 3496 * y[2] / flow - 21;
        values[4] = 110.6 + y[1] - 62_212 / (y[9] + x[4]);
        for (int index = 0; index < G16_LEAST.length; index++) {
            values[5 + 2 * index] = G16_LEAST[index] - y[index + 1];
            values[6 + 2 * index] = y[index + 1] - G16_MOST[index];
        }
        return values;
    }

    static double[] g17(double[] x) {
        double mutual = x[2] * x[3] / 131.078;
        double first = 0.90798 * square(x[2]) / 131.078;
        double second = 0.90798 * square(x[3]) / 131.078;
        return withEqualities(
                4,
                (x[0] < 300 ? 30 : 31) * x[0] + (x[1] < 100 ? 28 : x[1] < 200 ? 29 : 30) * x[1],
                300 - x[0] - mutual * Math.cos(1.48477 - x[5]) + first * Math.cos(1.47588),
                -x[1] - mutual * Math.cos(1.48477 + x[5]) + second * Math.cos(1.47588),
                -x[4] - mutual * Math.sin(1.48477 + x[5]) + second * Math.sin(1.47588),
                200 - mutual * Math.sin(1.48477 - x[5]) + first * Math.sin(1.47588));
    }

    static double[] g19(double[] x) {
        double[] values = new double[1 + G19_ROWS.length];
        for (int index = 0; index < G19_COSTS.length; index++) {
            values[0] += G19_COSTS[index] * x[index];
        }
        for (int limit = 0; limit < G19_ROWS.length; limit++) {
            double[] row = G19_ROWS[limit];
            double own = x[10 + limit];
            values[0] += 2 * row[15] * cube(own);
            values[1 + limit] = -3 * row[15] * square(own) - row[16];
            for (int index = 0; index < x.length; index++) {
                values[0] += index < 10 ? 0 : own * row[index] * x[index];
                values[1 + limit] += (index < 10 ? 1 : -2) * row[index] * x[index];
            }
        }
        return values;
    }

    static double[] g21(double[] x) {
        return withEqualities(
                5,
                x[0],
                35 * (Math.pow(x[1], 0.6) + Math.pow(x[2], 0.6)) - x[0],
                (x[3] - 300) * (x[2] - 25 * (x[4] - x[5])),
                (x[3] - 100) * (155.365 - x[1] - 25 * x[6]),
                Math.log(900 - x[3]) - x[4],
                Math.log(x[3] + 300) - x[5],
                Math.log(700 - 2 * x[3]) - x[6]);
    }

    static double[] g23(double[] x) {
        return withEqualities(
                4,
                6 * x[0] + 16 * x[1] - 9 * x[4] + 10 * (x[5] + x[6]) - 15 * x[7],
                x[8] * x[2] + 0.02 * x[5] - 0.025 * x[4],
                x[8] * x[3] + 0.02 * x[6] - 0.015 * x[7],
                x[0] + x[1] - x[2] - x[3],
                0.03 * x[0] + 0.01 * x[1] - x[8] * (x[2] + x[3]),
                x[2] + x[5] - x[4],
                x[3] + x[6] - x[7]);
    }
}
