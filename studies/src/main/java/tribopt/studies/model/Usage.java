package tribopt.studies.model;

import java.util.List;
import tribopt.studies.text.Wording;

/**
 * When a key applies, by another key of its table.
 *
 * @param options the words of {@code other} that call for the key; where there are none, its presence decides
 * @param whenGiven whether {@code other} must be given, or must not
 */
public record Usage(Key other, List<String> options, boolean whenGiven) {

    /** "for kind pads or petals", "without table". */
    public String describe() {
        if (options.isEmpty()) {
            return (whenGiven ? "with " : "without ") + other.name();
        }
        return "for " + other.name() + " " + Wording.either(options);
    }
}
