package tribopt.optimize.methods.internal.rounds;

import tribopt.optimize.Task;
import tribopt.optimize.methods.internal.ranking.Archive;

/**
 * The outcome of any task.
 *
 * @param slot the task's island, or its place in the round
 * @param state what only the method understands, in the form of a checkpoint
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
public record TaskOutcome(int slot, int evaluations, Archive.Summary archive, byte[] state) implements Task.Outcome {}
