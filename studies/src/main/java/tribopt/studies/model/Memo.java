package tribopt.studies.model;

import java.util.IdentityHashMap;
import java.util.function.Function;

/**
 * Builds the engine's record for a table, and only once for a table that no variable changes. For one thread.
 *
 * @param <T> the record
 */
public final class Memo<T> {
    private final Function<Values, T> builder;
    private final IdentityHashMap<Object, T> built = new IdentityHashMap<>();

    public Memo(Function<Values, T> builder) {
        this.builder = builder;
    }

    public T of(Values table) {
        Object identity = table.fixedIdentity();
        T known = identity == null ? null : built.get(identity);
        if (known == null) {
            known = builder.apply(table);
            if (identity != null) {
                built.put(identity, known);
            }
        }
        return known;
    }
}
