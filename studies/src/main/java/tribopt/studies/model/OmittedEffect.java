package tribopt.studies.model;

/**
 * An effect that a study leaves off, and that needs no data from its user.
 *
 * @param name a phrase that can follow "with"
 * @param path of the key that turns it on, within the design
 * @param value for that key, as TOML
 */
public record OmittedEffect(String name, String path, String value) {}
