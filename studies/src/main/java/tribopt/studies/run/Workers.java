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
        Workers start(StudySearch search);
    }

    /**
     * A round, and where its results go.
     *
     * @param sink takes the designs with ids below {@code storeBelow}, from any thread, and copies them
     * @param totals gets the round's counts added
     */
    record Assignment(Round round, long storeBelow, Consumer<Rows> sink, Totals totals, BooleanSupplier stopping) {}

    /** Returns the outcomes in task order, once the sink has had all its designs. */
    List<Task.Outcome> run(Assignment assignment);

    /** Roughly how many evaluations the current round has made; for any thread. */
    long underWay();

    Origin origin();

    @Override
    void close();
}
