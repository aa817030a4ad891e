package tribopt.optimize.methods.internal.islands;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.evolution.Variation;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.space.Grid;
import tribopt.optimize.methods.internal.space.Subspace;

/** The designs tried in a subspace that has few enough to list, so that none is tried twice and the search can end. */
final class VisitedSet {

    private static final int PERTURBATIONS = 12;

    private final Grid grid;
    private final Variation variation;
    private final BitSet tried;
    private final BitSet ofStep = new BitSet();

    VisitedSet(Subspace subspace, byte[] tried) {
        grid = new Grid(subspace);
        variation = new Variation(subspace);
        this.tried = BitSet.valueOf(tried);
    }

    /** A function for one step, which moves each point that was tried, in place, to a near one that was not. */
    FitnessFunction withoutRepeats(FitnessFunction function, RandomGenerator random) {
        return points -> {
            int fresh = 0;
            while (fresh < points.length && replaceIfVisited(points[fresh], random)) {
                fresh++;
            }
            Fitness[] fitnesses = Arrays.copyOf(function.evaluate(Arrays.copyOf(points, fresh)), points.length);

            Arrays.fill(fitnesses, fresh, points.length, Fitness.WORST);
            return fitnesses;
        };
    }

    void endStep() {
        tried.or(ofStep);
        ofStep.clear();
    }

    boolean isFull() {
        return tried.nextClearBit(0) >= grid.size();
    }

    byte[] toBytes() {
        return tried.toByteArray();
    }

    private boolean replaceIfVisited(double[] point, RandomGenerator random) {
        int number = (int) grid.number(point);
        for (int attempt = 1; attempt <= PERTURBATIONS && isTaken(number); attempt++) {
            number = (int) grid.number(variation.perturb(point, 0.02 * attempt, 0.3, random));
        }
        number = nextFree(number);
        number = number < grid.size() ? number : nextFree(0);
        if (number >= grid.size()) {
            return false;
        }
        ofStep.set(number);
        System.arraycopy(grid.point(number), 0, point, 0, point.length);
        return true;
    }

    private int nextFree(int from) {
        int number = from;
        while (isTaken(number)) {
            number = ofStep.nextClearBit(tried.nextClearBit(number));
        }
        return number;
    }

    private boolean isTaken(int number) {
        return tried.get(number) || ofStep.get(number);
    }
}
