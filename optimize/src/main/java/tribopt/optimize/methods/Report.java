package tribopt.optimize.methods;

import tribopt.optimize.Task;

/**
 * The outcome of any task.
 *
 * @param slot the task's island, or its place in the round
 * @param state what only the method understands, in the form of a checkpoint
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
record Report(int slot, int evaluations, Findings.Summary findings, byte[] state) implements Task.Outcome {}
