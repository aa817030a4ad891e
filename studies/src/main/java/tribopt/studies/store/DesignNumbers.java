package tribopt.studies.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Trial;

/**
 * A design's number is its id. The final check may move a design back within its limits, and the search never recorded
 * the result; such designs get the numbers after the last one in use.
 */
final class DesignNumbers {
    private final Map<List<Double>, Long> given = new HashMap<>();
    private long last;

    private DesignNumbers(long last) {
        this.last = last;
    }

    static Conclusion complete(Conclusion conclusion, Database database) {
        long lastStored = database.single("SELECT coalesce(max(id), 0) FROM designs", row -> row.getLong(1));
        DesignNumbers numbers =
                new DesignNumbers(trials(conclusion).mapToLong(Trial::id).reduce(lastStored, Math::max));
        return new Conclusion(
                conclusion.best().map(numbers::numbered),
                conclusion.familyBests().stream()
                        .map(family -> new Conclusion.FamilyBest(
                                family.dimension(), family.option(), numbers.numbered(family.trial())))
                        .toList(),
                conclusion.front().stream().map(numbers::numbered).toList(),
                conclusion.bestYield(),
                conclusion.sensitivity(),
                conclusion.scatter());
    }

    /** The best first; a design may come more than once. */
    static Stream<Trial> trials(Conclusion conclusion) {
        return Stream.of(
                        conclusion.best().stream(),
                        conclusion.familyBests().stream().map(Conclusion.FamilyBest::trial),
                        conclusion.front().stream())
                .flatMap(some -> some);
    }

    private Trial numbered(Trial trial) {
        if (trial.id() != 0) {
            return trial;
        }
        long number = given.computeIfAbsent(Arrays.stream(trial.point()).boxed().toList(), point -> ++last);
        return new Trial(number, trial.point(), trial.score());
    }
}
