package tribopt.studies.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/**
 * One result of a model.
 *
 * @param symbol of the unit in which people see it
 * @param needs the dotted paths of optional keys without which it is not printed at all
 * @param part null for an output of the whole design
 */
public record Output(
        String name,
        Measure measure,
        String symbol,
        String meaning,
        boolean isWhole,
        List<String> needs,
        @Nullable Part part) {

    /** The named part, such as a duty, that an output is of, and the model's declaration of that output. */
    public record Part(String name, Output declared) {}

    public static Output of(String name, Measure measure, String meaning) {
        return new Output(name, measure, measure.usualSymbol(), meaning, false, List.of(), null);
    }

    public static Output count(String name, String meaning) {
        return new Output(name, Measure.NUMBER, "", meaning, true, List.of(), null);
    }

    public Output shownIn(String otherSymbol) {
        return new Output(name, measure, otherSymbol, meaning, isWhole, needs, part);
    }

    public Output meaning(String otherMeaning) {
        return new Output(name, measure, symbol, otherMeaning, isWhole, needs, part);
    }

    public Output needing(String... paths) {
        return new Output(name, measure, symbol, meaning, isWhole, List.of(paths), part);
    }

    /** This output of one named part, as in {@code radial.peak_torque}. */
    public Output ofPart(String partName) {
        return new Output(partName + "." + name, measure, symbol, meaning, isWhole, needs, new Part(partName, this));
    }

    public Unit unit() {
        return Unit.parse(symbol, measure);
    }
}
