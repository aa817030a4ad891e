package tribopt.studies.table;

import java.util.List;
import tribopt.studies.units.Measure;

/**
 * A column that a table is searched for.
 *
 * @param aliases its other names; case, spaces and punctuation count for nothing in any of them
 * @param isKnownByUnit whether its unit is enough to tell it from the others, where the file has no name for it
 * @param mayBeLogarithm whether tests record its logarithm, so that "log" in its heading is no logger's word
 */
public record Column(
        String name, Measure measure, List<String> aliases, boolean isKnownByUnit, boolean mayBeLogarithm) {
    public static final Column TIME = of(
            "time",
            Measure.TIME,
            "t",
            "elapsed",
            "elapsed time",
            "test time",
            "total time",
            "running time",
            "step time",
            "timestamp",
            "date time",
            "zeit",
            "temps",
            "время",
            "час");

    public static Column of(String name, Measure measure, String... aliases) {
        return new Column(name, measure, List.of(aliases), false, false);
    }

    public Column knownByUnit() {
        return new Column(name, measure, aliases, true, mayBeLogarithm);
    }

    public Column orItsLogarithm() {
        return new Column(name, measure, aliases, isKnownByUnit, true);
    }
}
