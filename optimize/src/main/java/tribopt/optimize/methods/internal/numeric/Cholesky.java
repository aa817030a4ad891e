package tribopt.optimize.methods.internal.numeric;

/** Cholesky's factorization in the caller's arrays, as the inner loops may not allocate. */
public final class Cholesky {
    private Cholesky() {}

    /** Reads the lower triangle, and may write over it. False where the matrix is not positive definite. */
    public static boolean factor(double[][] matrix, double[][] lower) {
        for (int row = 0; row < matrix.length; row++) {
            double[] own = lower[row];
            for (int column = 0; column <= row; column++) {
                double[] other = lower[column];
                double sum = matrix[row][column];
                for (int inner = 0; inner < column; inner++) {
                    sum -= own[inner] * other[inner];
                }
                if (column == row && !(sum > 0 && Double.isFinite(sum))) {
                    return false;
                }
                own[column] = column == row ? Math.sqrt(sum) : sum / other[column];
            }
        }
        return true;
    }

    /** Replaces the right side by the solution. */
    public static void solve(double[][] lower, double[] right) {
        for (int row = 0; row < lower.length; row++) {
            double sum = right[row];
            for (int column = 0; column < row; column++) {
                sum -= lower[row][column] * right[column];
            }
            right[row] = sum / lower[row][row];
        }
        for (int row = lower.length - 1; row >= 0; row--) {
            right[row] /= lower[row][row];
            for (int column = 0; column < row; column++) {
                right[column] -= lower[row][column] * right[row];
            }
        }
    }
}
