package tribopt.optimize;

import java.util.List;

/** Executes rounds. */
public interface Runner extends AutoCloseable {
    /** The outcomes in task order. After a stop, those of some tasks may be partial or missing. */
    List<Task.Outcome> run(Round round);

    @Override
    void close();
}
