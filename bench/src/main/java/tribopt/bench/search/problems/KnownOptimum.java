package tribopt.bench.search.problems;

import static tribopt.bench.search.problems.Formula.Range.real;
import static tribopt.bench.search.problems.Formula.cube;
import static tribopt.bench.search.problems.Formula.square;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tribopt.bench.search.problems.Formula.Range;

/** A problem with one objective, and its least feasible value. */
public record KnownOptimum(String name, double optimum, Formula problem) implements TestProblem {
    @Override
    public double error(List<double[]> designs) {
        return designs.stream()
                .mapToDouble(design -> Math.max(0, design[0] - optimum))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Five of the CEC 2006 set, and three classics of machine design. */
    public static List<KnownOptimum> classics() {
        List<String> chosen = List.of("g01", "g04", "g06", "g07", "g09");
        return Stream.concat(Cec2006.all().stream().filter(known -> chosen.contains(known.name)), machines().stream())
                .toList();
    }

    private static List<KnownOptimum> machines() {
        Range plate = new Range(0.0625, 99 * 0.0625, 98);
        return List.of(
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
}
