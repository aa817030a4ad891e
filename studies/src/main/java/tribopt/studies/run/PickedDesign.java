package tribopt.studies.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Method;
import tribopt.optimize.Trial;
import tribopt.studies.design.Field;
import tribopt.studies.design.NearestPoint;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.StoredDesign;
import tribopt.studies.store.StoredRun;
import tribopt.studies.store.Verdicts;
import tribopt.studies.study.FilledStudy;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Numbers;

/** One design of a stored run, with the study that it is a point of. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PickedDesign(long number, Study study, double[] point) {

    /** Throws {@link BadInputException} where the run has none. */
    public static PickedDesign best(StoredRun run, RunFolder folder) {
        Trial best = run.conclusion()
                .best()
                .orElseThrow(() -> new BadInputException(folder.path()
                        + ": the run has no best design; name one by its number, which `tribopt export` shows"));
        return new PickedDesign(best.id(), run.study(), best.point());
    }

    /** Throws {@link BadInputException} where the run has no such design. */
    public static PickedDesign numbered(StoredRun run, RunFolder folder, long number) {
        Study study = run.study();
        return run.designs(List.of(number)).stream()
                .findFirst()
                .map(stored -> of(study, stored))
                .or(() -> run.finalists().stream()
                        .filter(trial -> trial.id() == number)
                        .findFirst()
                        .map(trial -> new PickedDesign(number, study, trial.point())))
                .orElseThrow(() -> new BadInputException(folder.path() + ": no stored design has the number " + number
                        + "; `tribopt export " + folder.path() + " --numbers` lists them"));
    }

    static PickedDesign of(Study study, StoredDesign stored) {
        Map<String, @Nullable Object> values = new HashMap<>();
        List<Field> variables = study.variables();
        for (int index = 0; index < variables.size(); index++) {
            values.put(variables.get(index).name(), stored.cells().get(index));
        }
        double[] point = NearestPoint.of(study.design(), values::get);
        if (study.plan().method() != Method.TOLERANCE) {
            return new PickedDesign(stored.id(), study, point);
        }
        Study part = FilledStudy.of(study, point).read(study.source().name(), asManufactured(study, stored));
        return new PickedDesign(stored.id(), part, part.onlyDesign());
    }

    /** A tolerance study stores parts: their scattered values follow their outputs. */
    private static List<String> asManufactured(Study study, StoredDesign part) {
        List<String> overrides = new ArrayList<>(List.of("search={}", "goal={}"));
        List<Subject> recorded = study.recorded();
        for (int index = study.outputs().size(); index < recorded.size(); index++) {
            Subject scattered = recorded.get(index);
            if (Double.isFinite(part.number(index))) {
                overrides.add(scattered.name() + "="
                        + Numbers.converted(scattered.unit().fromSi(part.number(index)), scattered.unit()) + " "
                        + scattered.unit().symbol());
            } else if (!part.verdict().status().endsWith(Verdicts.FEASIBLE)) {
                throw new BadInputException("part " + part.id() + " could not be solved ("
                        + part.verdict().cause() + "), so its values were not stored");
            }
        }
        return overrides;
    }
}
