package tribopt.studies.store;

import java.util.Locale;

/** How a run stands. */
public enum RunStatus {
    RUNNING,
    /** Ended with some of its budget of evaluations left. */
    STOPPED,
    FINISHED,
    /** Ended without a design that meets the goal. */
    INFEASIBLE;

    /** As it is stored and printed. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
