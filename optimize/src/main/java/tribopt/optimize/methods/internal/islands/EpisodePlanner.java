package tribopt.optimize.methods.internal.islands;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.methods.internal.evaluation.TaskSettings;
import tribopt.optimize.methods.internal.local.Resolution;
import tribopt.optimize.methods.internal.local.TrustRegionSqp;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/** Decides, for one task, in which subspace an island works next, and which planner chooses its episodes there. */
final class EpisodePlanner {
    private static final int USUAL_ISLANDS = 8;
    /** A portfolio needs about this many evaluations for each variable to try all its strategies. */
    private static final long PORTFOLIO_LENGTH = 1500;

    private final Problem problem;
    private final TaskSettings taskSettings;
    private final List<double[]> starts;
    private final List<Subspace> subspaces;
    private final FamilyRanking ranking;

    EpisodePlanner(Problem problem, TaskSettings taskSettings, Migration migration) {
        this.problem = problem;
        this.taskSettings = taskSettings;
        starts = migration.starts();
        subspaces = Subspace.families(problem.space());
        ranking = new FamilyRanking(subspaces, migration);
    }

    /** As many islands as can each afford a whole search of the hardest subspace, up to the usual number. */
    static int usualIslands(Problem problem, TaskSettings taskSettings, List<Subspace> subspaces, long budget) {
        long longest = subspaces.stream()
                .mapToLong(subspace -> hasPortfolio(problem, taskSettings, subspace)
                        ? PORTFOLIO_LENGTH * subspace.free().length
                        : 2 * new PopulationPlanner(problem, taskSettings, 0, subspace).usualLength())
                .max()
                .orElse(1);
        return (int) Vectors.clamp(budget / longest, 1, USUAL_ISLANDS);
    }

    Problem problem() {
        return problem;
    }

    TaskSettings taskSettings() {
        return taskSettings;
    }

    Resolution resolution() {
        return Resolution.of(problem);
    }

    Subspace subspace(int index) {
        return subspaces.get(index);
    }

    FamilyRanking ranking() {
        return ranking;
    }

    /** The subspace that an island keeps to because it lists its designs. */
    Optional<Subspace> listedSubspace(int slot) {
        return slot < subspaces.size() ? Optional.of(subspace(slot)).filter(Subspace::isListable) : Optional.empty();
    }

    /** An island begins in the subspace of its own number, so that every family has a full trial. */
    Restart open(int slot, long number, IntFunction<Portfolio> portfolios, long budgetLeft, RandomGenerator random) {
        List<double[]> ownStarts = slot < subspaces.size() ? startsIn(slot) : List.of();
        if (slot < subspaces.size() && hasPortfolio(slot)) {
            Portfolio own = portfolios.apply(slot);
            // A search that an earlier release began has designs but no portfolio.
            List<double[]> given = number > 0 && own.runs(Strategy.MULTISTART) + own.runs(Strategy.GLOBAL_CMA) == 0
                    ? ranking.incumbent(slot)
                            .map(known -> List.of(known.point()))
                            .orElse(ownStarts)
                    : ownStarts;
            Optional<Strategy> opening = PortfolioPlanner.opening(taskSettings.method(), own, !given.isEmpty());
            if (opening.isPresent()) {
                Episode first = new PortfolioPlanner(this, slot, own, budgetLeft, random).open(opening.get(), given);
                return new Restart(first, opening, ranking.incumbent(slot));
            }
        }
        boolean atHome = slot < subspaces.size()
                && (number == 0
                        || subspace(slot).isListable()
                        || (number <= problem.shape().objectives()
                                && populations(slot).seeksEnds(budgetLeft)));
        int index = atHome ? slot : ranking.draw(random);
        if (hasPortfolio(index)) {
            PortfolioPlanner planner = new PortfolioPlanner(this, index, portfolios.apply(index), budgetLeft, random);
            Strategy strategy = planner.choose();
            return new Restart(planner.open(strategy, List.of()), Optional.of(strategy), ranking.incumbent(index));
        }
        Episode first = populations(index).open(number, atHome ? ownStarts : List.of(), ranking, budgetLeft, random);
        return new Restart(first, Optional.empty(), Optional.empty());
    }

    /** Moves a restart on from an episode that has ended. False where the restart is over. */
    boolean follow(Restart restart, IntFunction<Portfolio> portfolios, long budgetLeft, RandomGenerator random) {
        Episode ended = restart.episode();
        Individual best = ended.algorithm.best();
        ranking.offer(
                ended.subspace, new Individual(best.point(), best.fitness().swapping(ended.objective)));
        Optional<Episode> next = restart.strategy.isEmpty()
                ? populations(ended.subspace).follow(ended, resolution(), budgetLeft)
                : new PortfolioPlanner(this, ended.subspace, portfolios.apply(ended.subspace), budgetLeft, random)
                        .follow(restart.strategy.get(), restart);
        restart.endEpisode(next);
        if (next.isEmpty() && restart.strategy.isPresent()) {
            restart.recordIn(portfolios.apply(ended.subspace));
        }
        return next.isPresent();
    }

    private List<double[]> startsIn(int index) {
        Subspace subspace = subspace(index);
        return starts.stream()
                .filter(subspace::contains)
                .map(start -> subspace.canonical(start.clone()))
                .toList();
    }

    private PopulationPlanner populations(int index) {
        return new PopulationPlanner(problem, taskSettings, index, subspace(index));
    }

    private boolean hasPortfolio(int index) {
        return hasPortfolio(problem, taskSettings, subspace(index));
    }

    private static boolean hasPortfolio(Problem problem, TaskSettings taskSettings, Subspace subspace) {
        int reals = subspace.free(Dimension.Real.class).length;
        return taskSettings.method() != Method.GENETIC
                && problem.shape().objectives() == 1
                && reals > 0
                && reals <= TrustRegionSqp.MOST_VARIABLES
                && subspace.free(Dimension.Cells.class).length == 0;
    }
}
