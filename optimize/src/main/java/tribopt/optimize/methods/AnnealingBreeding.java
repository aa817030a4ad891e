package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;

/**
 * For cells with one objective: all children vary one parent, and survive as in simulated annealing. Limits are priced
 * and not absolute, since a layout on two limits can only change by crossing one for a while.
 *
 * <p>A population is the parent, the best so far, the last parent, and then the other children that passed, whose moves
 * are tried again on the new parent. Copies of the last parent fill it up.
 */
final class AnnealingBreeding extends Breeding {
    static final int POPULATION = 12;

    private static final int PARENT = 0;
    private static final int BEST = 1;
    private static final int LAST_PARENT = 2;
    private static final int FIRST_PASSED = 3;

    /** Temperatures, as shares of the median change that a move makes to the objective. */
    private static final double HOTTEST = 0.5;

    private static final double COLDEST = 0.02;
    private static final double OTHER_VARIABLE_CHANCE = 0.15;
    private static final double PRICE_RATE = 0.02;
    /** Prices settle where the parent misses each limit that matters for this share of the time. */
    private static final double OUTSIDE = 0.3;

    private final Variation variation;
    private final int[] grids;
    private final CellMoves[] moves;
    /** The share of the cooling that is left at the start; less than 1 on a return to a good layout. */
    private double heat;

    private double temperature;
    private double typicalChange;
    /** For each limit, the logarithm of the price of its excess in typical changes. */
    private double[] logPrices = new double[0];

    AnnealingBreeding(Region region, double heat) {
        super(region);
        this.heat = heat;
        variation = new Variation(region);
        grids = region.free(Dimension.Cells.class);
        moves = Arrays.stream(grids)
                .mapToObj(grid -> new CellMoves(region.space(), grid))
                .toArray(CellMoves[]::new);
    }

    @Override
    void advance(double progress) {
        temperature = COLDEST * Math.pow(HOTTEST / COLDEST, heat * (1 - progress));
    }

    @Override
    double[][] children(List<Member> parents, RandomGenerator random) {
        boolean founding = typicalChange == 0;
        double[] parent = parent(parents).point();
        double[] before = parents.get(LAST_PARENT).point();
        double[][] children = new double[parents.size()][];
        for (int index = 0; index < children.length; index++) {
            double[] other = parents.get(index).point();
            int grid = random.nextInt(grids.length);
            double[] child = parent.clone();
            if (founding) {
                moves[grid].cross(child, other, random);
            } else if (index >= FIRST_PASSED && !Arrays.equals(other, before)) {
                moves[grid].repeat(child, before, other);
            }
            if (Arrays.equals(child, parent)) {
                child = vary(child, grid, random);
            }
            children[index] = child;
        }
        return children;
    }

    @Override
    List<Member> survivors(List<Member> parents, List<Member> children, RandomGenerator random) {
        Member parent = parent(parents);
        calibrate(parent.rating(), children);
        List<Member> passed = new ArrayList<>();
        for (Member child : children) {
            double rise = rise(parent.rating(), child.rating());
            if (rise <= -temperature * Math.log(1 - random.nextDouble())
                    && !Arrays.equals(child.point(), parent.point())) {
                passed.add(child);
            }
        }
        List<Member> next = new ArrayList<>(Collections.nCopies(parents.size(), parent));
        next.set(
                BEST, Collections.min(parents, Rated.BEST_FIRST).orBetter(Collections.min(children, Rated.BEST_FIRST)));
        for (int index = 0; index < Math.min(passed.size(), parents.size() / 2); index++) {
            next.set(index == 0 ? PARENT : FIRST_PASSED + index - 1, passed.get(index));
        }
        return next;
    }

    @Override
    boolean hasConverged(List<Member> population) {
        return false;
    }

    @Override
    void write(StateWriter out) {
        out.putDouble(heat).putDouble(typicalChange).putDoubles(logPrices);
    }

    @Override
    void read(StateReader in) {
        heat = in.getDouble();
        typicalChange = in.getDouble();
        logPrices = in.getDoubles();
    }

    private Member parent(List<Member> parents) {
        return typicalChange == 0 ? Collections.min(parents, Rated.BEST_FIRST) : parents.get(PARENT);
    }

    private double[] vary(double[] point, int grid, RandomGenerator random) {
        boolean hasCells = region.space().isActive(point, grids[grid]);
        boolean hasOthers = region.free().length > grids.length;
        double[] child = point;
        boolean nudges = !hasCells || (hasOthers && random.nextDouble() < OTHER_VARIABLE_CHANCE);
        if (hasCells && (!nudges || random.nextBoolean())) {
            moves[grid].mutate(child, random);
        }
        if (nudges) {
            child = variation.nudgeBesideCells(child, Math.pow(10, random.nextDouble(-2.7, -1)), random);
        }
        return child;
    }

    /** Follows the size of changes, and raises the price of each limit while the parent misses it. */
    private void calibrate(Rating parent, List<Member> children) {
        if (!parent.hasValues()) {
            return;
        }
        double[] changes = children.stream()
                .filter(child -> child.rating().hasValues())
                .mapToDouble(child -> Math.abs(child.rating().objective() - parent.objective()))
                .filter(change -> change > 0 && Double.isFinite(change))
                .sorted()
                .toArray();
        if (changes.length > 0) {
            double median = changes[changes.length / 2];
            typicalChange += typicalChange == 0 ? median : 0.02 * (median - typicalChange);
        }
        if (logPrices.length == 0) {
            logPrices = new double[parent.limits().length];
            Arrays.fill(logPrices, Math.log(30));
        }
        for (int limit = 0; limit < logPrices.length; limit++) {
            double push = parent.limits()[limit] > 0 ? 1 - OUTSIDE : -OUTSIDE;
            logPrices[limit] = Vectors.clamp(logPrices[limit] + PRICE_RATE * push, 0, 20);
        }
    }

    /** How much worse the child is, in typical changes. */
    private double rise(Rating parent, Rating child) {
        if (!parent.hasValues() || !child.hasValues() || typicalChange == 0) {
            return parent.beats(child) ? Double.POSITIVE_INFINITY : 0;
        }
        double rise = (child.objective() - parent.objective()) / typicalChange;
        for (int limit = 0; limit < logPrices.length; limit++) {
            double growth = Math.max(0, child.limits()[limit]) - Math.max(0, parent.limits()[limit]);
            // Only a yield can be NaN here, where the limits that are missed take its place.
            rise += Double.isNaN(growth) ? 0 : Math.exp(logPrices[limit]) * growth;
        }
        return rise;
    }
}
