package tribopt.studies.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import tribopt.engine.Kernel;
import tribopt.optimize.PoolRunner;
import tribopt.optimize.Round;
import tribopt.optimize.Task;
import tribopt.studies.store.Origin;
import tribopt.studies.store.Rows;
import tribopt.studies.study.StudySearch;
import tribopt.studies.text.Wording;

/** The threads of a work-stealing pool. */
public final class LocalWorkers implements Workers {
    private final int threads;
    private final PoolRunner pool;
    private final List<Gatherer> gatherers = new CopyOnWriteArrayList<>();
    private volatile long storeBelow;

    private LocalWorkers(int threads, StudySearch search, Consumer<Rows> sink, BooleanSupplier stopping) {
        this.threads = threads;
        pool = new PoolRunner(
                search.problem(),
                threads,
                () -> {
                    Gatherer gatherer = new Gatherer(search.study(), () -> storeBelow, sink);
                    gatherers.add(gatherer);
                    return gatherer;
                },
                stopping);
    }

    public static Workers.Factory of(int threads) {
        return (search, sink, stopping) -> new LocalWorkers(threads, search, sink, stopping);
    }

    @Override
    public List<Task.Outcome> run(Round round, long firstIdNotStored, Totals totals) {
        storeBelow = firstIdNotStored;
        List<Task.Outcome> outcomes = pool.run(round);
        gatherers.forEach(gatherer -> gatherer.drainInto(totals));
        return outcomes;
    }

    @Override
    public long underWay() {
        return gatherers.stream().mapToLong(Gatherer::roughCount).sum();
    }

    @Override
    public Origin origin() {
        return Origin.here(Kernel.best().name(), Wording.count(threads, "thread"));
    }

    @Override
    public void close() {
        pool.close();
    }
}
