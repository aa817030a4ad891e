package tribopt.optimize.methods.internal.ranking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tribopt.optimize.methods.internal.numeric.Vectors;

/** Dominance among designs with several objectives. */
public final class Pareto {
    private Pareto() {}

    /** Whether the first is no worse in any objective. */
    public static boolean weaklyDominates(Fitness first, Fitness second) {
        double[] ours = first.objectives();
        double[] theirs = second.objectives();
        for (int index = 0; index < ours.length; index++) {
            if (ours[index] > theirs[index]) {
                return false;
            }
        }
        return true;
    }

    /**
     * The survivors of NSGA-II (Deb et al. 2002): whole fronts while they fit, the next one pruned, and after all
     * feasible designs the nearest others. A copy of a design falls to the next front.
     */
    public static <T extends Evaluated> List<T> survivors(List<T> designs, int count) {
        List<T> sorted = new ArrayList<>(designs);
        sorted.sort(Evaluated.BEST_FIRST);
        List<T> rest =
                sorted.stream().filter(design -> design.fitness().isFeasible()).toList();
        List<T> infeasible = sorted.subList(rest.size(), sorted.size());
        List<T> survivors = new ArrayList<>();
        while (survivors.size() < count && !rest.isEmpty()) {
            List<T> dominated = new ArrayList<>();
            survivors.addAll(FrontPruning.keep(firstFront(rest, dominated), count - survivors.size()));
            rest = dominated;
        }
        survivors.addAll(infeasible.subList(0, Math.min(infeasible.size(), count - survivors.size())));
        return survivors;
    }

    /** The first front of feasible designs that are sorted, so that none is covered by a later one. */
    public static <T extends Evaluated> List<T> firstFront(List<T> sorted, List<T> dominated) {
        List<T> front = new ArrayList<>();
        for (T design : sorted) {
            // With two objectives the newest individual has the least second one, and alone decides.
            int oldest = design.fitness().objectives().length == 2 ? Math.max(0, front.size() - 1) : 0;
            boolean covered = false;
            for (int index = front.size() - 1; index >= oldest && !covered; index--) {
                covered = weaklyDominates(front.get(index).fitness(), design.fitness());
            }
            (covered ? dominated : front).add(design);
        }
        return front;
    }

    /** The design nearest to the ideal point, with every objective scaled to its range on the front. */
    public static <T extends Evaluated> Optional<T> compromise(List<T> front) {
        double[][] scaled = scaled(front);
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < scaled.length; index++) {
            double distance = Vectors.dot(scaled[index], scaled[index]);
            if (distance < least) {
                least = distance;
                nearest = index;
            }
        }
        return nearest < 0 ? Optional.empty() : Optional.of(front.get(nearest));
    }

    /** Each design's objectives, from 0 at the least among them to 1 at the largest. */
    static double[][] scaled(List<? extends Evaluated> front) {
        int objectives = front.isEmpty() ? 0 : front.get(0).fitness().objectives().length;
        double[][] scaled = new double[front.size()][objectives];
        for (int objective = 0; objective < objectives; objective++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int index = 0; index < scaled.length; index++) {
                // Halved, so that the range cannot overflow.
                scaled[index][objective] = front.get(index).fitness().objectives()[objective] / 2;
                least = Math.min(least, scaled[index][objective]);
                most = Math.max(most, scaled[index][objective]);
            }
            for (double[] values : scaled) {
                values[objective] = most > least ? (values[objective] - least) / (most - least) : 0;
            }
        }
        return scaled;
    }
}
