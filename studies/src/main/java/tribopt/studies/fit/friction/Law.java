package tribopt.studies.fit.friction;

import java.util.Locale;

/** The friction laws, the simplest first. */
public enum Law {
    CONSTANT,
    POWER,
    HYPERBOLIC,
    POLYNOMIAL;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
