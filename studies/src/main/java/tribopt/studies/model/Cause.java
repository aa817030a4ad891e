package tribopt.studies.model;

import java.util.List;

/**
 * A reason why a design has no outputs.
 *
 * @param isInvalid true where the design is malformed; false where it is sound but cannot carry its load
 * @param paths the dotted paths of the keys that decide it, the first being the one to blame; none where all keys do.
 *     A search that cannot change any of them is refused before it starts.
 */
public record Cause(String name, boolean isInvalid, List<String> paths) {
    /** A value, such as one that a tolerance has scattered, that the engine does not take. */
    public static final Cause OUT_OF_BOUNDS = invalid("out_of_bounds");

    public static Cause invalid(String name, String... paths) {
        return new Cause(name, true, List.of(paths));
    }

    /** The formula of that key, parameter or output has no value, or one that its key does not take. */
    public static Cause noValue(String path) {
        return invalid("no_value_for_" + path);
    }

    public static Cause overloaded(String name) {
        return new Cause(name, false, List.of());
    }
}
