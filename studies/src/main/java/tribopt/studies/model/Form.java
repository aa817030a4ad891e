package tribopt.studies.model;

import java.util.List;
import tribopt.studies.units.Measure;

/** What kind of value a key takes. */
public sealed interface Form {
    record Numeric(Measure measure, Bounds bounds, boolean isWhole) implements Form {}

    /** One of the options, or any text where there are none. */
    record Word(List<String> options) implements Form {}

    record Table(List<Key> keys, List<Rule> rules) implements Form {}

    /**
     * A list.
     *
     * @param sphere for a list of loops, which a search may be left to find: the path of their sphere's radius; else empty
     */
    record Series(Form item, int fewest, int most, String sphere) implements Form {
        public Series(Form item, int fewest, int most) {
            this(item, fewest, most, "");
        }
    }

    /** Rows of {@code #} and {@code .}, which a search may be left to fill. */
    record Cells(int most) implements Form {}

    /** The name of a file, relative to the study. */
    record File(int mostMegabytes) implements Form {}
}
