package tribopt.optimize;

/** Takes every evaluation of one worker. The arguments are the worker's buffers: copy what is to be kept. */
@FunctionalInterface
public interface Recorder {
    Recorder NONE = (id, point, score, nanos) -> {};

    /** The id is the same whatever the number of threads, and rises from round to round, though with gaps. */
    void record(long id, double[] point, Score score, long nanos);

    /** Called after each batch, and always before the task that evaluated it ends. */
    default void flush() {}
}
