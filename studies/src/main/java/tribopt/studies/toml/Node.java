package tribopt.studies.toml;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;

/** A TOML value and the line on which it stands. */
public sealed interface Node {
    /** The line of a value that comes from the command line or from the program. */
    int NO_LINE = 0;

    int line();

    /** How a message names this value. */
    default String describe() {
        if (this instanceof Text text) {
            return Wording.quote(text.value);
        }
        if (this instanceof Table) {
            return "a table";
        }
        return this instanceof Array ? "a list" : TomlWriter.inline(this);
    }

    default boolean isScalar() {
        return !(this instanceof Table || this instanceof Array);
    }

    /** Throws {@link BadInputException} with the reason, for the caller to say where. */
    default Quantity quantity(Measure measure) {
        if (this instanceof Text text) {
            return Quantity.parse(text.value, measure);
        }
        if (this instanceof Whole whole) {
            return Quantity.bare((double) whole.value, measure);
        }
        if (this instanceof Real real) {
            return Quantity.bare(real.value, measure);
        }
        throw new BadInputException("expected " + measure.noun() + ", not " + describe());
    }

    /** Its entries are in the file's order. */
    record Table(Map<String, Node> entries, int line) implements Node {
        public @Nullable Node get(String key) {
            return entries.get(key);
        }

        public boolean has(String key) {
            return entries.containsKey(key);
        }
    }

    record Array(List<Node> items, int line) implements Node {}

    record Text(String value, int line) implements Node {}

    record Whole(long value, int line) implements Node {}

    record Real(double value, int line) implements Node {}

    /** A boolean, date or time, as it is written. */
    record Other(String text, int line) implements Node {}
}
