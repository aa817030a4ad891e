package tribopt.studies.model;

import java.util.List;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/**
 * One result of a model.
 *
 * @param symbol of the unit in which people see it
 * @param needs the dotted paths of optional keys without which it is not printed at all
 */
public record Output(String name, Measure measure, String symbol, String meaning, boolean isWhole, List<String> needs) {

    public static Output of(String name, Measure measure, String meaning) {
        return new Output(name, measure, measure.usualSymbol(), meaning, false, List.of());
    }

    public static Output count(String name, String meaning) {
        return new Output(name, Measure.NUMBER, "", meaning, true, List.of());
    }

    public Output shownIn(String otherSymbol) {
        return new Output(name, measure, otherSymbol, meaning, isWhole, needs);
    }

    public Output needing(String... paths) {
        return new Output(name, measure, symbol, meaning, isWhole, List.of(paths));
    }

    public Unit unit() {
        return Unit.parse(symbol, measure);
    }
}
