package tribopt.optimize;

import java.util.List;
import java.util.Optional;

/** One study's state between rounds. */
public interface Search {
    /** Empty once the budget is spent or nothing is left to try. */
    Optional<Round> nextRound();

    /**
     * Takes the outcomes of the last round. After those of a stopped round, only {@link #conclude} may follow.
     *
     * @return the trials that improved the best or entered the front, a bounded number
     */
    List<Trial> merge(List<Task.Outcome> outcomes);

    long evaluations();

    /** How many evaluations the whole search will make at most: the budget, or the size of a sweep. */
    long plannedEvaluations();

    /** The best so far at plain accuracy, feasible or not; empty without an objective. */
    Optional<Trial> leader();

    /** The whole state, in a documented and versioned form. It may be restored with a larger budget. */
    byte[] checkpoint();

    /**
     * Verifies the best designs and sums up, without changing the state.
     *
     * @param hurry true after a stop, when there is time for a few evaluations only
     */
    Conclusion conclude(boolean hurry);
}
