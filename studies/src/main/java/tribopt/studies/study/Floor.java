package tribopt.studies.study;

import java.util.Optional;
import tribopt.engine.InvalidValueException;
import tribopt.studies.design.Design;
import tribopt.studies.model.Model;
import tribopt.studies.model.Output;
import tribopt.studies.model.Scope;
import tribopt.studies.model.Values;

/** Asks a study's model for a value that no design of the study can beat. */
public final class Floor implements Scope {
    private final Study study;
    private final Design design;

    private Floor(Study study) {
        this.study = study;
        design = study.design();
    }

    /** See {@link Model#bound}. */
    public static Optional<Scope.Bound> of(Study study) {
        try {
            return study.model().bound(new Floor(study));
        } catch (InvalidValueException formulaHasNoValue) {
            return Optional.empty();
        }
    }

    /** See {@link Model#whyNoBound}. */
    public static Optional<String> whyNone(Study study) {
        try {
            return study.model().whyNoBound(new Floor(study));
        } catch (InvalidValueException formulaHasNoValue) {
            return Optional.empty();
        }
    }

    @Override
    public Values someDesign() {
        return design.at(design.startPoint());
    }

    @Override
    public boolean isFixed(String path) {
        return design.field(path).isFixed();
    }

    @Override
    public double greatest(String path) {
        return design.field(path).greatest();
    }

    @Override
    public double upperLimit(Output output) {
        return study.goal().limits().stream()
                .filter(limit ->
                        limit.isUpper() && output.equals(limit.subject().output()))
                .mapToDouble(Goal.Limit::bound)
                .min()
                .orElse(Double.NaN);
    }
}
