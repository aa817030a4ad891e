package tribopt.studies.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Trial;
import tribopt.studies.design.Design;
import tribopt.studies.design.Field;
import tribopt.studies.design.NearestPoint;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Study;
import tribopt.studies.text.BadInputException;

/** Carries the best designs of an earlier run over into a changed study, by the names of their values. */
public final class EarlierDesigns {
    private EarlierDesigns() {}

    /** The best first. A value beyond its new range goes to the range's end, and a new variable to its start or middle. */
    public static List<double[]> of(RunFolder earlier, Study study) {
        if (!study.plan().method().optimizes()) {
            throw new BadInputException("--from: the method " + study.plan().methodName()
                    + " chooses its own designs; only a search can start from earlier ones");
        }
        try (StoredRun run = StoredRun.open(earlier)) {
            Study before = run.study();
            if (!before.model().name().equals(study.model().name())) {
                throw new BadInputException("--from: " + earlier.path() + " holds a run of a "
                        + before.model().name() + ", and this study is of a "
                        + study.model().name());
            }
            if (study.design().variableFields().stream()
                    .noneMatch(field -> before.design().field(field.name()).exists())) {
                throw new BadInputException(
                        "--from: the study in " + earlier.path() + " has none of this one's variables");
            }
            List<double[]> points = new ArrayList<>();
            List<Trial> finalists = run.finalists();
            List<double[]> found =
                    new ArrayList<>(finalists.stream().map(Trial::point).toList());
            found.addAll(RunnersUp.of(run, finalists));
            for (double[] old : found) {
                double[] point = NearestPoint.of(study.design(), path -> valueOf(before.design(), path, old));
                if (points.stream().noneMatch(other -> Arrays.equals(other, point))) {
                    points.add(point);
                }
            }
            if (points.isEmpty()) {
                throw new BadInputException("--from: the run in " + earlier.path() + " has no best design, as "
                        + (before.goal().objectives().isEmpty() ? "its study has no objective" : "it has ranked none"));
            }
            return points;
        }
    }

    private static @Nullable Object valueOf(Design design, String path, double[] point) {
        Field field = design.field(path);
        if (field.isNumber()) {
            return Double.isNaN(field.number(point)) ? null : field.number(point);
        }
        // A table that was fixed then, and is one of several choices now, goes by its kind.
        return Stream.of(field, design.field(path + ".kind"), design.field(path + ".law"))
                .map(candidate -> candidate.text(point))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
