package tribopt.studies.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import tribopt.engine.Faults;

/**
 * The cause that stands for each of an engine's faults.
 *
 * @param <F> the model's kinds of fault
 */
public final class Causes<F extends Enum<F>> {
    private final F[] kinds;
    private final List<Cause> causes;

    /** @param causeOf takes a fault and its name in lower case */
    public Causes(Class<F> type, BiFunction<F, String, Cause> causeOf) {
        kinds = type.getEnumConstants();
        causes = Arrays.stream(kinds)
                .map(kind -> causeOf.apply(kind, kind.name().toLowerCase(Locale.ROOT)))
                .toList();
    }

    public List<Cause> all() {
        return causes;
    }

    /** Adds the faults to the answer, and tells whether there were any. */
    public boolean report(Faults<F> faults, Answer answer) {
        for (int index = 0; faults.any() && index < kinds.length; index++) {
            if (faults.has(kinds[index])) {
                answer.fault(causes.get(index), faults.severity(kinds[index]));
            }
        }
        return faults.any();
    }

    /** Adds each fault's message to the notes, and tells whether there were any. */
    public boolean explain(Faults<F> faults, Notes notes, Function<F, String> message) {
        for (int index = 0; index < kinds.length; index++) {
            if (faults.has(kinds[index])) {
                notes.fault(causes.get(index), message.apply(kinds[index]));
            }
        }
        return faults.any();
    }
}
