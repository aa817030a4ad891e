package tribopt.engine.coupling.internal.harmonic;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;

/**
 * Newton's method on the balance of each harmonic, with the torque taken at a period's samples (the alternating
 * frequency–time method).
 *
 * <p>Time is counted from the crest of the motion's first harmonic A cos τ, so the ripple is cos(τ + lag). A point
 * holds ln Ω, the mean twist over A, ln A, the lag, and then each higher harmonic times its order over A. In those
 * coordinates the response curve bends gently however light the damping is, and the two flanks of a peak lie π apart.
 */
final class HarmonicBalance {
    static final int LOG_FREQUENCY = 0;
    static final int MEAN = 1;
    static final int LOG_AMPLITUDE = 2;
    static final int LAG = 3;
    static final int MOST_UNKNOWNS = 2 * FourierBasis.MOST_HARMONICS + 2;

    private static final int MOST_ITERATIONS = 7;

    /** The motion last corrected. */
    final Motion motion;

    private final Oscillator oscillator;
    private final double[] torqueSeries = new double[2 * MOST_UNKNOWNS];
    private final double[] stiffnessSeries = new double[2 * MOST_UNKNOWNS];
    private final double[] update = new double[MOST_UNKNOWNS];
    private final DMatrixRMaj jacobian = new DMatrixRMaj(MOST_UNKNOWNS, MOST_UNKNOWNS);
    private final LUDecompositionAlt_DDRM factors = new LUDecompositionAlt_DDRM();
    private final LinearSolverLu_DDRM solver = new LinearSolverLu_DDRM(factors);
    private final DMatrixRMaj column = DMatrixRMaj.wrap(MOST_UNKNOWNS, 1, update);
    private FourierBasis basis = FourierBasis.at(0);

    HarmonicBalance(Oscillator oscillator) {
        this.oscillator = oscillator;
        motion = new Motion(oscillator);
        factors.setExpectedMaxSize(MOST_UNKNOWNS, MOST_UNKNOWNS);
    }

    /**
     * Moves a point onto the curve, at right angles to {@code normal}, and tells whether it got there.
     *
     * @param tolerance on the last update; what is left of the error is about its square
     */
    boolean correct(double[] point, double[] normal, int level, double tolerance) {
        basis = FourierBasis.at(level);
        int size = basis.size();
        Arrays.fill(point, size, MOST_UNKNOWNS, 0);
        motion.sample(point, basis);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            linearize(point[LAG], normal);
            solver.setA(jacobian);
            column.reshape(size, 1);
            solver.solve(column, column);
            double change = length(update, size);
            if (!(change < 1)) {
                return false;
            }
            for (int index = 0; index < size; index++) {
                point[index] -= update[index];
            }
            motion.sample(point, basis);
            if (change < tolerance) {
                return true;
            }
        }
        return false;
    }

    /** Writes the curve's unit tangent at the point last corrected, on the side of that call's normal. */
    void tangent(double[] tangent) {
        Arrays.fill(update, 0);
        update[0] = 1;
        solver.solve(column, column);
        double length = length(update, basis.size());
        for (int index = 0; index < MOST_UNKNOWNS; index++) {
            tangent[index] = update[index] / length;
        }
    }

    /**
     * The sign of the bordered Jacobian's determinant, which changes where two curves cross. Times the tangent's
     * ln Ω it has the sign of Hill's determinant, which is negative where a Floquet multiplier exceeds 1.
     */
    double orientation() {
        return Math.copySign(1, factors.computeDeterminant().real);
    }

    /** The twist that the torque's harmonics beyond a level would cause, over the first harmonic's. */
    double truncationError(int level) {
        int kept = FourierBasis.at(level).harmonics;
        double frequency = motion.frequency;
        double error = 0;
        for (int order = kept + 1; order <= 2 * kept; order++) {
            double elastic = stiffnessSeries[MEAN] - oscillator.inertia * square(order * frequency);
            double viscous = oscillator.damping * order * frequency;
            error += Math.sqrt((square(torqueSeries[2 * order]) + square(torqueSeries[2 * order + 1]))
                    / (square(elastic) + square(viscous)));
        }
        return error / motion.series[2];
    }

    /** To be called before {@link #truncationError}, for the point last corrected. */
    void analyseTail() {
        basis.analyse(motion.torques, 2 * basis.harmonics, torqueSeries);
    }

    /** Writes the residual into {@link #update}, and its derivative into {@link #jacobian} under a row of the normal. */
    private void linearize(double lag, double[] normal) {
        int size = basis.size();
        basis.analyse(motion.torques, basis.harmonics, torqueSeries);
        basis.analyse(motion.stiffnesses, 2 * basis.harmonics, stiffnessSeries);
        jacobian.reshape(size, size);
        double[] entries = jacobian.data;
        differentiateTorque(entries, size);
        double[] series = motion.series;
        update[0] = 0;
        update[MEAN] = torqueSeries[MEAN];
        entries[MEAN * size + LOG_FREQUENCY] = 0;
        for (int cosine = 2; cosine < size; cosine += 2) {
            int sine = cosine + 1;
            double rate = motion.frequency * cosine / 2;
            double inertial = oscillator.inertia * rate * rate;
            double viscous = oscillator.damping * rate;
            update[cosine] = torqueSeries[cosine] - inertial * series[cosine] + viscous * series[sine];
            update[sine] = torqueSeries[sine] - inertial * series[sine] - viscous * series[cosine];
            entries[cosine * size + cosine] -= inertial;
            entries[cosine * size + sine] += viscous;
            entries[sine * size + cosine] -= viscous;
            entries[sine * size + sine] -= inertial;
            entries[cosine * size + LOG_FREQUENCY] = viscous * series[sine] - 2 * inertial * series[cosine];
            entries[sine * size + LOG_FREQUENCY] = -viscous * series[cosine] - 2 * inertial * series[sine];
        }
        toPointCoordinates(entries, size);
        double inPhase = oscillator.ripple * Math.cos(lag);
        double inQuadrature = oscillator.ripple * Math.sin(lag);
        update[2] -= inPhase;
        update[3] += inQuadrature;
        entries[2 * size + LAG] = inQuadrature;
        entries[3 * size + LAG] = inPhase;
        System.arraycopy(normal, 0, entries, 0, size);
    }

    /** The torque's harmonics by the twist's: products of waves are waves of the sum and the difference of the orders. */
    private void differentiateTorque(double[] entries, int size) {
        double[] stiffness = stiffnessSeries;
        entries[MEAN * size + MEAN] = stiffness[MEAN];
        for (int row = 2; row < size; row += 2) {
            entries[MEAN * size + row] = stiffness[row] / 2;
            entries[MEAN * size + row + 1] = stiffness[row + 1] / 2;
            entries[row * size + MEAN] = stiffness[row];
            entries[(row + 1) * size + MEAN] = stiffness[row + 1];
            for (int column = 2; column < size; column += 2) {
                int gap = Math.abs(row - column);
                double gapCosine = gap == 0 ? 2 * stiffness[MEAN] : stiffness[gap];
                double gapSine = Integer.signum(row - column) * stiffness[gap + 1];
                double sumCosine = stiffness[row + column];
                double sumSine = stiffness[row + column + 1];
                entries[row * size + column] = (gapCosine + sumCosine) / 2;
                entries[row * size + column + 1] = (sumSine - gapSine) / 2;
                entries[(row + 1) * size + column] = (sumSine + gapSine) / 2;
                entries[(row + 1) * size + column + 1] = (gapCosine - sumCosine) / 2;
            }
        }
    }

    /** The chain rule, from derivatives by the twist's series to those by a point's coordinates. */
    private void toPointCoordinates(double[] entries, int size) {
        double[] series = motion.series;
        double amplitude = series[2];
        for (int start = size; start < size * size; start += size) {
            double byAmplitude = entries[start + MEAN] * series[MEAN] + entries[start + 2] * amplitude;
            for (int column = 4; column < size; column++) {
                byAmplitude += entries[start + column] * series[column];
                entries[start + column] *= amplitude * Motion.INVERSE_ORDERS[column];
            }
            entries[start + MEAN] *= amplitude;
            entries[start + LOG_AMPLITUDE] = byAmplitude;
            entries[start + LAG] = 0;
        }
    }

    private static double length(double[] vector, int size) {
        double sum = 0;
        for (int index = 0; index < size; index++) {
            sum += square(vector[index]);
        }
        return Math.sqrt(sum);
    }

    private static double square(double value) {
        return value * value;
    }
}
