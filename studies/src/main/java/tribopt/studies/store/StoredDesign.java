package tribopt.studies.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Trial;
import tribopt.studies.design.Field;

/**
 * One row of the designs.
 *
 * @param cells one for each of the {@link DesignColumns}: a number in SI, a text, or null
 */
public record StoredDesign(long id, Verdicts.Verdict verdict, List<@Nullable Object> cells) {

    /** The row that a trial would be stored as. */
    public static StoredDesign of(Trial trial, DesignColumns columns, Verdicts verdicts) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (Field field : columns.variables()) {
            cells.add(field.isNumber() ? (Object) field.number(trial.point()) : field.text(trial.point()));
        }
        for (double output : trial.score().outputs()) {
            cells.add(output);
        }
        return new StoredDesign(trial.id(), verdicts.get(verdicts.numberOf(trial.score())), cells);
    }

    public boolean isFeasible() {
        return verdict.status().equals(Verdicts.FEASIBLE);
    }

    /** NaN for a text or an empty cell. */
    public double number(int column) {
        return cells.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Null for a number or an empty cell. */
    public @Nullable String text(int column) {
        return cells.get(column) instanceof String text ? text : null;
    }
}
