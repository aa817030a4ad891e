package tribopt.optimize.methods.internal.local;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import tribopt.optimize.Dimension;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.Algorithm;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Ranks;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * Active CMA-ES with an augmented Lagrangian, a generation a step. It varies the real variables of a start, and the whole
 * ones that have many values. Commons Math's cannot evaluate a generation at once, rank by limits or be saved.
 */
public final class CmaEs implements Algorithm {
    /** Within this share of a range from its ends, coordinates are bent so that the ends are smooth minima. */
    private static final double MARGIN = 0.05;
    /** A share this near an end is the end. */
    private static final double SNAP = 1e-9;
    /** It gives up when the incumbent is ahead by this many times the range of recent generations. */
    private static final double HOPELESS = 100;

    private final Subspace subspace;
    private final Resolution resolution;
    private final Optional<Individual> incumbent;
    private final int[] variables;
    private final SearchDistribution distribution;
    private final AdaptiveLagrangian lagrangian;
    private final double[][] points;
    private final double[] merits;
    private final int[] order;
    /** Of its own samples; the start until there are any. */
    private Individual best;
    /** The last generation's first by merit, which may lie just outside the limits. */
    private Individual latest;
    /** The range of merits in a generation, with older ones fading. */
    private double recentRange;
    /** The lowest running mean of the generations' median merit, and that mean now. */
    private double lowestLevel = Double.POSITIVE_INFINITY;

    private double level = Double.POSITIVE_INFINITY;
    private int stalledGenerations;

    /** Starts with a standard deviation of {@code stepSize} times each range. */
    public CmaEs(
            Subspace subspace,
            Resolution resolution,
            Individual start,
            Optional<Individual> incumbent,
            double stepSize,
            int population) {
        this.subspace = subspace;
        this.resolution = resolution;
        this.incumbent = incumbent;
        best = start;
        latest = start;
        variables = IntStream.concat(
                        Arrays.stream(subspace.active(Dimension.Real.class, start.point())),
                        Arrays.stream(subspace.active(Dimension.Whole.class, start.point()))
                                .filter(index -> !subspace.hasFewValues(index)))
                .toArray();
        double[] mean = Arrays.stream(variables)
                .mapToDouble(index -> coordinateOf(subspace.share(start.point(), index)))
                .toArray();
        distribution = new SearchDistribution(mean, stepSize, population);
        lagrangian = new AdaptiveLagrangian(variables.length, start.fitness().limits().length);
        points = new double[population][];
        merits = new double[population];
        order = new int[population];
    }

    public static int usualPopulation(int variables) {
        return 4 + (int) (3 * Math.log(Math.max(2, variables)));
    }

    public static CmaEs read(StateReader in, Subspace subspace, Resolution resolution) {
        CmaEs strategy =
                new CmaEs(subspace, resolution, Individual.read(in), in.getOptional(Individual::read), 0, in.getInt());
        strategy.latest = Individual.read(in);
        strategy.recentRange = in.getDouble();
        strategy.lowestLevel = in.getDouble();
        strategy.level = in.getDouble();
        strategy.stalledGenerations = in.getInt();
        strategy.distribution.read(in);
        strategy.lagrangian.read(in);
        return strategy;
    }

    @Override
    public void write(StateWriter out) {
        best.write(out);
        latest.write(out.putOptional(incumbent, Individual::write).putInt(points.length));
        out.putDouble(recentRange).putDouble(lowestLevel).putDouble(level).putInt(stalledGenerations);
        distribution.write(out);
        lagrangian.write(out);
    }

    @Override
    public boolean step(FitnessFunction function, RandomGenerator random, double progress) {
        if (variables.length == 0 || !distribution.sample(random)) {
            return false;
        }
        for (int child = 0; child < points.length; child++) {
            points[child] = best.point().clone();
            for (int axis = 0; axis < variables.length; axis++) {
                subspace.place(points[child], variables[axis], shareAt(distribution.coordinate(child, axis)));
            }
        }
        Fitness[] fitnesses = function.evaluate(points);
        lagrangian.adapt(fitnesses);
        stalledGenerations++;
        for (int child = 0; child < points.length; child++) {
            merits[child] = lagrangian.merit(fitnesses[child]);
            if (fitnesses[child].beats(best.fitness()) || (child == 0 && distribution.generations() == 0)) {
                best = new Individual(points[child], fitnesses[child]);
                stalledGenerations = 0;
            }
        }
        Ranks.sort(
                order,
                order.length,
                (first, second) -> merits[first] != merits[second]
                        ? Double.compare(merits[first], merits[second])
                        : fitnesses[first].compareTo(fitnesses[second]));
        latest = new Individual(points[order[0]], fitnesses[order[0]]);
        distribution.adapt(order);
        return isProgressing();
    }

    @Override
    public List<Individual> individuals() {
        return List.of(best, latest);
    }

    /** With limits, the population closes in on them from both sides, and the polish restores feasibility. */
    @Override
    public Individual polishStart() {
        boolean isLower = latest.fitness().hasValues()
                && best.fitness().isFeasible()
                && latest.fitness().objective() < best.fitness().objective();
        return isLower ? latest : best;
    }

    private boolean isProgressing() {
        double least = merits[order[0]];
        double median = merits[order[order.length / 2]];
        double memory = 3 + 2.0 * variables.length / Math.sqrt(order.length);
        boolean goesOn = distribution.spread() > resolution.leastStep;
        if (Double.isFinite(median)) {
            recentRange = Math.max(median - least, recentRange * (1 - 1 / memory));
            level = Double.isFinite(level) ? level + (median - level) / memory : median;
            stalledGenerations = level < lowestLevel ? 0 : stalledGenerations;
            lowestLevel = Math.min(lowestLevel, level);
            double behind = incumbent
                    .filter(known -> known.fitness().isFeasible())
                    .map(known -> least - known.fitness().objective())
                    .orElse(0.0);
            double pace = Math.max(recentRange, level - median);
            goesOn &= distribution.generations() < memory
                    || (recentRange > 100 * resolution.leastGain * Math.abs(least) && behind < HOPELESS * pace);
        }
        return goesOn && stalledGenerations < 30 + 30.0 * variables.length / order.length;
    }

    /** Maps any coordinate into 0 to 1: mirrored beyond the margins, quadratic within them, and otherwise as it is. */
    private static double shareAt(double coordinate) {
        double period = 2 + 4 * MARGIN;
        double folded = Math.abs(coordinate + MARGIN - period * Math.rint((coordinate + MARGIN) / period));
        double fromEnd = Math.min(folded, period / 2 - folded);
        double share = fromEnd < 2 * MARGIN ? fromEnd * fromEnd / (4 * MARGIN) : fromEnd - MARGIN;
        share = share < SNAP ? 0 : share;
        return folded > period / 4 ? 1 - share : share;
    }

    private static double coordinateOf(double share) {
        double fromEnd = Math.min(share, 1 - share);
        double coordinate = fromEnd < MARGIN ? Math.sqrt(4 * MARGIN * fromEnd) - MARGIN : fromEnd;
        return share > 0.5 ? 1 - coordinate : coordinate;
    }
}
