package tribopt.studies.model;

import java.util.List;

/**
 * A list of tables in a design, such as the duties, each of which has outputs of its own once it has a name.
 *
 * @param list a key directly under {@code [design]}
 * @param name the key of an item that names it
 */
public record Parts(Key list, Key name, List<Output> outputs) {}
