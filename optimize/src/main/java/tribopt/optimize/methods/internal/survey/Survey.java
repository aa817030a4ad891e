package tribopt.optimize.methods.internal.survey;

import java.io.Serializable;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Problem;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.rounds.TaskEvaluator;

/**
 * A method whose points are fixed beforehand, in numbered rows. Its statistics are an array of numbers, of which each
 * task returns its own.
 */
interface Survey extends Serializable {
    /** How many rows there are; {@link Long#MAX_VALUE} where they never end. */
    long rows(Problem problem);

    default int evaluationsARow(Problem problem) {
        return 1;
    }

    /** Evaluates the rows from {@code first} up to {@code end}, or fewer after a stop, and returns their statistics. */
    double[] run(Problem problem, TaskEvaluator evaluator, long first, long end);

    /** The statistics of no rows. */
    default double[] blank(Problem problem) {
        return new double[0];
    }

    default void add(double[] statistics, double[] more) {
        Vectors.addScaled(statistics, 1, more);
    }

    /** Adds what the statistics say to what the archive said. */
    default Conclusion conclude(Problem problem, double[] statistics, Conclusion verified) {
        return verified;
    }
}
