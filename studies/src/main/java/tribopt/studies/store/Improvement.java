package tribopt.studies.store;

/**
 * A feasible design that was the best yet in one objective.
 *
 * @param evaluations made by then; within a round, whose tasks run side by side, an estimate
 * @param objective its index in the goal
 * @param value in SI, at plain accuracy
 */
public record Improvement(long id, long evaluations, int objective, double value) {}
