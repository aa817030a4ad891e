package tribopt.studies.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;
import tribopt.engine.Kernel;
import tribopt.optimize.Task;
import tribopt.optimize.Workbench;
import tribopt.studies.run.Gatherer;
import tribopt.studies.run.Totals;
import tribopt.studies.store.Rows;
import tribopt.studies.store.Verdicts;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudyProblem;

/** Runs the one task of a partition on an executor. It has no effect but its result, so Spark may run it again. */
final class RemoteTask extends AbstractFunction1<Iterator<Task>, RemoteTask.Result> implements Serializable {
    private static final long serialVersionUID = 1;

    record Result(Task.Outcome outcome, List<Rows> rows, Totals totals, String kernel) implements Serializable {}

    private final Broadcast<Shipment> shipment;
    private final long storeBelow;

    RemoteTask(Broadcast<Shipment> shipment, long storeBelow) {
        this.shipment = shipment;
        this.storeBelow = storeBelow;
    }

    @Override
    public Result apply(Iterator<Task> partition) {
        Study study = shipment.value().study();
        List<Rows> rows = new ArrayList<>();
        Gatherer gatherer = new Gatherer(study, () -> storeBelow, full -> rows.add(full.copy()));
        TaskContext context = TaskContext.get();
        Task.Outcome outcome = partition
                .next()
                .run(Workbench.serial(new StudyProblem(study, Kernel.best()), gatherer, context::isInterrupted));
        if (context.isInterrupted()) {
            throw new IllegalStateException("The task was cancelled, and its outcome is incomplete.");
        }
        Totals totals = new Totals(new Verdicts(study).count());
        gatherer.drainInto(totals);
        return new Result(outcome, rows, totals, Kernel.best().name());
    }
}
