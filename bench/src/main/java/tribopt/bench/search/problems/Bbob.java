package tribopt.bench.search.problems;

import static tribopt.bench.search.problems.Formula.square;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** The 24 noiseless BBOB functions (Hansen, Finck, Ros and Auger 2009), on [−5, 5] in each variable. */
final class Bbob {
    static final List<String> NAMES = List.of(
            "sphere",
            "ellipsoid",
            "rastrigin",
            "bueche-rastrigin",
            "linear-slope",
            "attractive-sector",
            "step-ellipsoid",
            "rosenbrock",
            "rotated-rosenbrock",
            "rotated-ellipsoid",
            "discus",
            "bent-cigar",
            "sharp-ridge",
            "different-powers",
            "rotated-rastrigin",
            "weierstrass",
            "schaffer-10",
            "schaffer-1000",
            "griewank-rosenbrock",
            "schwefel",
            "gallagher-101",
            "gallagher-21",
            "katsuura",
            "lunacek");

    private final int size;
    private final SplittableRandom random;
    private final double[] shift;
    private final double[] signs;
    private final Transforms maps;

    private Bbob(int size, SplittableRandom random) {
        this.size = size;
        this.random = random;
        shift = random.doubles(size, -4, 4).toArray();
        signs = Arrays.stream(shift).map(value -> Math.copySign(1, value)).toArray();
        maps = new Transforms(size, random);
    }

    /** Function {@code number}, from 1 to 24, with a least value that is not zero. */
    static KnownOptimum instance(int number, int size, long seed) {
        Bbob suite = new Bbob(size, new SplittableRandom(100 * seed + number));
        double least = suite.random.nextDouble(-200, 200);
        ToDoubleFunction<double[]> function = suite.function(number);
        Formula formula = new Formula(Collections.nCopies(size, Formula.Range.real(-5, 5)), 1, x ->
                new double[] {least + function.applyAsDouble(x)});
        return new KnownOptimum(NAMES.get(number - 1), least, formula);
    }

    private ToDoubleFunction<double[]> function(int number) {
        return switch (number) {
            case 1 -> x -> weighted(shifted(x), 1);
            case 2 -> x -> weighted(Transforms.oscillate(shifted(x)), 1e6);
            case 3 -> x -> rastrigin(maps.stretch(10, maps.skew(0.2, Transforms.oscillate(shifted(x)))));
            case 4 -> this::buecheRastrigin;
            case 5 -> this::slope;
            case 6 -> this::sector;
            case 7 -> this::steps;
            case 8 -> x -> rosenbrock(shifted(x), 1);
            case 9 -> x -> rosenbrock(maps.outer(x), 0.5);
            case 10 -> x -> weighted(Transforms.oscillate(rotated(x)), 1e6);
            case 11 -> x -> oneAxis(Transforms.oscillate(rotated(x)), 1e6, 1);
            case 12 -> x -> oneAxis(maps.outer(maps.skew(0.5, rotated(x))), 1, 1e6);
            case 13 -> this::ridge;
            case 14 -> this::powers;
            case 15 ->
                x -> rastrigin(
                        maps.outer(maps.stretch(10, maps.inner(maps.skew(0.2, Transforms.oscillate(rotated(x)))))));
            case 16 -> this::weierstrass;
            case 17 -> x -> schaffer(x, 10);
            case 18 -> x -> schaffer(x, 1000);
            case 19 -> this::griewankRosenbrock;
            case 20 -> this::schwefel;
            case 21 -> gallagher(101, 1000, 5, 4);
            case 22 -> gallagher(21, 1e6, 4.9, 3.92);
            case 23 -> this::katsuura;
            default -> this::lunacek;
        };
    }

    private double[] shifted(double[] x) {
        double[] z = new double[size];
        Arrays.setAll(z, axis -> x[axis] - shift[axis]);
        return z;
    }

    private double[] rotated(double[] x) {
        return maps.outer(shifted(x));
    }

    /** A sum of squares whose weights rise evenly, in the logarithm, from 1 to {@code condition}. */
    private double weighted(double[] z, double condition) {
        return oneAxis(maps.stretch(condition, z), 1, 1);
    }

    private static double oneAxis(double[] z, double first, double others) {
        double sum = 0;
        for (int axis = 0; axis < z.length; axis++) {
            sum += (axis == 0 ? first : others) * square(z[axis]);
        }
        return sum;
    }

    static double rastrigin(double[] z) {
        return ripple(z) + oneAxis(z, 1, 1);
    }

    private static double ripple(double[] z) {
        double sum = 0;
        for (double value : z) {
            sum += 10 * (1 - Math.cos(2 * Math.PI * value));
        }
        return sum;
    }

    private double buecheRastrigin(double[] x) {
        double[] z = new double[size];
        Arrays.setAll(z, axis -> x[axis] - (axis % 2 == 0 ? Math.abs(shift[axis]) : shift[axis]));
        z = maps.stretch(10, Transforms.oscillate(z));
        for (int axis = 0; axis < size; axis += 2) {
            z[axis] *= z[axis] > 0 ? 10 : 1;
        }
        return rastrigin(z);
    }

    private double slope(double[] x) {
        double[] z = new double[size];
        Arrays.setAll(z, axis -> 5 - signs[axis] * x[axis]);
        return Arrays.stream(maps.stretch(100, z)).sum();
    }

    private double sector(double[] x) {
        double[] z = maps.inner(maps.stretch(10, rotated(x)));
        double sum = 0;
        for (int axis = 0; axis < size; axis++) {
            sum += square(z[axis] * shift[axis] > 0 ? 100 * z[axis] : z[axis]);
        }
        return Math.pow(Transforms.oscillate(sum), 0.9);
    }

    private double steps(double[] x) {
        double[] smooth = maps.stretch(10, rotated(x));
        double[] rounded = new double[size];
        Arrays.setAll(
                rounded,
                axis -> Math.abs(smooth[axis]) > 0.5
                        ? Math.floor(0.5 + smooth[axis])
                        : Math.floor(0.5 + 10 * smooth[axis]) / 10);
        return 0.1 * Math.max(Math.abs(smooth[0]) / 1e4, weighted(maps.inner(rounded), 100));
    }

    private double rosenbrock(double[] y, double offset) {
        return Arrays.stream(valleyTerms(y, offset)).sum();
    }

    private double[] valleyTerms(double[] y, double offset) {
        double scale = Math.max(1, Math.sqrt(size) / 8);
        double[] terms = new double[size - 1];
        for (int axis = 0; axis < terms.length; axis++) {
            double z = scale * y[axis] + offset;
            terms[axis] = 100 * square(z * z - scale * y[axis + 1] - offset) + square(z - 1);
        }
        return terms;
    }

    private double ridge(double[] x) {
        double[] z = maps.inner(maps.stretch(10, rotated(x)));
        return square(z[0]) + 100 * Math.sqrt(oneAxis(z, 0, 1));
    }

    private double powers(double[] x) {
        double[] z = rotated(x);
        double sum = 0;
        for (int axis = 0; axis < size; axis++) {
            sum += Math.pow(Math.abs(z[axis]), 2 + 4.0 * axis / (size - 1));
        }
        return Math.sqrt(sum);
    }

    private double weierstrass(double[] x) {
        double sum = 0;
        for (double z : maps.outer(maps.stretch(0.01, maps.inner(Transforms.oscillate(rotated(x)))))) {
            double frequency = 2 * Math.PI;
            for (int term = 0; term < 12; term++) {
                // Each cosine is −1 at the optimum.
                sum += (1 + Math.cos(frequency * (z + 0.5))) / (1 << term);
                frequency *= 3;
            }
        }
        return 10 * Math.pow(sum / size, 3);
    }

    private double schaffer(double[] x, double condition) {
        double[] z = maps.stretch(condition, maps.inner(maps.skew(0.5, rotated(x))));
        double sum = 0;
        for (int axis = 0; axis < size - 1; axis++) {
            double radius = Math.sqrt(square(z[axis]) + square(z[axis + 1]));
            sum += Math.sqrt(radius) * (1 + square(Math.sin(50 * Math.pow(radius, 0.2))));
        }
        return square(sum / (size - 1));
    }

    private double griewankRosenbrock(double[] x) {
        double sum = 0;
        for (double term : valleyTerms(maps.outer(x), 0.5)) {
            sum += term / 4000 - Math.cos(term) + 1;
        }
        return 10 * sum / (size - 1);
    }

    private double schwefel(double[] x) {
        double best = 4.2096874633;
        double[] coupled = new double[size];
        for (int axis = 0; axis < size; axis++) {
            coupled[axis] =
                    2 * signs[axis] * x[axis] - best + (axis > 0 ? (2 * signs[axis - 1] * x[axis - 1] - best) / 4 : 0);
        }
        double sum = 4.189828872724339;
        for (double offset : maps.stretch(10, coupled)) {
            double z = offset + best;
            sum += 100 * square(Math.max(0, Math.abs(z) - 5)) - z * Math.sin(Math.sqrt(Math.abs(100 * z))) / size;
        }
        return sum;
    }

    private ToDoubleFunction<double[]> gallagher(int peaks, double firstCondition, double reach, double firstReach) {
        double[][] centres = new double[peaks][];
        double[][] widths = new double[peaks][size];
        int[] ranks = Transforms.permutation(peaks - 1, random);
        for (int peak = 0; peak < peaks; peak++) {
            double bound = peak == 0 ? firstReach : reach;
            centres[peak] = maps.outer(random.doubles(size, -bound, bound).toArray());
            double condition = peak == 0 ? firstCondition : Math.pow(1000, 2.0 * ranks[peak - 1] / (peaks - 2));
            int[] order = Transforms.permutation(size, random);
            Arrays.setAll(widths[peak], axis -> Math.pow(condition, 0.5 * order[axis] / (size - 1) - 0.25));
        }
        return x -> {
            double[] z = maps.outer(x);
            double highest = 0;
            for (int peak = 0; peak < peaks; peak++) {
                double distance = 0;
                for (int axis = 0; axis < size; axis++) {
                    distance += widths[peak][axis] * square(z[axis] - centres[peak][axis]);
                }
                double height = peak == 0 ? 10 : 1.1 + 8.0 * (peak - 1) / (peaks - 2);
                highest = Math.max(highest, height * Math.exp(-distance / (2 * size)));
            }
            return square(Transforms.oscillate(10 - highest));
        };
    }

    private double katsuura(double[] x) {
        double[] z = maps.inner(maps.stretch(100, rotated(x)));
        double product = 1;
        for (int axis = 0; axis < size; axis++) {
            double sum = 0;
            for (int bit = 1; bit <= 32; bit++) {
                double scaled = z[axis] * (1L << bit);
                sum += Math.abs(scaled - Math.rint(scaled)) / (1L << bit);
            }
            product *= 1 + (axis + 1) * sum;
        }
        return 10.0 / square(size) * (Math.pow(product, 10 / Math.pow(size, 1.2)) - 1);
    }

    private double lunacek(double[] x) {
        double flatness = 1 - 1 / (2 * Math.sqrt(size + 20) - 8.2);
        double decoy = -Math.sqrt((2.5 * 2.5 - 1) / flatness);
        double[] z = new double[size];
        double other = size;
        for (int axis = 0; axis < size; axis++) {
            z[axis] = 2 * signs[axis] * x[axis] - 2.5;
            other += flatness * square(z[axis] + 2.5 - decoy);
        }
        return Math.min(oneAxis(z, 1, 1), other) + ripple(maps.inner(maps.stretch(100, maps.outer(z))));
    }

    /** The textbook Rastrigin function on [−5.12, 5.12], with a seeded optimum. */
    static KnownOptimum shiftedRastrigin(int size, long seed) {
        Bbob suite = new Bbob(size, new SplittableRandom(100 * seed));
        return new KnownOptimum(
                "shifted-rastrigin", 0, new Formula(Collections.nCopies(size, Formula.Range.real(-5.12, 5.12)), 1, x ->
                        new double[] {rastrigin(suite.shifted(x))}));
    }
}
