package tribopt.optimize;

import java.io.Serializable;

/** An independent part of a round. Running it again, here or on another machine, gives the same outcome. */
public interface Task extends Serializable {
    /** Returns what it has so far, within one evaluation, once the workbench is stopping. */
    Outcome run(Workbench workbench);

    /** What a task hands back to its search. */
    interface Outcome extends Serializable {}
}
