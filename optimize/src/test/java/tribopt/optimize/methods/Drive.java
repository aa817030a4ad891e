package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.Round;
import tribopt.optimize.Search;
import tribopt.optimize.Settings;
import tribopt.optimize.Trial;
import tribopt.optimize.Workbench;

/** Runs a search on the test's thread, and keeps what it recorded. */
final class Drive {
    final List<Trial> recorded = new ArrayList<>();
    final Search search;
    private final Workbench workbench;

    Drive(Problem problem, Search search) {
        this.search = search;
        workbench = Workbench.serial(
                problem,
                (id, point, score, nanos) -> recorded.add(new Trial(id, point.clone(), score.copy())),
                () -> false);
    }

    static Drive through(Problem problem, Settings settings) {
        return new Drive(problem, Searches.start(problem, settings)).finish();
    }

    static Drive through(Problem problem, Method method, long budget) {
        return through(problem, Settings.of(method, 1, budget));
    }

    boolean round() {
        Optional<Round> round = search.nextRound();
        round.ifPresent(next -> search.merge(
                next.tasks().stream().map(task -> task.run(workbench)).toList()));
        return round.isPresent();
    }

    Drive finish() {
        boolean going = true;
        while (going) {
            going = round();
        }
        return this;
    }

    Conclusion conclusion() {
        return search.conclude(false);
    }

    Trial best() {
        return conclusion().best().orElseThrow();
    }

    double objective() {
        Trial best = best();
        return best.score().isFeasible() ? best.score().objectives()[0] : Double.NaN;
    }

    long distinctPoints() {
        return recorded.stream()
                .map(trial -> Arrays.toString(trial.point()))
                .distinct()
                .count();
    }
}
