package tribopt.studies.run;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Decides when a run must stop short of its evaluations. Workers ask before each design, so asking reads no clock. */
final class Halt implements BooleanSupplier, AutoCloseable {
    private final BooleanSupplier otherReason;
    private final CompletableFuture<Boolean> timeUp;
    private volatile boolean wasHeeded;

    Halt(double secondsLeft, BooleanSupplier otherReason) {
        this.otherReason = otherReason;
        CompletableFuture<Boolean> never = new CompletableFuture<>();
        timeUp = Double.isFinite(secondsLeft)
                ? never.completeOnTimeout(true, (long) (secondsLeft * 1e6), TimeUnit.MICROSECONDS)
                : never;
    }

    @Override
    public boolean getAsBoolean() {
        if (timeUp.isDone() || otherReason.getAsBoolean()) {
            wasHeeded = true;
        }
        return wasHeeded;
    }

    /** Whether anyone was told to stop, so that the last round may be incomplete. */
    boolean wasHeeded() {
        return wasHeeded;
    }

    @Override
    public void close() {
        timeUp.cancel(false);
    }
}
