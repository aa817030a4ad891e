package tribopt.bench.search.problems;

import static tribopt.bench.search.problems.Formula.cube;
import static tribopt.bench.search.problems.Formula.square;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The constrained problems of CEC 2006 (Liang et al.), without g20 and g22, on which optimizers find no feasible point.
 * An equality counts as met within 10⁻⁴, and the optima are those with that allowance.
 */
final class Cec2006 {
    private static final double EQUALITY = 1e-4;
    private static final Pattern RANGE = Pattern.compile("(?:(\\d+) × )?([-\\d.]+)\\.\\.([-\\d.]+)");

    private Cec2006() {}

    static List<KnownOptimum> all() {
        return List.of(
                of("g01", -15, Cec2006::g01, "9 × 0..1, 3 × 0..100, 0..1"),
                of("g02", -0.8036191042, Cec2006::g02, "20 × 0..10"),
                of("g03", -1.0005001000, Cec2006::g03, "10 × 0..1"),
                of("g04", -30665.5386717834, Cec2006::g04, "78..102, 33..45, 3 × 27..45"),
                of("g05", 5126.4967140071, Cec2006::g05, "2 × 0..1200, 2 × -0.55..0.55"),
                of("g06", -6961.8138755802, Cec2006::g06, "13..100, 0..100"),
                of("g07", 24.3062090681, Cec2006::g07, "10 × -10..10"),
                of("g08", -0.0958250415, Cec2006::g08, "2 × 0..10"),
                of("g09", 680.6300573745, Cec2006::g09, "7 × -10..10"),
                of("g10", 7049.2480205286, Cec2006::g10, "100..10000, 2 × 1000..10000, 5 × 10..1000"),
                of(
                        "g11",
                        0.7499,
                        x -> withEqualities(1, square(x[0]) + square(x[1] - 1), x[1] - square(x[0])),
                        "2 × -1..1"),
                of("g12", -1, Cec2006::g12, "3 × 0..10"),
                of("g13", 0.0539415140, Cec2006::g13, "2 × -2.3..2.3, 3 × -3.2..3.2"),
                of("g14", -47.7648884595, ProcessProblems::g14, "10 × 0..10"),
                of("g15", 961.7150222899, Cec2006::g15, "3 × 0..10"),
                of(
                        "g16",
                        -1.9051552586,
                        ProcessProblems::g16,
                        "704.4148..906.3855, 68.6..288.88, 0..134.75, 193..287.0966, 25..84.1988"),
                of(
                        "g17",
                        8853.5338748065,
                        ProcessProblems::g17,
                        "0..400, 0..1000, 2 × 340..420, -1000..1000, 0..0.5236"),
                of("g18", -0.8660254038, Cec2006::g18, "8 × -10..10, 0..20"),
                of("g19", 32.6555929502, ProcessProblems::g19, "15 × 0..10"),
                of(
                        "g21",
                        193.7245100700,
                        ProcessProblems::g21,
                        "0..1000, 2 × 0..40, 100..300, 6.3..6.7, 5.9..6.4, 4.5..6.25"),
                of(
                        "g23",
                        -400.0551,
                        ProcessProblems::g23,
                        "2 × 0..300, 0..100, 0..200, 0..100, 0..300, 0..100, 0..200, 0.01..0.03"),
                of("g24", -5.5080132716, Cec2006::g24, "0..3, 0..4"));
    }

    /** In the ranges, {@code 3 × 0..100} stands for three variables from 0 to 100. */
    private static KnownOptimum of(String name, double optimum, UnaryOperator<double[]> function, String ranges) {
        List<Formula.Range> all = RANGE.matcher(ranges)
                .results()
                .flatMap(range -> Collections.nCopies(
                        range.group(1) == null ? 1 : Integer.parseInt(range.group(1)),
                        Formula.Range.real(Double.parseDouble(range.group(2)), Double.parseDouble(range.group(3))))
                        .stream())
                .toList();
        return new KnownOptimum(name, optimum, new Formula(all, 1, function));
    }

    /** Turns each of the last {@code count} values into two limits. */
    static double[] withEqualities(int count, double... values) {
        double[] limits = Arrays.copyOf(values, values.length + count);
        for (int index = values.length - count; index < values.length; index++) {
            limits[index] = values[index] - EQUALITY;
            limits[index + count] = -values[index] - EQUALITY;
        }
        return limits;
    }

    private static double[] g01(double[] x) {
        double cost = 0;
        for (int index = 0; index < x.length; index++) {
            cost += index < 4 ? 5 * x[index] * (1 - x[index]) : -x[index];
        }
        return new double[] {
            cost,
            2 * x[0] + 2 * x[1] + x[9] + x[10] - 10,
            2 * x[0] + 2 * x[2] + x[9] + x[11] - 10,
            2 * x[1] + 2 * x[2] + x[10] + x[11] - 10,
            x[9] - 8 * x[0],
            x[10] - 8 * x[1],
            x[11] - 8 * x[2],
            x[9] - 2 * x[3] - x[4],
            x[10] - 2 * x[5] - x[6],
            x[11] - 2 * x[7] - x[8]
        };
    }

    private static double[] g04(double[] x) {
        double first = 85.334407 + 0.0056858 * x[1] * x[4] + 0.0006262 * x[0] * x[3] - 0.0022053 * x[2] * x[4];
        double second = 80.51249 + 0.0071317 * x[1] * x[4] + 0.0029955 * x[0] * x[1] + 0.0021813 * x[2] * x[2];
        double third = 9.300961 + 0.0047026 * x[2] * x[4] + 0.0012547 * x[0] * x[2] + 0.0019085 * x[2] * x[3];
        double cost = 5.3578547 * x[2] * x[2] + 0.8356891 * x[0] * x[4] + 37.293239 * x[0] - 40792.141;
        return new double[] {cost, first - 92, -first, second - 110, 90 - second, third - 25, 20 - third};
    }

    private static double[] g06(double[] x) {
        return new double[] {
            cube(x[0] - 10) + cube(x[1] - 20),
            100 - square(x[0] - 5) - square(x[1] - 5),
            square(x[0] - 6) + square(x[1] - 5) - 82.81
        };
    }

    private static double[] g07(double[] x) {
        double cost = square(x[0]) + square(x[1]) + x[0] * x[1] - 14 * x[0] - 16 * x[1] + square(x[2] - 10);
        cost += 4 * square(x[3] - 5) + square(x[4] - 3) + 2 * square(x[5] - 1) + 5 * square(x[6]);
        cost += 7 * square(x[7] - 11) + 2 * square(x[8] - 10) + square(x[9] - 7) + 45;
        return new double[] {
            cost,
            4 * x[0] + 5 * x[1] - 3 * x[6] + 9 * x[7] - 105,
            10 * x[0] - 8 * x[1] - 17 * x[6] + 2 * x[7],
            -8 * x[0] + 2 * x[1] + 5 * x[8] - 2 * x[9] - 12,
            3 * square(x[0] - 2) + 4 * square(x[1] - 3) + 2 * square(x[2]) - 7 * x[3] - 120,
            5 * square(x[0]) + 8 * x[1] + square(x[2] - 6) - 2 * x[3] - 40,
            square(x[0]) + 2 * square(x[1] - 2) - 2 * x[0] * x[1] + 14 * x[4] - 6 * x[5],
            0.5 * square(x[0] - 8) + 2 * square(x[1] - 4) + 3 * square(x[4]) - x[5] - 30,
            -3 * x[0] + 6 * x[1] + 12 * square(x[8] - 8) - 7 * x[9]
        };
    }

    private static double[] g09(double[] x) {
        double cost = square(x[0] - 10) + 5 * square(x[1] - 12) + square(square(x[2])) + 3 * square(x[3] - 11);
        cost += 10 * square(cube(x[4])) + 7 * square(x[5]) + square(square(x[6]));
        return new double[] {
            cost - 4 * x[5] * x[6] - 10 * x[5] - 8 * x[6],
            2 * square(x[0]) + 3 * square(square(x[1])) + x[2] + 4 * square(x[3]) + 5 * x[4] - 127,
            7 * x[0] + 3 * x[1] + 10 * square(x[2]) + x[3] - x[4] - 282,
            23 * x[0] + square(x[1]) + 6 * square(x[5]) - 8 * x[6] - 196,
            4 * square(x[0]) + square(x[1]) - 3 * x[0] * x[1] + 2 * square(x[2]) + 5 * x[5] - 11 * x[6]
        };
    }

    private static double[] g02(double[] x) {
        double fourths = 0;
        double squares = 2;
        double weighted = 0;
        double product = 1;
        double sum = 0;
        for (int index = 0; index < x.length; index++) {
            double cosine = square(Math.cos(x[index]));
            fourths += square(cosine);
            squares *= cosine;
            weighted += (index + 1) * square(x[index]);
            product *= x[index];
            sum += x[index];
        }
        return new double[] {-Math.abs(fourths - squares) / Math.sqrt(weighted), 0.75 - product, sum - 7.5 * x.length};
    }

    private static double[] g03(double[] x) {
        double product = 1;
        double squares = 0;
        for (double value : x) {
            product *= Math.sqrt(x.length) * value;
            squares += square(value);
        }
        return withEqualities(1, -product, squares - 1);
    }

    private static double[] g05(double[] x) {
        return withEqualities(
                3,
                3 * x[0] + 1e-6 * cube(x[0]) + 2 * x[1] + 2e-6 / 3 * cube(x[1]),
                x[2] - x[3] - 0.55,
                x[3] - x[2] - 0.55,
                1000 * (Math.sin(-x[2] - 0.25) + Math.sin(-x[3] - 0.25)) + 894.8 - x[0],
                1000 * (Math.sin(x[2] - 0.25) + Math.sin(x[2] - x[3] - 0.25)) + 894.8 - x[1],
                1000 * (Math.sin(x[3] - 0.25) + Math.sin(x[3] - x[2] - 0.25)) + 1294.8);
    }

    private static double[] g08(double[] x) {
        return new double[] {
            -cube(Math.sin(2 * Math.PI * x[0])) * Math.sin(2 * Math.PI * x[1]) / (cube(x[0]) * (x[0] + x[1])),
            square(x[0]) - x[1] + 1,
            1 - x[0] + square(x[1] - 4)
        };
    }

    private static double[] g10(double[] x) {
        return new double[] {
            x[0] + x[1] + x[2],
            0.0025 * (x[3] + x[5]) - 1,
            0.0025 * (x[4] + x[6] - x[3]) - 1,
            0.01 * (x[7] - x[4]) - 1,
            833.33252 * x[3] + x[0] * (100 - x[5]) - 83333.333,
            1250 * (x[4] - x[3]) + x[1] * (x[3] - x[6]),
            1_250_000 + x[2] * (x[4] - x[7]) - 2500 * x[4]
        };
    }

    /** Feasible inside any of 9³ small spheres. */
    private static double[] g12(double[] x) {
        double cost = -1;
        double distance = 0;
        for (double value : x) {
            cost += square(value - 5) / 100;
            distance += square(value - Math.max(1, Math.min(9, Math.rint(value))));
        }
        return new double[] {cost, distance - 0.0625};
    }

    private static double[] g13(double[] x) {
        return withEqualities(
                3,
                Math.exp(x[0] * x[1] * x[2] * x[3] * x[4]),
                square(x[0]) + square(x[1]) + square(x[2]) + square(x[3]) + square(x[4]) - 10,
                x[1] * x[2] - 5 * x[3] * x[4],
                cube(x[0]) + cube(x[1]) + 1);
    }

    private static double[] g15(double[] x) {
        return withEqualities(
                2,
                1000 - square(x[0]) - 2 * square(x[1]) - square(x[2]) - x[0] * (x[1] + x[2]),
                square(x[0]) + square(x[1]) + square(x[2]) - 25,
                8 * x[0] + 14 * x[1] + 7 * x[2] - 56);
    }

    /** The largest hexagon of unit diameter. */
    private static double[] g18(double[] x) {
        double[] areas = {x[1] * x[2] - x[0] * x[3], -x[2] * x[8], x[4] * x[8], x[5] * x[6] - x[4] * x[7]};
        return new double[] {
            (areas[0] + areas[1] + areas[2] + areas[3]) / 2,
            beyondUnit(x[2], x[3]),
            beyondUnit(0, x[8]),
            beyondUnit(x[4], x[5]),
            beyondUnit(x[0], x[1] - x[8]),
            beyondUnit(x[0] - x[4], x[1] - x[5]),
            beyondUnit(x[0] - x[6], x[1] - x[7]),
            beyondUnit(x[2] - x[4], x[3] - x[5]),
            beyondUnit(x[2] - x[6], x[3] - x[7]),
            beyondUnit(x[6], x[7] - x[8]),
            areas[0],
            areas[1],
            areas[2],
            areas[3]
        };
    }

    private static double beyondUnit(double across, double along) {
        return square(across) + square(along) - 1;
    }

    private static double[] g24(double[] x) {
        return new double[] {
            -x[0] - x[1], x[1] - 2 - 2 * square(x[0] * (x[0] - 2)), x[1] - 4 * square((x[0] - 1) * (x[0] - 3))
        };
    }
}
