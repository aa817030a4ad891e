package tribopt.studies.fit;

/** What a test holds steady. */
public enum Loading {
    /** The stress. The curve is the compliance, which rises. */
    CREEP,
    /** The strain. The curve is the modulus, which falls. */
    RELAXATION
}
