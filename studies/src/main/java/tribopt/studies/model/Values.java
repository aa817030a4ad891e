package tribopt.studies.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import tribopt.studies.outline.Loop;

/** One table of one design, in SI and already checked against its keys. Valid until the next design is taken up. */
public interface Values {
    /** Whether the study gives the key, and this design uses it. */
    boolean has(Key key);

    /** The value, or else the key's default; NaN for an optional key without either. */
    double number(Key key);

    default double number(Key key, double fallback) {
        return has(key) ? number(key) : fallback;
    }

    /** Empty where the key is not given. */
    default OptionalDouble optional(Key key) {
        return has(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
    }

    default int whole(Key key) {
        return (int) number(key);
    }

    /** One of the key's options, or its free text. */
    String word(Key key);

    /** An empty table where the key is not given. */
    Values table(Key key);

    /** The length of a list; 0 where it is not given. */
    int size(Key key);

    double numberAt(Key key, int index);

    String wordAt(Key key, int index);

    Values tableAt(Key key, int index);

    /** Rows of {@code #} and {@code .}. */
    List<String> cells(Key key);

    /** Empty unless the study leaves these loops free. The list is empty where this design's cannot keep their rules. */
    Optional<List<Loop>> freeLoops(Key key);

    Attachment file(Key key);

    /** An object that stands for this table if it is the same in every design, and otherwise null. */
    @Nullable
    Object fixedIdentity();
}
