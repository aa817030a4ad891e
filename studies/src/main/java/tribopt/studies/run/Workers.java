package tribopt.studies.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import tribopt.optimize.Round;
import tribopt.optimize.Task;
import tribopt.studies.store.Origin;
import tribopt.studies.store.Rows;
import tribopt.studies.study.StudySearch;

/** Executes one study's rounds, on this machine or on a cluster. */
public interface Workers extends AutoCloseable {
    /** Makes the workers of one run. */
    @FunctionalInterface
    interface Factory {
        /** {@code sink} takes rows from any thread, and copies them. */
        Workers start(StudySearch search, Consumer<Rows> sink, BooleanSupplier stopping);
    }

    /**
     * Returns the outcomes in task order, once all designs with ids below {@code storeBelow} have gone to the sink.
     *
     * @param totals gets the round's counts added
     */
    List<Task.Outcome> run(Round round, long storeBelow, Totals totals);

    /** Roughly how many evaluations the current round has made; for any thread. */
    long underWay();

    Origin origin();

    @Override
    void close();
}
