package tribopt.optimize.methods.internal.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.ranking.Evaluated;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * For cells with one objective: all children vary one parent, and the best of those that pass simulated annealing's
 * test succeeds it. Limits are penalized and not absolute, since a layout on two limits can only change by crossing one
 * for a while. After the first generation, which is crossed, a population is the best design so far and copies of the parent.
 */
public final class SimulatedAnnealing extends GeneticOperators {
    public static final int POPULATION = 12;

    private static final int PARENT = 0;
    private static final int BEST = 1;
    /** Temperatures, as shares of the median change that a move makes to the objective. */
    private static final double HOTTEST = 1;

    private static final double COOLEST = 0.05;
    /** The last share of the run, in which the temperature falls on to zero. */
    private static final double QUENCH = 0.2;

    private static final double OTHER_VARIABLE_CHANCE = 0.15;

    private final Variation variation;
    private final int[] grids;
    private final CellMoves[] moves;
    private final AugmentedLagrangian lagrangian = new AugmentedLagrangian();
    /** The share of the cooling that is left at the start; less than 1 on a return to a good layout. */
    private double heat;

    private double temperature;

    public SimulatedAnnealing(Subspace subspace, double heat) {
        super(subspace);
        this.heat = heat;
        variation = new Variation(subspace);
        grids = subspace.free(Dimension.Cells.class);
        moves = Arrays.stream(grids)
                .mapToObj(grid -> new CellMoves(subspace.space(), grid))
                .toArray(CellMoves[]::new);
    }

    @Override
    void advance(double progress) {
        double left = 1 - progress;
        temperature = COOLEST * Math.pow(HOTTEST / COOLEST, heat * left) * Math.min(1, left / QUENCH);
    }

    @Override
    double[][] children(List<Individual> parents, RandomGenerator random) {
        boolean isFirstGeneration = !lagrangian.isCalibrated();
        double[] parent = parent(parents).point();
        double[][] children = new double[parents.size()][];
        for (int index = 0; index < children.length; index++) {
            int grid = random.nextInt(grids.length);
            double[] child = parent.clone();
            if (isFirstGeneration) {
                moves[grid].cross(child, parents.get(index).point(), random);
            }
            children[index] = Arrays.equals(child, parent) ? vary(child, grid, random) : child;
        }
        return children;
    }

    @Override
    public List<Individual> survivors(List<Individual> parents, List<Individual> children, RandomGenerator random) {
        Individual parent = parent(parents);
        lagrangian.calibrate(parent.fitness(), children, temperature);
        Individual successor = parent;
        double least = Double.POSITIVE_INFINITY;
        for (Individual child : children) {
            double rise = lagrangian.rise(parent.fitness(), child.fitness());
            if (rise < least
                    && rise <= -temperature * Math.log(1 - random.nextDouble())
                    && !Arrays.equals(child.point(), parent.point())) {
                successor = child;
                least = rise;
            }
        }
        List<Individual> next = new ArrayList<>(Collections.nCopies(parents.size(), successor));
        next.set(
                BEST,
                Collections.min(parents, Evaluated.BEST_FIRST)
                        .orBetter(Collections.min(children, Evaluated.BEST_FIRST)));
        return next;
    }

    @Override
    boolean hasConverged(List<Individual> population) {
        return false;
    }

    @Override
    public void write(StateWriter out) {
        lagrangian.write(out.putDouble(heat));
    }

    @Override
    public void read(StateReader in) {
        heat = in.getDouble();
        lagrangian.read(in);
    }

    private Individual parent(List<Individual> parents) {
        return lagrangian.isCalibrated() ? parents.get(PARENT) : Collections.min(parents, Evaluated.BEST_FIRST);
    }

    private double[] vary(double[] point, int grid, RandomGenerator random) {
        boolean hasCells = subspace.space().isActive(point, grids[grid]);
        boolean hasOthers = subspace.free().length > grids.length;
        double[] child = point;
        boolean perturbs = !hasCells || (hasOthers && random.nextDouble() < OTHER_VARIABLE_CHANCE);
        if (hasCells && (!perturbs || random.nextBoolean())) {
            moves[grid].mutate(child, random);
        }
        if (perturbs) {
            child = variation.perturbBesideCells(child, Math.pow(10, random.nextDouble(-2.7, -1)), random);
        }
        return child;
    }
}
