package tribopt.studies.run;

import java.util.Optional;
import java.util.function.Supplier;
import tribopt.optimize.Trial;
import tribopt.studies.study.Study;

/** Shows how a run is getting on. */
public interface Watcher {
    /**
     * A run at one moment.
     *
     * @param planned {@link Long#MAX_VALUE} where only time ends the run
     * @param seconds since this command began it
     * @param rate evaluations a second in that time
     */
    record Snapshot(long evaluations, long planned, double seconds, double rate, Optional<Trial> leader) {}

    void note(String message);

    /** Begins to look at the run from time to time, on another thread, until the returned action is run. */
    Runnable watch(Study study, Supplier<Snapshot> run);
}
