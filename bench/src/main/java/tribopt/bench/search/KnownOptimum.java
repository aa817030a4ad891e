package tribopt.bench.search;

import static tribopt.bench.search.Formula.Range.real;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import tribopt.bench.search.Formula.Range;

/** Constrained problems with published optima: five of the CEC 2006 set, and three classics of machine design. */
record KnownOptimum(String name, double optimum, Formula problem) {

    static List<KnownOptimum> all() {
        List<Range> g01 = new ArrayList<>(Collections.nCopies(13, real(0, 1)));
        Collections.fill(g01.subList(9, 12), real(0, 100));
        Range plate = new Range(0.0625, 99 * 0.0625, 98);
        return List.of(
                of("g01", -15, g01, KnownOptimum::g01),
                of(
                        "g04",
                        -30665.539,
                        List.of(real(78, 102), real(33, 45), real(27, 45), real(27, 45), real(27, 45)),
                        KnownOptimum::g04),
                of("g06", -6961.814, List.of(real(13, 100), real(0, 100)), KnownOptimum::g06),
                of("g07", 24.3062, Collections.nCopies(10, real(-10, 10)), KnownOptimum::g07),
                of("g09", 680.630, Collections.nCopies(7, real(-10, 10)), KnownOptimum::g09),
                of(
                        "welded-beam",
                        1.724852,
                        List.of(real(0.1, 2), real(0.1, 10), real(0.1, 10), real(0.1, 2)),
                        KnownOptimum::weldedBeam),
                of(
                        "pressure-vessel",
                        6059.714,
                        List.of(plate, plate, real(10, 200), real(10, 200)),
                        KnownOptimum::pressureVessel),
                of(
                        "speed-reducer",
                        2994.471,
                        List.of(
                                real(2.6, 3.6),
                                real(0.7, 0.8),
                                new Range(17, 28, 11),
                                real(7.3, 8.3),
                                real(7.3, 8.3),
                                real(2.9, 3.9),
                                real(5, 5.5)),
                        KnownOptimum::speedReducer));
    }

    private static KnownOptimum of(String name, double optimum, List<Range> ranges, UnaryOperator<double[]> function) {
        return new KnownOptimum(name, optimum, new Formula(ranges, 1, function));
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

    /** In inches and pounds: the weld's size and length, and the bar's height and breadth. */
    private static double[] weldedBeam(double[] x) {
        double load = 6000;
        double span = 14;
        double modulus = 30e6;
        double direct = load / (Math.sqrt(2) * x[0] * x[1]);
        double arm = Math.hypot(x[1] / 2, (x[0] + x[2]) / 2);
        double inertia = 2 * Math.sqrt(2) * x[0] * x[1] * (square(x[1]) / 12 + square((x[0] + x[2]) / 2));
        double twisting = load * (span + x[1] / 2) * arm / inertia;
        double shear = Math.sqrt(square(direct) + direct * twisting * x[1] / arm + square(twisting));
        double buckling = 4.013 * modulus * x[2] * cube(x[3]) / (6 * square(span));
        buckling *= 1 - x[2] / (2 * span) * Math.sqrt(modulus / (4 * 12e6));
        double bar = 0.04811 * x[2] * x[3] * (span + x[1]);
        return new double[] {
            1.10471 * square(x[0]) * x[1] + bar,
            shear - 13_600,
            6 * load * span / (x[3] * square(x[2])) - 30_000,
            x[0] - x[3],
            0.10471 * square(x[0]) + bar - 5,
            0.125 - x[0],
            4 * load * cube(span) / (modulus * cube(x[2]) * x[3]) - 0.25,
            load - buckling
        };
    }

    /** The thicknesses of shell and heads in sixteenths of an inch, the radius and the length. */
    private static double[] pressureVessel(double[] x) {
        return new double[] {
            0.6224 * x[0] * x[2] * x[3] + 1.7781 * x[1] * square(x[2]) + square(x[0]) * (3.1661 * x[3] + 19.84 * x[2]),
            0.0193 * x[2] - x[0],
            0.00954 * x[2] - x[1],
            1_296_000 - Math.PI * square(x[2]) * (x[3] + 4 * x[2] / 3)
        };
    }

    /** Golinski's gearbox: face width, module, teeth, and the lengths and diameters of two shafts. */
    private static double[] speedReducer(double[] x) {
        double pitch = x[1] * x[2];
        double weight = 0.7854 * x[0] * square(x[1]) * (3.3333 * square(x[2]) + 14.9334 * x[2] - 43.0934);
        weight += 7.4777 * (cube(x[5]) + cube(x[6])) - 1.508 * x[0] * (square(x[5]) + square(x[6]));
        return new double[] {
            weight + 0.7854 * (x[3] * square(x[5]) + x[4] * square(x[6])),
            27 / (x[0] * x[1] * pitch) - 1,
            397.5 / (x[0] * square(pitch)) - 1,
            1.93 * cube(x[3]) / (pitch * square(square(x[5]))) - 1,
            1.93 * cube(x[4]) / (pitch * square(square(x[6]))) - 1,
            Math.sqrt(square(745 * x[3] / pitch) + 16.9e6) / (110 * cube(x[5])) - 1,
            Math.sqrt(square(745 * x[4] / pitch) + 157.5e6) / (85 * cube(x[6])) - 1,
            pitch / 40 - 1,
            5 * x[1] / x[0] - 1,
            x[0] / (12 * x[1]) - 1,
            (1.5 * x[5] + 1.9) / x[3] - 1,
            (1.1 * x[6] + 1.9) / x[4] - 1
        };
    }

    private static double square(double value) {
        return value * value;
    }

    private static double cube(double value) {
        return value * value * value;
    }
}
