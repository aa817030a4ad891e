package tribopt.optimize.methods.internal.islands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import tribopt.optimize.Dimension;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.methods.internal.evolution.InitialPopulation;
import tribopt.optimize.methods.internal.evolution.InitialSample;
import tribopt.optimize.methods.internal.evolution.Lshade;
import tribopt.optimize.methods.internal.evolution.Variation;
import tribopt.optimize.methods.internal.islands.Episode.Kind;
import tribopt.optimize.methods.internal.local.CmaEs;
import tribopt.optimize.methods.internal.local.CoordinateSearch;
import tribopt.optimize.methods.internal.local.LagrangianBobyqa;
import tribopt.optimize.methods.internal.local.LocalSearch;
import tribopt.optimize.methods.internal.local.Resolution;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/** Plans the episodes for one objective in a subspace that has real variables and no cells. */
final class PortfolioPlanner {
    /** How often a sample has the same counts and options throughout. */
    private static final double SHARED_WHOLES_CHANCE = 0.7;
    /** How often those are the incumbent's. */
    private static final double INCUMBENT_WHOLES_CHANCE = 0.4;
    /** Standard deviations of CMA-ES at its start, as shares of each range. */
    private static final double WIDE_STEP = 0.2;

    private static final double NARROW_STEP = 0.02;
    private static final int HOPS = 3;
    /** With so few variables, searching along each is cheap enough whether or not they interact. */
    private static final int FEW_VARIABLES = 3;
    /** Beyond so many variables differential evolution seldom converges within a budget, and its share falls. */
    private static final double MANY_VARIABLES = 25;

    private final Problem problem;
    private final Method method;
    private final int index;
    private final Subspace subspace;
    private final Portfolio portfolio;
    private final Optional<Individual> incumbent;
    private final RunSizes sizes;
    private final RandomGenerator random;
    private final int variables;
    private final Resolution resolution;

    /** For one decision; {@code budgetLeft} is that of the one island. */
    PortfolioPlanner(EpisodePlanner planner, int index, Portfolio portfolio, long budgetLeft, RandomGenerator random) {
        this.index = index;
        this.portfolio = portfolio;

        this.random = random;
        problem = planner.problem();
        method = planner.taskSettings().method();
        subspace = planner.subspace(index);
        incumbent = planner.ranking().incumbent(index);
        variables = subspace.free().length;
        resolution = planner.resolution();
        sizes = new RunSizes(subspace, portfolio, budgetLeft);
    }

    /** The fixed order of a subspace's first runs, which are the cheap ones; empty once they are done. */
    static Optional<Strategy> opening(Method method, Portfolio portfolio, boolean hasStarts) {
        Strategy fresh = method == Method.CMAES ? Strategy.GLOBAL_CMA : Strategy.MULTISTART;
        Strategy first = hasStarts ? Strategy.GIVEN_START : fresh;
        Strategy second = hasStarts ? Strategy.LOCAL_CMA : Strategy.COORDINATE_SEARCH;
        List<Strategy> order = method == Method.AUTO ? List.of(first, second) : List.of(first);
        return order.stream().filter(strategy -> portfolio.runs(strategy) == 0).findFirst();
    }

    Strategy choose() {
        // The random factor makes islands with the same history differ.
        return portfolio.choose(strategy -> prior(strategy) * random.nextDouble(0.9, 1.1), sizes::cost);
    }

    /** The first episode of a run. */
    Episode open(Strategy strategy, List<double[]> starts) {
        if (strategy == Strategy.GIVEN_START) {
            return sampling(starts);
        }
        Optional<Individual> waiting = strategy == Strategy.MULTISTART ? portfolio.takeStart() : Optional.empty();
        if (waiting.isPresent()) {
            return descent(waiting.get(), false);
        } else if (incumbent.isEmpty() || strategy.isIndependent) {
            boolean isFirstCma =
                    strategy == Strategy.GLOBAL_CMA && portfolio.runs(strategy) == 0 && incumbent.isPresent();
            return isFirstCma ? globalCma(incumbent.get()) : sampling(sample(strategy));
        }
        Individual start = incumbent.get();
        return switch (strategy) {
            case LOCAL_CMA ->
                cma(
                        start,
                        portfolio.runs(strategy) == 0 ? NARROW_STEP : Math.pow(10, random.nextDouble(-2.5, -1)),
                        CmaEs.usualPopulation(variables));
            case COORDINATE_SEARCH -> {
                boolean mustProbe = portfolio.runs(strategy) == 0 && variables > FEW_VARIABLES;
                yield new Episode(
                        Kind.COORDINATE,
                        index,
                        new CoordinateSearch(
                                subspace, start, sizes.trialsALine(), random.nextInt(variables), mustProbe),
                        sizes.room());
            }
            default -> sampling(hops(start));
        };
    }

    /** What carries on from an episode that has ended, if anything does. */
    Optional<Episode> follow(Strategy strategy, Restart restart) {
        Episode ended = restart.episode();
        Individual start = ended.algorithm.polishStart();
        boolean leads = restart.incumbent
                .filter(known -> !start.fitness().clearlyBeats(known.fitness(), 1e-9))
                .isEmpty();
        if (ended.kind == Kind.POLISH || (ended.kind == Kind.COORDINATE && !leads)) {
            return Optional.empty();
        } else if (ended.kind != Kind.INITIAL_SAMPLE) {
            return Optional.of(polish(start, false));
        } else if (strategy == Strategy.GIVEN_START) {
            portfolio.queueStarts(ended.algorithm.individuals());
            Individual first = portfolio.takeStart().orElseThrow();
            return Optional.of(method == Method.CMAES ? globalCma(first) : descent(first, false));
        }
        return Optional.of(
                switch (strategy) {
                    case GLOBAL_CMA -> globalCma(start);
                    case DIFFERENTIAL_EVOLUTION ->
                        new Episode(
                                Kind.LSHADE,
                                index,
                                new Lshade(subspace, ended.algorithm.individuals()),
                                sizes.evolutionLength());
                    default -> descent(start, strategy == Strategy.MULTISTART && portfolio.runs(strategy) == 0);
                });
    }

    /** The share of the evaluations that a strategy gets before anything is known of its success. */
    private double prior(Strategy strategy) {
        if (!strategy.isIndependent && incumbent.isEmpty()) {
            return 0;
        } else if (method == Method.CMAES) {
            return strategy == Strategy.GLOBAL_CMA ? 1 : strategy == Strategy.LOCAL_CMA ? 0.3 : 0;
        } else if (method == Method.BOBYQA) {
            return strategy == Strategy.MULTISTART ? 1 : strategy == Strategy.BASIN_HOPPING ? 0.3 : 0;
        }
        boolean isPlain = problem.shape().limits() == 0 && variables == subspace.free(Dimension.Real.class).length;
        if (!isPlain
                && strategy == Strategy.GLOBAL_CMA
                && variables <= MANY_VARIABLES
                && portfolio.runs(Strategy.DIFFERENTIAL_EVOLUTION) == 0) {
            // Under limits CMA-ES may run long, and leave too little for the method that more often wins there.
            return 0;
        }
        double crowding = strategy == Strategy.DIFFERENTIAL_EVOLUTION ? Math.max(1, variables / MANY_VARIABLES) : 1;
        return (isPlain ? strategy.plainShare : strategy.constrainedShare) / (crowding * crowding);
    }

    private List<double[]> sample(Strategy strategy) {
        InitialPopulation initial = new InitialPopulation(subspace, sizes.sample(strategy), random);
        if (incumbent.isEmpty()) {
            double[] middle = new double[problem.space().size()];
            Arrays.fill(middle, 0.5);
            initial.include(subspace.at(middle));
        } else if (random.nextDouble() < SHARED_WHOLES_CHANCE) {
            initial.shareWholes(incumbent.filter(known -> random.nextDouble() < INCUMBENT_WHOLES_CHANCE));
        }
        return initial.points();
    }

    /** Copies with one to all variables moved by 6% to 40% of their ranges; a few, so that one is likely to be valid. */
    private List<double[]> hops(Individual start) {
        Variation variation = new Variation(subspace);
        double size = Math.pow(10, random.nextDouble(-1.2, -0.4));
        double chance = Math.pow(variables, -random.nextDouble());
        return IntStream.range(0, HOPS)
                .mapToObj(copy -> variation.perturb(start.point(), size, chance, random))
                .toList();
    }

    private Episode sampling(List<double[]> points) {
        return new Episode(Kind.INITIAL_SAMPLE, index, new InitialSample(points), 1);
    }

    private Episode descent(Individual start, boolean ifSmooth) {
        return method == Method.BOBYQA
                ? new Episode(Kind.BOBYQA, index, new LagrangianBobyqa(subspace, start), sizes.room())
                : polish(start, ifSmooth);
    }

    private Episode polish(Individual start, boolean ifSmooth) {

        LocalSearch polish = new LocalSearch(
                subspace, resolution, start, incumbent.filter(known -> known.beats(start)), sizes.polishLength());
        return new Episode(Kind.POLISH, index, ifSmooth ? polish.ifSmooth() : polish, Long.MAX_VALUE);
    }

    private Episode globalCma(Individual start) {
        return cma(start, WIDE_STEP, sizes.globalPopulation());
    }

    private Episode cma(Individual start, double stepSize, int population) {
        return new Episode(
                Kind.CMAES,
                index,
                new CmaEs(subspace, resolution, start, incumbent, stepSize, population),
                sizes.room());
    }
}
