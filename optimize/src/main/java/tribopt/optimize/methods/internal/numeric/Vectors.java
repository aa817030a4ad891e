package tribopt.optimize.methods.internal.numeric;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += first[index] * second[index];
        }
        return sum;
    }

    public static double[] minus(double[] first, double[] second) {
        double[] difference = first.clone();
        addScaled(difference, -1, second);
        return difference;
    }

    /** The largest difference in any coordinate. */
    public static double reach(double[] first, double[] second) {
        double reach = 0;
        for (int index = 0; index < first.length; index++) {
            reach = Math.max(reach, Math.abs(first[index] - second[index]));
        }
        return reach;
    }

    /** The addend may be the shorter. */
    public static void addScaled(double[] target, double factor, double[] addend) {
        for (int index = 0; index < addend.length; index++) {
            target[index] += factor * addend[index];
        }
    }

    public static void scale(double[] target, double factor) {
        for (int index = 0; index < target.length; index++) {
            target[index] *= factor;
        }
    }

    public static double[] times(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int row = 0; row < product.length; row++) {
            product[row] = dot(matrix[row], vector);
        }
        return product;
    }

    public static double[][] identity(int size) {
        double[][] matrix = new double[size][size];
        for (int index = 0; index < size; index++) {
            matrix[index][index] = 1;
        }
        return matrix;
    }

    public static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }

    public static long clamp(long value, long least, long most) {
        return Math.max(least, Math.min(most, value));
    }
}
