package tribopt.studies.fit.curve;

import java.util.Locale;

/** What a test holds steady. */
public enum Loading {
    /** The stress. The curve is the compliance, which rises. */
    CREEP,
    /** The strain. The curve is the modulus, which falls. */
    RELAXATION;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
