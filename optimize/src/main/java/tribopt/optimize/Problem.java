package tribopt.optimize;

/** What is searched. */
public interface Problem {
    Space space();

    /** The sizes of the arrays of a {@link Score}. */
    Score.Shape shape();

    /** How many independent quantities scatter in manufacture. */
    default int scatterCount() {
        return 0;
    }

    /** Whether {@link Evaluator#verify} can differ from {@link Evaluator#evaluate}. */
    default boolean isApproximate() {
        return false;
    }

    /** A workspace for one thread. */
    Evaluator newEvaluator();
}
