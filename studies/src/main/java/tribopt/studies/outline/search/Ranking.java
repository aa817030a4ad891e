package tribopt.studies.outline.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tribopt.optimize.Score;
import tribopt.optimize.Trial;

/** Orders the designs of different stages, the best first. */
final class Ranking {
    /** Feasible ones by their first objective, and the others by how near they come. */
    static final Comparator<Trial> TRIALS = Comparator.comparing(
            Trial::score,
            Comparator.comparing(Score::grade)
                    .thenComparingDouble(Score::severity)
                    .thenComparing(score -> !score.isFeasible())
                    .thenComparingDouble(Ranking::violation)
                    .thenComparingDouble(score -> score.objectives()[0]));

    private Ranking() {}

    /** The first where they are equal. */
    static Optional<Trial> better(Optional<Trial> one, Optional<Trial> other) {
        return Stream.concat(one.stream(), other.stream()).min(TRIALS);
    }

    /** By their leaders. */
    static List<Stage> best(List<Stage> stages, int most) {
        return stages.stream()
                .filter(stage -> stage.leader().isPresent())
                .sorted(Comparator.comparing(stage -> stage.leader().orElseThrow(), TRIALS))
                .limit(most)
                .toList();
    }

    private static double violation(Score score) {
        return Arrays.stream(score.limits()).map(excess -> Math.max(0, excess)).sum()
                + Math.max(0, score.yieldExcess());
    }
}
