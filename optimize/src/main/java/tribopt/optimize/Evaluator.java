package tribopt.optimize;

/** Scores points on one thread. A score depends on the arguments alone; the caller owns all of them. */
@FunctionalInterface
public interface Evaluator {
    /** Overwrites {@code score}. */
    void evaluate(double[] point, Score score);

    /** The same at the higher accuracy at which a best design must meet its limits. */
    default void verify(double[] point, Score score) {
        evaluate(point, score);
    }

    /**
     * Scores one manufactured part.
     *
     * @param quantiles of each scattering quantity, strictly between 0 and 1; 0.5 is nominal
     */
    default void evaluatePart(double[] point, double[] quantiles, Score score) {
        evaluate(point, score);
    }
}
