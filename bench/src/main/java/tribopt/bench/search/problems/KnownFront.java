package tribopt.bench.search.problems;

import static tribopt.bench.search.problems.Formula.square;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** A problem with several objectives, and points spread over its true front, which is the same in every instance. */
record KnownFront(String name, Formula problem, Supplier<List<double[]>> front) implements TestProblem {
    private static final int GRID = 100;
    private static final int REFERENCE_POINTS = 1000;
    private static final Map<String, List<double[]>> FRONTS = new ConcurrentHashMap<>();

    /** The inverted generational distance (IGD): from each point of the true front to the nearest design, on average. */
    @Override
    public double error(List<double[]> designs) {
        return FRONTS.computeIfAbsent(name, key -> front.get()).stream()
                .mapToDouble(point -> designs.stream()
                        .mapToDouble(design -> distance(point, design))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .average()
                .orElseThrow();
    }

    /** Takes the points of a grid on a surface that none dominates, and of those the farthest from the rest in turn. */
    static List<double[]> sample(BiFunction<Double, Double, double[]> surface) {
        List<double[]> grid = new ArrayList<>();
        for (int index = 0; index < GRID * GRID; index++) {
            // Staggered, so that a front which is a curve gets as many points.
            grid.add(surface.apply(index / (GRID * GRID - 1.0), index % GRID / (GRID - 1.0)));
        }
        List<double[]> front =
                grid.stream().filter(point -> !isDominated(point, grid)).toList();
        double[] gaps = new double[front.size()];
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        List<double[]> spread = new ArrayList<>();
        for (int next = 0; spread.size() < Math.min(REFERENCE_POINTS, front.size()); ) {
            double[] added = front.get(next);
            spread.add(added);
            Arrays.setAll(gaps, index -> Math.min(gaps[index], distance(added, front.get(index))));
            for (int index = 0; index < gaps.length; index++) {
                next = gaps[index] > gaps[next] ? index : next;
            }
        }
        return spread;
    }

    private static boolean isDominated(double[] point, List<double[]> others) {
        for (double[] other : others) {
            if (other[0] <= point[0] && other[1] <= point[1] && other[2] <= point[2] && !Arrays.equals(other, point)) {
                return true;
            }
        }
        return false;
    }

    private static double distance(double[] first, double[] second) {
        return Math.sqrt(square(first[0] - second[0]) + square(first[1] - second[1]) + square(first[2] - second[2]));
    }
}
