package tribopt.optimize;

import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;

/** A batch from which its task's worker and any idle ones take points until none is left. */
final class SharedBatch {
    private final Workbench.Batch batch;
    private final AtomicInteger next = new AtomicInteger();
    /** Counts the workers at the batch, the owner included, and terminates when the last has left. */
    private final Phaser workers = new Phaser(1);

    SharedBatch(Workbench.Batch batch) {
        this.batch = batch;
    }

    /** False for a helper that comes when all is done. After true, the helper must {@link #leave}. */
    boolean enter() {
        return next.get() < batch.size() && workers.register() >= 0;
    }

    void work(SerialWorkbench workbench) {
        while (!workbench.isStopping()) {
            int index = next.getAndIncrement();
            if (index >= batch.size()) {
                break;
            }
            workbench.evaluate(batch, index);
        }
        workbench.flush();
    }

    void leave() {
        workers.arriveAndDeregister();
    }

    /** For the owner: waits for the helpers that have entered, never for those still queued. */
    int finish() {
        workers.awaitAdvance(workers.arriveAndDeregister());
        return Math.min(next.get(), batch.size());
    }
}
