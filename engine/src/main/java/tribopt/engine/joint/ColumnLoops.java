package tribopt.engine.joint;

import tribopt.engine.Kernel;

/**
 * The loops over the nodes that the time goes into. Both twins give the same numbers to within rounding. The caller
 * owns every array, and {@code count} is a multiple of {@link #lanes()}.
 */
interface ColumnLoops {
    /** The exponentials that {@link #remember} advances in one pass. */
    int MODES_A_PASS = 3;

    static ColumnLoops of(Kernel kernel) {
        return kernel.isVector() ? new VectorColumnLoops() : new ScalarColumnLoops();
    }

    int lanes();

    /** Sums force and stiffness with the ball's centre at (x, y, z). */
    void balance(Mesh mesh, Columns columns, double x, double y, double z, Balance sums);

    /**
     * Writes each column's pressure and stress with the ball's centre at (x, y, z), and the largest of each.
     *
     * @param memory the known part of ∫ Γ e, without a stiffening layer's intercept
     */
    void settle(Mesh mesh, Columns columns, double[] memory, double x, double y, double z);

    /**
     * Advances three modes from {@code first} on: mode = decay · mode + gain · stress. Then
     * memory = keep · memory + direct · stress + those modes.
     */
    void remember(Modes modes, int first, double keep, double direct, double[] stress, double[] memory, int count);

    /** Σ weight · pressure · (high + excess / (knee + pressure)). */
    double hyperbolicSum(double[] weight, double[] pressure, double high, double excess, double knee, int count);

    /** Σ first · second · third. */
    double productSum(double[] first, double[] second, double[] third, int count);

    /** sum += scale · first · second. */
    void addProduct(double[] sum, double scale, double[] first, double[] second, int count);

    /** result = e^(scale · argument), with the exponent held within ±700. The arrays may be the same. */
    void exp(double[] argument, double scale, double[] result, int count);

    /** result = ln(|argument| + floor), for a floor that is a normal number. The arrays may be the same. */
    void log(double[] argument, double floor, double[] result, int count);

    /** The exponentials of the memory: a state for each node, and this step's coefficients. */
    final class Modes {
        double[][] states = new double[0][];
        double[] decays = new double[0];
        double[] gains = new double[0];
    }
}
