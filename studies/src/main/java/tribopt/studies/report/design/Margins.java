package tribopt.studies.report.design;

import java.util.Optional;
import tribopt.studies.study.Subject;

/** A limit whose bound is a formula of the variables is held as an output, its margin, that must not be negative. */
public final class Margins {
    private Margins() {}

    /** The name of what the limit is on; empty for any other subject. */
    public static Optional<String> limited(Subject subject) {
        String name = subject.name().replaceFirst("\\.margin_to_(min|max)$", "");
        return name.equals(subject.name()) ? Optional.empty() : Optional.of(name);
    }
}
