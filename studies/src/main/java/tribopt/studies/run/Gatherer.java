package tribopt.studies.run;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import tribopt.optimize.Recorder;
import tribopt.optimize.Score;
import tribopt.studies.store.Rows;
import tribopt.studies.store.Verdicts;
import tribopt.studies.study.Study;

/** Counts one worker's evaluations, and packs those that are to be stored. It allocates nothing. */
public final class Gatherer implements Recorder {
    private final Verdicts verdicts;
    private final Totals totals;
    private final Rows rows;
    private final LongSupplier storeBelow;
    private final Consumer<Rows> sink;

    /** {@code sink} takes the designs with ids below {@code storeBelow}, in a buffer that is used again. */
    public Gatherer(Study study, LongSupplier storeBelow, Consumer<Rows> sink) {
        verdicts = new Verdicts(study);
        totals = new Totals(verdicts.count());
        rows = new Rows(study.design().space().width(), study.recorded().size());
        this.storeBelow = storeBelow;
        this.sink = sink;
    }

    @Override
    public void record(long id, double[] point, Score score, long nanos) {
        int verdict = verdicts.numberOf(score);
        boolean isStored = id < storeBelow.getAsLong();
        totals.count(verdict, nanos, isStored);
        if (isStored) {
            rows.add(id, verdict, point, score.outputs());
            if (rows.isFull()) {
                handOver();
            }
        }
    }

    /** Once the worker is idle: hands over the last rows, and moves the counts into {@code sum}. */
    public void drainInto(Totals sum) {
        handOver();
        sum.add(totals);
        totals.clear();
    }

    /** May be read from another thread, to show progress, and is then a little behind. */
    long roughCount() {
        return totals.evaluations();
    }

    private void handOver() {
        if (rows.size() > 0) {
            sink.accept(rows);
            rows.clear();
        }
    }
}
