package tribopt.studies.run;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Kernel;
import tribopt.optimize.PoolRunner;
import tribopt.optimize.Task;
import tribopt.studies.store.Origin;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySearch;
import tribopt.studies.text.Wording;

/** The threads of a work-stealing pool. */
public final class LocalWorkers implements Workers {
    private final int threads;
    private final PoolRunner pool;
    private final List<Gatherer> gatherers = new CopyOnWriteArrayList<>();
    private volatile @Nullable Assignment current;

    private LocalWorkers(int threads, StudySearch search) {
        this.threads = threads;
        pool = new PoolRunner(search.problem(), threads, () -> newGatherer(search.study()), () -> current()
                .stopping()
                .getAsBoolean());
    }

    public static Workers.Factory of(int threads) {
        return search -> new LocalWorkers(threads, search);
    }

    @Override
    public List<Task.Outcome> run(Assignment assignment) {
        current = assignment;
        List<Task.Outcome> outcomes = pool.run(assignment.round());
        gatherers.forEach(gatherer -> gatherer.drainInto(assignment.totals()));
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

    private Gatherer newGatherer(Study study) {
        Gatherer gatherer = new Gatherer(
                study, () -> current().storeBelow(), rows -> current().sink().accept(rows));
        gatherers.add(gatherer);
        return gatherer;
    }

    private Assignment current() {
        return Objects.requireNonNull(current);
    }
}
