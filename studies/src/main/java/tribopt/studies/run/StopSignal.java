package tribopt.studies.run;

import java.util.concurrent.atomic.AtomicBoolean;

/** A request from outside, such as Ctrl-C, that runs end now. */
public final class StopSignal {
    private final AtomicBoolean isRaised = new AtomicBoolean();

    public void raise() {
        isRaised.set(true);
    }

    public boolean isRaised() {
        return isRaised.get();
    }
}
