package tribopt.studies.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import tribopt.studies.run.StopSignal;

/**
 * Turns Ctrl-C, SIGTERM and SIGHUP into a stop. Java ends once its shutdown hooks do, so the hook waits for the run to
 * sum up, but not for long: each finished round is on disk already, and so is its best design.
 */
final class Interruption implements AutoCloseable {
    private static final long GRACE_MILLISECONDS = 1600;

    private final StopSignal signal = new StopSignal();
    private final CountDownLatch summedUp = new CountDownLatch(1);
    private final Thread hook;

    Interruption(Terminal terminal) {
        hook = new Thread(() -> stop(terminal), "interruption");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    StopSignal signal() {
        return signal;
    }

    @Override
    public void close() {
        summedUp.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and ends the process.
        }
    }

    private void stop(Terminal terminal) {
        signal.raise();
        try {
            if (!summedUp.await(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                terminal.err().println("There was no time to sum up; `tribopt status` shows the best design so far.");
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
        terminal.err().println("Interrupted. Run the same command again to resume.");
        Runtime.getRuntime().halt(ExitStatus.INTERRUPTED);
    }
}
