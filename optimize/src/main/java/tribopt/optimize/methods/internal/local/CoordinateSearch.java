package tribopt.optimize.methods.internal.local;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.Algorithm;
import tribopt.optimize.methods.internal.evaluation.BestTracker;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.RealBox;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * Searches the whole range of one real variable after another, a variable a step, by Brent-STEP (Baudiš and Pošík 2015).
 * Where variables act independently, that finds the best of many local optima at a cost linear in their number.
 */
public final class CoordinateSearch implements Algorithm {
    private static final int FIRST_GRID = 8;
    private static final int PROBED_PAIRS = 3;
    /** Two variables interact when their joint effect differs from the sum of their own by this share. */
    private static final double INTERACTION = 0.02;

    private static final double NARROWEST = 1e-5;
    /** As a share of the spread of the objective along a line. */
    private static final double WORTH_A_TRIAL = 1e-4;

    private final Subspace subspace;
    private final double[] places;
    private final double[] values;
    private Individual best;
    /** Whether it is still to be seen that most variables do not interact. */
    private boolean mustProbe;

    private int axis;
    private int linesInVain;
    private int linesGained;

    public CoordinateSearch(Subspace subspace, Individual start, int trialsALine, int firstAxis, boolean mustProbe) {
        this.subspace = subspace;
        this.mustProbe = mustProbe;
        places = new double[Math.max(FIRST_GRID + 2, trialsALine)];
        values = new double[places.length];
        best = start;
        axis = firstAxis;
    }

    public static CoordinateSearch read(StateReader in, Subspace subspace) {
        CoordinateSearch search =
                new CoordinateSearch(subspace, Individual.read(in), in.getInt(), in.getInt(), in.getFlag());
        search.linesInVain = in.getInt();
        search.linesGained = in.getInt();
        return search;
    }

    @Override
    public void write(StateWriter out) {
        best.write(out);
        out.putInt(places.length)
                .putInt(axis)
                .putFlag(mustProbe)
                .putInt(linesInVain)
                .putInt(linesGained);
    }

    @Override
    public boolean step(FitnessFunction function, RandomGenerator random, double progress) {
        RealBox box = new RealBox(subspace, best.point());
        if (box.size() == 0 || !best.fitness().isFeasible()) {
            return false;
        } else if (mustProbe) {
            boolean isSeparable = box.size() == 1 || probe(function, box, random);
            mustProbe = false;
            return isSeparable;
        }
        BestTracker tracker = new BestTracker(function, best, 0);
        double threshold = searchLine(tracker, box, axis % box.size(), random);
        boolean gained = tracker.best().fitness().objective() < best.fitness().objective() - threshold;
        best = tracker.best();
        axis = axis % box.size() + 1;
        linesInVain = gained ? 0 : linesInVain + 1;
        linesGained += gained ? 1 : 0;
        return linesInVain < Math.min(box.size(), 3 + linesGained);
    }

    @Override
    public List<Individual> individuals() {
        return List.of(best);
    }

    private boolean probe(FitnessFunction function, RealBox box, RandomGenerator random) {
        double[] at = box.coordinates(best.point());
        double[][] points = new double[3 * PROBED_PAIRS][];
        for (int pair = 0; pair < PROBED_PAIRS; pair++) {
            int first = random.nextInt(at.length);
            int second = (first + 1 + random.nextInt(at.length - 1)) % at.length;
            double[] moved = at.clone();
            moved[first] = random.nextDouble();
            double other = random.nextDouble();
            points[3 * pair] = box.point(moved);
            points[3 * pair + 1] = box.point(at, second, other);
            points[3 * pair + 2] = box.point(moved, second, other);
        }
        Fitness[] fitnesses = function.evaluate(points);
        int independent = 0;
        for (int pair = 0; pair < PROBED_PAIRS; pair++) {
            double first = fitnesses[3 * pair].objective() - best.fitness().objective();
            double second = fitnesses[3 * pair + 1].objective() - best.fitness().objective();
            double both = fitnesses[3 * pair + 2].objective() - best.fitness().objective();
            independent +=
                    Math.abs(both - first - second) < INTERACTION * Math.min(Math.abs(first), Math.abs(second)) ? 1 : 0;
        }
        return 2 * independent > PROBED_PAIRS;
    }

    /** Returns the least gain that counts as one. */
    private double searchLine(BestTracker tracker, RealBox box, int along, RandomGenerator random) {
        double[] at = box.coordinates(best.point());
        double offset = random.nextDouble(0.1, 0.9);
        double[] grid = new double[FIRST_GRID];
        Arrays.setAll(grid, index -> Vectors.clamp((index - 1 + offset) / (FIRST_GRID - 2), 0, 1));
        double[][] points = new double[FIRST_GRID][];
        Arrays.setAll(points, index -> box.point(at, along, grid[index]));
        Fitness[] fitnesses = tracker.evaluate(points);
        double own = best.fitness().objective();
        double[] rises = new double[FIRST_GRID];
        Arrays.setAll(rises, index -> fitnesses[index].hasValues() ? Math.abs(fitnesses[index].objective() - own) : 0);
        Arrays.sort(rises);
        double spread = rises[FIRST_GRID / 2] > 0 ? rises[FIRST_GRID / 2] : rises[FIRST_GRID - 1];
        int count = insert(0, at[along], own);
        for (int index = 0; index < FIRST_GRID; index++) {
            count = insert(
                    count, grid[index], fitnesses[index].isFeasible() ? fitnesses[index].objective() : own + spread);
        }
        for (int trial = FIRST_GRID + 1; trial < places.length && spread > 0; trial++) {
            double target = tracker.best().fitness().objective() - WORTH_A_TRIAL * spread;
            double vertex = trial % 4 == 0 ? Double.NaN : lowestVertex(count, target);
            double place = Double.isNaN(vertex) ? easiestMiddle(count, target - 0.01 * spread) : vertex;
            Fitness fitness = tracker.individual(box.point(at, along, place)).fitness();
            count = insert(count, place, fitness.isFeasible() ? fitness.objective() : own + spread);
        }
        return WORTH_A_TRIAL * spread;
    }

    /** Of the parabolas through three neighbours that bracket a minimum, where the lowest goes below the target. */
    private double lowestVertex(int count, double target) {
        double lowest = target;
        double place = Double.NaN;
        for (int middle = 1; middle < count - 1; middle++) {
            double before = places[middle] - places[middle - 1];
            double after = places[middle + 1] - places[middle];
            double down = (values[middle] - values[middle - 1]) / before;
            double up = (values[middle + 1] - values[middle]) / after;
            double curvature = (up - down) / (before + after);
            double shift = -(down + curvature * before) / (2 * curvature);
            if (down < 0
                    && up > 0
                    && Math.abs(shift) > NARROWEST
                    && values[middle] - curvature * shift * shift < lowest) {
                lowest = values[middle] - curvature * shift * shift;
                place = places[middle] + shift;
            }
        }
        return place;
    }

    /** The middle of the interval in which the flattest parabola would reach the target. */
    private double easiestMiddle(int count, double target) {
        double easiest = Double.POSITIVE_INFINITY;
        double place = 0.5;
        for (int right = 1; right < count; right++) {
            double difficulty = (Math.sqrt(values[right - 1] - target) + Math.sqrt(values[right] - target))
                    / (places[right] - places[right - 1]);
            if (difficulty < easiest) {
                easiest = difficulty;
                place = (places[right - 1] + places[right]) / 2;
            }
        }
        return place;
    }

    /** Keeps the places sorted and distinct, and returns their new count. */
    private int insert(int count, double place, double value) {
        int index = -Arrays.binarySearch(places, 0, count, place) - 1;
        if (index < 0) {
            return count;
        }
        System.arraycopy(places, index, places, index + 1, count - index);
        System.arraycopy(values, index, values, index + 1, count - index);
        places[index] = place;
        values[index] = value;
        return count + 1;
    }
}
