package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;

/**
 * For cells with one objective: all children vary one parent, and the best of those that pass simulated annealing's
 * test succeeds it. Limits are priced and not absolute, since a layout on two limits can only change by crossing one
 * for a while. After the founders, who are crossed, a population is the best design so far and copies of the parent.
 */
final class AnnealingBreeding extends Breeding {
    static final int POPULATION = 12;

    private static final int PARENT = 0;
    private static final int BEST = 1;
    /** Temperatures, as shares of the median change that a move makes to the objective. */
    private static final double HOTTEST = 1;

    private static final double COOLEST = 0.05;
    /** The last share of a colony's life, in which the temperature falls on to zero. */
    private static final double QUENCH = 0.2;

    private static final double OTHER_VARIABLE_CHANCE = 0.15;

    private final Variation variation;
    private final int[] grids;
    private final CellMoves[] moves;
    private final Tariff tariff = new Tariff();
    /** The share of the cooling that is left at the start; less than 1 on a return to a good layout. */
    private double heat;

    private double temperature;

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
        double left = 1 - progress;
        temperature = COOLEST * Math.pow(HOTTEST / COOLEST, heat * left) * Math.min(1, left / QUENCH);
    }

    @Override
    double[][] children(List<Member> parents, RandomGenerator random) {
        boolean founding = !tariff.isCalibrated();
        double[] parent = parent(parents).point();
        double[][] children = new double[parents.size()][];
        for (int index = 0; index < children.length; index++) {
            int grid = random.nextInt(grids.length);
            double[] child = parent.clone();
            if (founding) {
                moves[grid].cross(child, parents.get(index).point(), random);
            }
            children[index] = Arrays.equals(child, parent) ? vary(child, grid, random) : child;
        }
        return children;
    }

    @Override
    List<Member> survivors(List<Member> parents, List<Member> children, RandomGenerator random) {
        Member parent = parent(parents);
        tariff.calibrate(parent.rating(), children, temperature);
        Member heir = parent;
        double least = Double.POSITIVE_INFINITY;
        for (Member child : children) {
            double rise = tariff.rise(parent.rating(), child.rating());
            if (rise < least
                    && rise <= -temperature * Math.log(1 - random.nextDouble())
                    && !Arrays.equals(child.point(), parent.point())) {
                heir = child;
                least = rise;
            }
        }
        List<Member> next = new ArrayList<>(Collections.nCopies(parents.size(), heir));
        next.set(
                BEST, Collections.min(parents, Rated.BEST_FIRST).orBetter(Collections.min(children, Rated.BEST_FIRST)));
        return next;
    }

    @Override
    boolean hasConverged(List<Member> population) {
        return false;
    }

    @Override
    void write(StateWriter out) {
        tariff.write(out.putDouble(heat));
    }

    @Override
    void read(StateReader in) {
        heat = in.getDouble();
        tariff.read(in);
    }

    private Member parent(List<Member> parents) {
        return tariff.isCalibrated() ? parents.get(PARENT) : Collections.min(parents, Rated.BEST_FIRST);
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
}
