package tribopt.bench.search.problems;

import static tribopt.bench.search.problems.Formula.square;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * DTLZ1 to DTLZ7 (Deb, Thiele, Laumanns and Zitzler 2002) with three objectives. In the first five, each distance
 * variable has its optimum at a seeded place and not in the middle of its range.
 */
final class Dtlz {
    static final int COUNT = 7;
    private static final int DIVISIONS = 44;

    private Dtlz() {}

    static KnownFront instance(int number, long seed) {
        int distances = number == 1 ? 5 : number == 7 ? 20 : 10;
        double[] optima = new SplittableRandom(100 * seed + number)
                .doubles(distances, 0.25, 0.75)
                .toArray();
        Formula formula = new Formula(
                Collections.nCopies(2 + distances, Formula.Range.real(0, 1)),
                3,
                x -> objectives(number, x[0], x[1], distance(number, x, optima)));
        return new KnownFront(
                "dtlz" + number,
                formula,
                () -> number <= 4
                        ? lattice(number)
                        : KnownFront.sample((first, second) -> objectives(number, first, second, 0)));
    }

    private static double distance(int number, double[] x, double[] optima) {
        double sum = 0;
        for (int index = 0; index < optima.length; index++) {
            double value = x[2 + index];
            double offset = value - optima[index];
            sum += switch (number) {
                case 1, 3 -> 100 * (1 + square(offset) - Math.cos(20 * Math.PI * offset));
                case 6 -> Math.pow(value, 0.1);
                case 7 -> 9 * value / optima.length;
                default -> square(offset);
            };
        }
        return sum;
    }

    private static double[] objectives(int number, double first, double second, double distance) {
        double radius = 1 + distance;
        return switch (number) {
            case 1 ->
                new double[] {radius * first * second / 2, radius * first * (1 - second) / 2, radius * (1 - first) / 2};
            case 2, 3 -> sphere(radius, first, second);
            case 4 -> sphere(radius, Math.pow(first, 100), Math.pow(second, 100));
            case 5, 6 -> sphere(radius, first, (1 + 2 * distance * second) / (2 * radius));
            default ->
                new double[] {
                    first,
                    second,
                    3 * (1 + radius)
                            - first * (1 + Math.sin(3 * Math.PI * first))
                            - second * (1 + Math.sin(3 * Math.PI * second))
                };
        };
    }

    private static double[] sphere(double radius, double latitude, double longitude) {
        double across = radius * Math.cos(latitude * Math.PI / 2);
        return new double[] {
            across * Math.cos(longitude * Math.PI / 2),
            across * Math.sin(longitude * Math.PI / 2),
            radius * Math.sin(latitude * Math.PI / 2)
        };
    }

    /** Where Das and Dennis's directions meet the front. */
    private static List<double[]> lattice(int number) {
        List<double[]> points = new ArrayList<>();
        for (int first = 0; first <= DIVISIONS; first++) {
            for (int second = 0; first + second <= DIVISIONS; second++) {
                double[] direction = {first, second, DIVISIONS - first - second};
                double length =
                        number == 1 ? 2 * DIVISIONS : Math.sqrt(square(first) + square(second) + square(direction[2]));
                points.add(Arrays.stream(direction).map(value -> value / length).toArray());
            }
        }
        return points;
    }
}
