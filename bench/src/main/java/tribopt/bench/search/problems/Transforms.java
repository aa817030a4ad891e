package tribopt.bench.search.problems;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** The changes of variables that the BBOB functions are built from. Each returns a new array. */
final class Transforms {
    private final int size;
    private final RealMatrix outer;
    private final RealMatrix inner;
    private final Map<Double, double[]> stretches = new ConcurrentHashMap<>();

    Transforms(int size, RandomGenerator random) {
        this.size = size;
        outer = rotation(random);
        inner = rotation(random);
    }

    /** The rotation R. */
    double[] outer(double[] x) {
        return outer.operate(x);
    }

    /** The rotation Q. */
    double[] inner(double[] x) {
        return inner.operate(x);
    }

    /** Λ: scales the axes by 1 up to the root of the condition. */
    double[] stretch(double condition, double[] x) {
        double[] factors = stretches.computeIfAbsent(condition, key -> {
            double[] powers = new double[size];
            Arrays.setAll(powers, axis -> Math.pow(condition, 0.5 * axis / (size - 1)));
            return powers;
        });
        double[] z = new double[size];
        Arrays.setAll(z, axis -> factors[axis] * x[axis]);
        return z;
    }

    /** T_asy: breaks the symmetry about zero. */
    double[] skew(double strength, double[] x) {
        double[] z = new double[size];
        Arrays.setAll(
                z,
                axis -> x[axis] > 0
                        ? Math.pow(x[axis], 1 + strength * axis / (size - 1) * Math.sqrt(x[axis]))
                        : x[axis]);
        return z;
    }

    /** T_osz: small, smooth irregularities at every scale. */
    static double oscillate(double x) {
        if (x == 0) {
            return 0;
        }
        double log = Math.log(Math.abs(x));
        return x * Math.exp(0.049 * (Math.sin((x > 0 ? 10 : 5.5) * log) + Math.sin((x > 0 ? 7.9 : 3.1) * log)));
    }

    static double[] oscillate(double[] x) {
        double[] z = new double[x.length];
        Arrays.setAll(z, axis -> oscillate(x[axis]));
        return z;
    }

    static int[] permutation(int count, RandomGenerator random) {
        int[] order = new int[count];
        for (int index = 0; index < count; index++) {
            int other = random.nextInt(index + 1);
            order[index] = order[other];
            order[other] = index;
        }
        return order;
    }

    private RealMatrix rotation(RandomGenerator random) {
        double[][] normals = new double[size][size];
        for (double[] row : normals) {
            Arrays.setAll(row, column -> random.nextGaussian());
        }
        return new QRDecomposition(new Array2DRowRealMatrix(normals)).getQ();
    }
}
