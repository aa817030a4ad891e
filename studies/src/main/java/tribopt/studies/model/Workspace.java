package tribopt.studies.model;

import tribopt.engine.Accuracy;

/** Solves one model's designs on one thread. */
public interface Workspace {
    /** The hot path: sets the outputs, or else the faults, of an {@code answer} that comes cleared. It makes no text. */
    void solve(Values design, Accuracy accuracy, Answer answer);

    /** Puts the last {@link #solve} of that design into words. */
    void explain(Values design, Answer answer, Notes notes);

    /** Writes what {@code eval --history} gives: for a design with a fault, as much as there is. */
    void history(Values design, Accuracy accuracy, History history);
}
