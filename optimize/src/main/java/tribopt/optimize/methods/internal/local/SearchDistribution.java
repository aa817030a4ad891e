package tribopt.optimize.methods.internal.local;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.numeric.Cholesky;
import tribopt.optimize.methods.internal.numeric.Vectors;

/** The normal distribution that {@link CmaEs} samples and adapts, in arrays that last as long as it does. */
final class SearchDistribution {
    /** Wider than this, the mirrored ends of the ranges would make one optimum look like many. */
    private static final double WIDEST = 0.4;

    final double[] mean;
    private final int size;
    private final CmaParameters rates;
    private final double[][] covariance;
    private final double[][] root;
    private final double[] stepPath;
    private final double[] shapePath;
    private final double[][] normals;
    private final double[][] steps;
    private double stepSize;
    private int generations;

    SearchDistribution(double[] mean, double stepSize, int population) {
        this.mean = mean;
        this.stepSize = stepSize;
        size = mean.length;
        rates = new CmaParameters(size, population);
        covariance = Vectors.identity(size);
        root = new double[size][size];
        stepPath = new double[size];
        shapePath = new double[size];
        normals = new double[population][size];
        steps = new double[population][size];
    }

    void read(StateReader in) {
        stepSize = in.getDouble();
        generations = in.getInt();
        arrays().forEach(in::getDoubles);
    }

    void write(StateWriter out) {
        out.putDouble(stepSize).putInt(generations);
        arrays().forEach(out::putDoubles);
    }

    /** Draws a generation. False where rounding has made the covariance singular. */
    boolean sample(RandomGenerator random) {
        if (!Cholesky.factor(covariance, root)) {
            return false;
        }
        for (int child = 0; child < normals.length; child++) {
            double[] normal = normals[child];
            for (int axis = 0; axis < size; axis++) {
                normal[axis] = random.nextGaussian();
            }
            orthogonalize(child);
            for (int axis = 0; axis < size; axis++) {
                steps[child][axis] = Vectors.dot(root[axis], normal);
            }
        }
        return true;
    }

    /** Orthogonal directions explore more evenly than independent ones (Wang, Emmerich and Bäck 2019). */
    private void orthogonalize(int child) {
        double[] normal = normals[child];
        double squared = Vectors.dot(normal, normal);
        for (int other = child - child % size; other < child; other++) {
            Vectors.addScaled(
                    normal,
                    -Vectors.dot(normal, normals[other]) / Vectors.dot(normals[other], normals[other]),
                    normals[other]);
        }
        Vectors.scale(normal, Math.sqrt(squared / Vectors.dot(normal, normal)));
    }

    double coordinate(int child, int axis) {
        return mean[axis] + stepSize * steps[child][axis];
    }

    int generations() {
        return generations;
    }

    /** The largest standard deviation of any variable. */
    double spread() {
        double variance = 0;
        for (int axis = 0; axis < size; axis++) {
            variance = Math.max(variance, covariance[axis][axis]);
        }
        return stepSize * Math.sqrt(variance);
    }

    /** Takes the last generation's children from best to worst. */
    void adapt(int[] order) {
        generations++;
        accumulate(stepPath, rates.stepRate, normals, order, 1);
        double stretch = Math.sqrt(Vectors.dot(stepPath, stepPath)) / rates.usualLength;
        // While the step size is far too small, the path would stretch the shape instead.
        double settled = Math.sqrt(1 - Math.pow(1 - rates.stepRate, 2.0 * generations));
        accumulate(shapePath, rates.pathRate, steps, order, stretch < (1.4 + 2.0 / (size + 1)) * settled ? 1 : 0);
        double kept = 1 - rates.rankOneRate;
        for (double weight : rates.weights) {
            kept -= rates.rankManyRate * weight;
        }
        for (double[] row : covariance) {
            Vectors.scale(row, kept);
        }
        addOuter(rates.rankOneRate, shapePath);
        for (int rank = 0; rank < order.length; rank++) {
            double weight = rates.weights[rank];
            if (weight > 0) {
                Vectors.addScaled(mean, stepSize * weight, steps[order[rank]]);
            } else {
                weight *= size / Vectors.dot(normals[order[rank]], normals[order[rank]]);
            }
            addOuter(rates.rankManyRate * weight, steps[order[rank]]);
        }
        stepSize *= Math.exp(Math.min(1, rates.stepRate / rates.damping * (stretch - 1)));
        stepSize *= Math.min(1, WIDEST / spread());
    }

    private void accumulate(double[] path, double rate, double[][] vectors, int[] order, double share) {
        Vectors.scale(path, 1 - rate);
        double factor = share * Math.sqrt(rate * (2 - rate) * rates.effectiveParents);
        for (int rank = 0; rank < rates.parents; rank++) {
            Vectors.addScaled(path, factor * rates.weights[rank], vectors[order[rank]]);
        }
    }

    /** Only the lower triangle is kept. */
    private void addOuter(double weight, double[] vector) {
        for (int axis = 0; axis < size; axis++) {
            double[] row = covariance[axis];
            double factor = weight * vector[axis];
            for (int other = 0; other <= axis; other++) {
                row[other] += factor * vector[other];
            }
        }
    }

    private Stream<double[]> arrays() {
        return Stream.concat(Stream.of(mean, stepPath, shapePath), Arrays.stream(covariance));
    }
}
