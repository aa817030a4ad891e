package tribopt.optimize.methods.internal.evolution;

import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;
import tribopt.optimize.Space;
import tribopt.optimize.methods.internal.space.Subspace;

/** Ways to make a new point from old ones, for every kind of variable. */
public final class Variation {
    /** How often a whole number or a choice jumps by itself, so that a value which has died out can return. */
    private static final double JUMP_CHANCE = 0.03;
    /** How often a step beyond a range lands on its end, where optima often are, and not half way there. */
    private static final double END_CHANCE = 0.2;
    /** The distribution index of simulated binary crossover and polynomial mutation (Deb and Agrawal 1995). */
    private static final double DISTRIBUTION_INDEX = 15;

    private final Subspace subspace;
    private final Space space;
    private final int[] free;
    private final boolean hasReals;

    public Variation(Subspace subspace) {
        this.subspace = subspace;
        space = subspace.space();
        free = subspace.free();
        hasReals = subspace.free(Dimension.Real.class).length > 0;
    }

    /**
     * Differential evolution: parent + weight · (guide − parent + plus − minus), in each variable with the chance
     * {@code crossoverRate} and in at least one.
     */
    double[] differential(double[][] relatives, double weight, double crossoverRate, RandomGenerator random) {
        double[] parent = relatives[0];
        double[] child = parent.clone();
        int forced = random.nextInt(Math.max(1, free.length));
        for (int place = 0; place < free.length; place++) {
            int index = free[place];
            if (inherits(child, parent, relatives[1], index, random)
                    && !isSettled(relatives, index)
                    && (place == forced || random.nextDouble() < crossoverRate)) {
                double pull = space.isActive(relatives[1], index) ? relatives[1][index] - parent[index] : 0;
                boolean paired = space.isActive(relatives[2], index) && space.isActive(relatives[3], index);
                double spread = paired ? relatives[2][index] - relatives[3][index] : 0.1 * random.nextGaussian();
                move(child, index, weight * (pull + spread), relatives[1 + random.nextInt(2)], random);
            }
        }
        return child;
    }

    /** Simulated binary crossover in half of the variables, and polynomial mutation in about one. */
    double[] simulatedBinary(double[] parent, double[] mate, RandomGenerator random) {
        double[] child = parent.clone();
        for (int index : free) {
            if (!inherits(child, parent, mate, index, random)) {
                continue;
            }
            if (random.nextBoolean() && space.isActive(mate, index)) {
                double share = random.nextDouble();
                double stretch = Math.pow(share < 0.5 ? 2 * share : 0.5 / (1 - share), 1 / (DISTRIBUTION_INDEX + 1));
                double half = (mate[index] - parent[index]) / 2;
                move(child, index, half + (random.nextBoolean() ? stretch : -stretch) * half, mate, random);
            }
            if (random.nextInt(Math.max(2, free.length)) == 0) {
                double reach = 1 - Math.pow(random.nextDouble(), 1 / (DISTRIBUTION_INDEX + 1));
                move(child, index, (random.nextBoolean() ? reach : -reach) * range(index), child, random);
            }
        }
        return child;
    }

    /** A normal step of {@code size} times the range in each variable with the given chance, and in at least one. */
    public double[] perturb(double[] parent, double size, double chance, RandomGenerator random) {
        double[] child = parent.clone();
        int forced = random.nextInt(Math.max(1, free.length));
        for (int place = 0; place < free.length; place++) {
            int index = free[place];
            if (inherits(child, parent, parent, index, random) && (place == forced || random.nextDouble() < chance)) {
                move(child, index, stride(index, size, random), child, random);
            }
        }
        return subspace.canonical(child);
    }

    /** The same for one variable that is not cells, of which there must be one. */
    double[] perturbBesideCells(double[] parent, double size, RandomGenerator random) {
        int index = free[random.nextInt(free.length)];
        while (space.dimension(index) instanceof Dimension.Cells) {
            index = free[random.nextInt(free.length)];
        }
        double[] child = parent.clone();
        move(child, index, stride(index, size, random), child, random);
        for (int dependent : free) {
            inherits(child, parent, parent, dependent, random);
        }
        return subspace.canonical(child);
    }

    /**
     * An option or a small count that all relatives share stays. Otherwise one that is quick to look good would take
     * over before the real variables had been fitted to this one.
     */
    private boolean isSettled(double[][] relatives, int index) {
        Dimension dimension = space.dimension(index);
        boolean settled = dimension instanceof Dimension.Choice || (hasReals && subspace.hasFewValues(index));
        for (int relative = 1; relative < relatives.length && settled; relative++) {
            settled = relatives[relative][index] == relatives[0][index];
        }
        return settled;
    }

    /** A whole number needs a stride of some size to change at all. */
    private double stride(int index, double size, RandomGenerator random) {
        return (isReal(index) ? size : Math.max(0.3, size * range(index))) * random.nextGaussian();
    }

    /** False for a variable that the child lacks, or that its parent lacks and that is therefore set anew here. */
    private boolean inherits(double[] child, double[] parent, double[] donor, int index, RandomGenerator random) {
        if (!space.isActive(child, index)) {
            return false;
        } else if (space.isActive(parent, index)) {
            return true;
        }
        subspace.place(child, index, random.nextDouble());
        if (space.isActive(donor, index) && random.nextBoolean()) {
            child[index] = donor[index];
        }
        return false;
    }

    /** Choices and cells have no distances, so they take after {@code donor} instead. */
    private void move(double[] child, int index, double distance, double[] donor, RandomGenerator random) {
        Dimension dimension = space.dimension(index);
        if (dimension instanceof Dimension.Real) {
            child[index] = bounded(child[index], child[index] + distance, 1, random);
        } else if (dimension instanceof Dimension.Whole whole) {
            double jump = random.nextDouble() < JUMP_CHANCE ? (random.nextBoolean() ? 1 : -1) : 0;
            double target = bounded(child[index], child[index] + distance + jump, whole.count() - 1, random);
            child[index] = Math.min(whole.count() - 1, Math.floor(target + random.nextDouble()));
        } else if (dimension instanceof Dimension.Choice choice) {
            boolean jumps = donor == child || !space.isActive(donor, index) || random.nextDouble() < 3 * JUMP_CHANCE;
            child[index] = jumps ? random.nextInt(choice.count()) : donor[index];
        } else if (donor != child && space.isActive(donor, index) && random.nextBoolean()) {
            new CellMoves(space, index).cross(child, donor, random);
        } else {
            new CellMoves(space, index).mutate(child, random);
        }
    }

    private static double bounded(double from, double to, double most, RandomGenerator random) {
        if (to >= 0 && to <= most) {
            return to;
        }
        double end = to < 0 ? 0 : most;
        return random.nextDouble() < END_CHANCE ? end : (from + end) / 2;
    }

    private boolean isReal(int index) {
        return space.dimension(index) instanceof Dimension.Real;
    }

    private double range(int index) {
        return isReal(index) ? 1 : Subspace.count(space.dimension(index)) - 1;
    }
}
