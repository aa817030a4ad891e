package tribopt.studies.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What there is to say about one solved design. Each text is a phrase that begins in lower case. */
public final class Notes {
    /** What is wrong, with the figures, and what would be right. */
    public record Fault(Cause cause, String message) {}

    private final List<Fault> faults = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, String> absences = new HashMap<>();

    public void fault(Cause cause, String message) {
        faults.add(new Fault(cause, message));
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
        return absences.getOrDefault(output.name(), "it is not defined for this design");
    }
}
