package tribopt.studies.store;

import com.lmax.disruptor.BlockingWaitStrategy;
import com.lmax.disruptor.RingBuffer;
import com.lmax.disruptor.dsl.Disruptor;
import com.lmax.disruptor.dsl.ProducerType;
import com.lmax.disruptor.util.DaemonThreadFactory;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries rows from any number of workers to the one thread that writes them, in preallocated slots. A slot holds
 * hundreds of rows, as waking the writer costs as much as writing several. After a failure the ring goes on taking
 * rows and drops them, so that no worker waits for ever.
 */
public final class ResultRing implements AutoCloseable {
    private static final int SLOTS = 64;

    private static final class Slot {
        final Rows rows;

        @Nullable
        Runnable action;

        @Nullable
        CountDownLatch reached;

        Slot(Rows rows) {
            this.rows = rows;
        }
    }

    private final Disruptor<Slot> disruptor;
    private final RingBuffer<Slot> ring;
    private final Consumer<Rows> writer;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    public ResultRing(int pointWidth, int outputCount, Consumer<Rows> writer) {
        this.writer = writer;
        disruptor = new Disruptor<>(
                () -> new Slot(new Rows(pointWidth, outputCount)),
                SLOTS,
                DaemonThreadFactory.INSTANCE,
                ProducerType.MULTI,
                new BlockingWaitStrategy());
        disruptor.handleEventsWith((slot, sequence, endOfBatch) -> consume(slot));
        ring = disruptor.start();
    }

    /** Copies the rows; waits while the ring is full. */
    public void publish(Rows rows) {
        ring.publishEvent((slot, sequence, source) -> slot.rows.copyFrom(source), rows);
    }

    /** Has the writer's thread run the action after all that was published before, unless some of that failed. */
    public void then(Runnable action) {
        ring.publishEvent((slot, sequence) -> slot.action = action);
    }

    public boolean hasFailed() {
        return failure.get() != null;
    }

    /** Waits until all that was published is done, and throws the first failure. */
    public void drain() {
        awaitWriter();
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** The library's own shutdown may return with events unread, so the ring is emptied first. */
    @Override
    public void close() {
        awaitWriter();
        disruptor.halt();
    }

    private void awaitWriter() {
        CountDownLatch reached = new CountDownLatch(1);
        ring.publishEvent((slot, sequence) -> slot.reached = reached);
        try {
            reached.await();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interruption);
        }
    }

    private void consume(Slot slot) {
        try {
            if (!hasFailed() && slot.action != null) {
                slot.action.run();
            } else if (!hasFailed() && slot.rows.size() > 0) {
                writer.accept(slot.rows);
            }
        } catch (RuntimeException | Error thrown) {
            failure.set(thrown);
        }
        if (slot.reached != null) {
            slot.reached.countDown();
        }
        slot.rows.clear();
        slot.action = null;
        slot.reached = null;
    }
}
