package tribopt.studies.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What there is to say about one solved design. Each text is a phrase that begins in lower case. */
public final class Notes {
    /**
     * What is wrong, with the figures, and what would be right.
     *
     * @param line of the formula at {@code path} that is to blame; the path is empty where the cause's paths decide
     */
    public record Fault(Cause cause, String message, int line, String path) {}

    /**
     * A choice of model that every result states, since a reader might take another for granted.
     *
     * @param key of the design, which holds {@code word} or defaults to it
     */
    public record Assumption(String key, String word, String meaning) {
        public String phrase() {
            return key + " = \"" + word + "\": " + meaning;
        }
    }

    private final List<Assumption> assumptions = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, String> absences = new HashMap<>();

    public void fault(Cause cause, String message) {
        faults.add(new Fault(cause, message, 0, ""));
    }

    /** The fault of a formula. */
    public void faultAt(Cause cause, int line, String path, String message) {
        faults.add(new Fault(cause, message, line, path));
    }

    public void assume(Assumption assumption) {
        assumptions.add(assumption);
    }

    public List<Assumption> assumptions() {
        return List.copyOf(assumptions);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Why the output would not exist; it is shown only if the output is in fact not finite. */
    public void absent(Output output, String reason) {
        absences.put(output.name(), reason);
    }

    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public String absence(Output output) {
        Output.Part part = output.part();
        return absences.getOrDefault(
                output.name(), part == null ? "it is not defined for this design" : absence(part.declared()));
    }
}
