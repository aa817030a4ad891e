package tribopt.optimize.methods.internal.local;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import tribopt.optimize.Dimension;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.Algorithm;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * CMA-ES with the constants of Hansen's tutorial (2016), a generation a step, over the real and whole variables of a
 * start. Commons Math's cannot evaluate a generation at once, rank by limits or be saved, so it is written out here.
 *
 * <p>A coordinate u stands for the share sin²(πu/2) of a range, which has no bounds and is smooth at the ends.
 */
public final class CmaEs implements Algorithm {
    /** The polish that follows is quicker from here on. */
    private static final double LEAST_SPREAD = 1e-4;

    private final Subspace subspace;
    private final int[] variables;
    private final int size;
    private final double[] weights;
    private final double effective;
    private final double[] mean;
    private final double[][] covariance;
    private final double[] stepPath;
    private final double[] shapePath;
    private double stepSize;
    private Individual best;
    private int stalledGenerations;

    /** A generation has twice as many points as there are {@code parents}. */
    public CmaEs(Subspace subspace, Individual start, double stepSize, int parents) {
        this.subspace = subspace;
        this.stepSize = stepSize;
        best = start;
        variables = IntStream.concat(
                        Arrays.stream(subspace.active(Dimension.Real.class, start.point())),
                        Arrays.stream(subspace.active(Dimension.Whole.class, start.point())))
                .toArray();
        size = variables.length;
        double[] ranks = IntStream.rangeClosed(1, parents)
                .mapToDouble(rank -> Math.log((parents + 0.5) / rank))
                .toArray();
        weights = new double[parents];
        Vectors.addScaled(weights, 1 / Arrays.stream(ranks).sum(), ranks);
        effective = 1 / Vectors.dot(weights, weights);
        mean = Arrays.stream(variables)
                .mapToDouble(index -> 2 / Math.PI * Math.asin(Math.sqrt(subspace.share(start.point(), index))))
                .toArray();
        covariance = Vectors.identity(size);
        stepPath = new double[size];
        shapePath = new double[size];
    }

    public static int usualParents(int variables) {
        return (4 + (int) (3 * Math.log(Math.max(2, variables)))) / 2;
    }

    public static CmaEs read(StateReader in, Subspace subspace) {
        CmaEs strategy = new CmaEs(subspace, Individual.read(in), in.getDouble(), in.getInt());
        strategy.stalledGenerations = in.getInt();
        strategy.arrays().forEach(in::getDoubles);
        return strategy;
    }

    @Override
    public boolean step(FitnessFunction function, RandomGenerator random, double progress) {
        if (size == 0) {
            return false;
        }
        double[][] root;
        try {
            root = new CholeskyDecomposition(new Array2DRowRealMatrix(covariance), Double.POSITIVE_INFINITY, 0)
                    .getL()
                    .getData();
        } catch (NonPositiveDefiniteMatrixException collapsed) {
            return false;
        }
        double[][] normals = new double[2 * weights.length][size];
        double[][] steps = new double[normals.length][];
        double[][] points = new double[normals.length][];
        for (int child = 0; child < normals.length; child++) {
            Arrays.setAll(normals[child], axis -> random.nextGaussian());
            steps[child] = Vectors.times(root, normals[child]);
            points[child] = point(steps[child]);
        }
        Fitness[] fitnesses = function.evaluate(points);
        Integer[] order = IntStream.range(0, points.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparing(child -> fitnesses[child]));
        Individual leader = new Individual(points[order[0]], fitnesses[order[0]]);
        stalledGenerations = leader.beats(best) ? 0 : stalledGenerations + 1;
        best = best.orBetter(leader);
        adapt(order, normals, steps);
        double spread = stepSize
                * Math.sqrt(IntStream.range(0, size)
                        .mapToDouble(axis -> covariance[axis][axis])
                        .max()
                        .orElseThrow());
        return spread > LEAST_SPREAD && stalledGenerations < 30 + 15 * size / weights.length;
    }

    @Override
    public List<Individual> individuals() {
        return List.of(best);
    }

    @Override
    public void write(StateWriter out) {
        best.write(out);
        out.putDouble(stepSize).putInt(weights.length).putInt(stalledGenerations);
        arrays().forEach(out::putDoubles);
    }

    private List<double[]> arrays() {
        return Stream.concat(Stream.of(mean, stepPath, shapePath), Arrays.stream(covariance))
                .toList();
    }

    private double[] point(double[] step) {
        double[] point = best.point().clone();
        for (int axis = 0; axis < size; axis++) {
            double sine = Math.sin(Math.PI / 2 * (mean[axis] + stepSize * step[axis]));
            subspace.place(point, variables[axis], sine * sine);
        }
        return point;
    }

    private void adapt(Integer[] order, double[][] normals, double[][] steps) {
        double stepRate = (effective + 2) / (size + effective + 5);
        double damping = 1 + 2 * Math.max(0, Math.sqrt((effective - 1) / (size + 1)) - 1) + stepRate;
        double pathRate = (4 + effective / size) / (size + 4 + 2 * effective / size);
        double rankOne = 2 / ((size + 1.3) * (size + 1.3) + effective);
        double rankMany =
                Math.min(1 - rankOne, 2 * (effective - 2 + 1 / effective) / ((size + 2.0) * (size + 2) + effective));
        double[] meanNormal = new double[size];
        double[] meanStep = new double[size];
        for (int rank = 0; rank < weights.length; rank++) {
            Vectors.addScaled(meanNormal, weights[rank], normals[order[rank]]);
            Vectors.addScaled(meanStep, weights[rank], steps[order[rank]]);
        }
        Vectors.addScaled(mean, stepSize, meanStep);
        accumulate(stepPath, stepRate, meanNormal);
        double usualLength = Math.sqrt(size) * (1 - 1.0 / (4 * size) + 1.0 / (21.0 * size * size));
        double stretch = Math.sqrt(Vectors.dot(stepPath, stepPath)) / usualLength;
        // While the step size is far too small, the path would stretch the shape instead.
        accumulate(shapePath, pathRate, stretch < 1.4 + 2.0 / (size + 1) ? meanStep : new double[size]);
        for (int axis = 0; axis < size; axis++) {
            Vectors.addScaled(covariance[axis], -rankOne - rankMany, covariance[axis]);
            Vectors.addScaled(covariance[axis], rankOne * shapePath[axis], shapePath);
            for (int rank = 0; rank < weights.length; rank++) {
                double[] step = steps[order[rank]];
                Vectors.addScaled(covariance[axis], rankMany * weights[rank] * step[axis], step);
            }
        }
        stepSize = Math.min(1, stepSize * Math.exp(stepRate / damping * (stretch - 1)));
    }

    private void accumulate(double[] path, double learningRate, double[] step) {
        Vectors.addScaled(path, -learningRate, path);
        Vectors.addScaled(path, Math.sqrt(learningRate * (2 - learningRate) * effective), step);
    }
}
