package tribopt.optimize.methods;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;

/** The designs tried in a region that has few enough to list, so that none is tried twice and the search can end. */
final class Ledger {

    private static final int DETOURS = 12;

    private final Grid grid;
    private final Variation variation;
    private final BitSet tried;
    private final BitSet ofStep = new BitSet();

    Ledger(Region region, byte[] tried) {
        grid = new Grid(region);
        variation = new Variation(region);
        this.tried = BitSet.valueOf(tried);
    }

    /** A rater for one step, which moves each point that was tried, in place, to a near one that was not. */
    Rater diverting(Rater rater, RandomGenerator random) {
        return points -> {
            int fresh = 0;
            while (fresh < points.length && divert(points[fresh], random)) {
                fresh++;
            }
            Rating[] ratings = Arrays.copyOf(rater.rate(Arrays.copyOf(points, fresh)), points.length);
            Rating unrated = new Rating(Rating.Tier.INVALID, Double.POSITIVE_INFINITY, new double[0], new double[0]);
            Arrays.fill(ratings, fresh, points.length, unrated);
            return ratings;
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

    private boolean divert(double[] point, RandomGenerator random) {
        int number = (int) grid.number(point);
        for (int detour = 1; detour <= DETOURS && isTaken(number); detour++) {
            number = (int) grid.number(variation.nudge(point, 0.02 * detour, 0.3, random));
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
