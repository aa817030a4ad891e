package tribopt.studies.store;

/**
 * How far a run has come.
 *
 * @param planned its budget of evaluations; {@link Long#MAX_VALUE} where only time ends it
 * @param stored how many designs the store holds
 * @param seconds spent searching, over all the times that it was resumed
 */
public record Progress(RunStatus status, long evaluations, long planned, long stored, double seconds) {}
