package tribopt.optimize.methods;

import java.util.Locale;
import tribopt.optimize.Dimension;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.Search;
import tribopt.optimize.Settings;
import tribopt.optimize.Space;
import tribopt.optimize.methods.internal.checkpoint.Checkpoint;
import tribopt.optimize.methods.internal.islands.IslandSearch;
import tribopt.optimize.methods.internal.local.TrustRegionSqp;
import tribopt.optimize.methods.internal.rounds.RoundSearch;
import tribopt.optimize.methods.internal.space.Subspace;
import tribopt.optimize.methods.internal.survey.SurveySearch;

/**
 * Starts and restores searches.
 *
 * <pre>{@code
 * Search search = Searches.start(problem, Settings.of(Method.AUTO, 1, 60_000));
 * try (Runner runner = new PoolRunner(problem, 4, () -> Recorder.NONE, () -> false)) {
 *     for (Optional<Round> round = search.nextRound(); round.isPresent(); round = search.nextRound()) {
 *         search.merge(runner.run(round.get()));
 *     }
 * }
 * Optional<Trial> best = search.conclude(false).best();
 * }</pre>
 */
public final class Searches {
    private Searches() {}

    /**
     * A search that has evaluated nothing yet.
     *
     * @throws IllegalArgumentException with a sentence for the user, where the method cannot handle the problem
     */
    public static Search start(Problem problem, Settings settings) {
        return create(problem, settings);
    }

    /**
     * Goes on from a {@link Search#checkpoint()} of the same problem, method and seed. The budget may differ.
     *
     * @throws IllegalStateException where the checkpoint is damaged, of a newer format or of another search
     */
    public static Search restore(Problem problem, Settings settings, byte[] checkpoint) {
        RoundSearch search = create(problem, settings);
        search.read(Checkpoint.open(checkpoint, problem, settings));
        return search;
    }

    private static RoundSearch create(Problem problem, Settings settings) {
        checkSettings(problem, settings);
        checkMethod(problem, settings.method());
        return switch (settings.method()) {
            case AUTO, GENETIC, CMAES, BOBYQA -> new IslandSearch(problem, settings);
            case SWEEP, SAMPLE, SENSITIVITY, TOLERANCE -> new SurveySearch(problem, settings);
        };
    }

    private static void checkSettings(Problem problem, Settings settings) {
        require(settings.evaluations() > 0, "A search needs a budget of at least one evaluation.");
        require(settings.islands() >= 0, "The number of islands cannot be negative.");
        require(settings.longestTask() > 0, "A task must be allowed at least one evaluation.");
        double share = settings.requiredYield();
        require(share >= 0 && share <= 1, "A yield is a share from 0 to 1.");
        require(
                share == 0 || problem.scatterCount() > 0,
                "A required yield needs at least one value with a tolerance.");
        for (double[] start : settings.starts()) {
            require(Subspace.whole(problem.space()).contains(start), "A starting design lies outside the ranges.");
        }
    }

    private static void checkMethod(Problem problem, Method method) {
        String name = "The method " + method.name().toLowerCase(Locale.ROOT);
        int objectives = problem.shape().objectives();
        boolean parametric = method == Method.CMAES || method == Method.BOBYQA;
        require(objectives > 0 || !method.optimizes(), name + " needs something to minimize or maximize.");
        require(objectives < 2 || !parametric, name + " handles one objective; use auto or genetic for several.");
        require(
                !hasCells(problem.space()) || !(parametric || method == Method.SWEEP),
                name + " cannot vary the cells of a grid; use auto, genetic or sample.");
        require(
                problem.space().size() <= TrustRegionSqp.MOST_VARIABLES || !parametric,
                name + " handles up to " + TrustRegionSqp.MOST_VARIABLES + " variables; use auto or genetic.");
        require(
                method != Method.TOLERANCE || problem.scatterCount() > 0,
                name + " needs at least one value with a tolerance.");
    }

    private static boolean hasCells(Space space) {
        return Subspace.whole(space).free(Dimension.Cells.class).length > 0;
    }

    private static void require(boolean condition, String sentence) {
        if (!condition) {
            throw new IllegalArgumentException(sentence);
        }
    }
}
