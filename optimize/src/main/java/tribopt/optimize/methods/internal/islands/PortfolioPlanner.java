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
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/** Plans the episodes for one objective in a subspace that has real variables and no cells. */
final class PortfolioPlanner {
    private static final double SHARED_WHOLES_CHANCE = 0.7;
    /** Populations grow to at most 2 to this power times their first size. */
    private static final int MOST_DOUBLINGS = 6;

    private static final int LARGEST_POPULATION = 640;
    private static final double WIDE_STEP = 0.2;

    private final Problem problem;
    private final Method method;
    private final int index;
    private final Subspace subspace;
    private final Portfolio portfolio;
    private final Optional<Individual> incumbent;
    private final long budgetLeft;
    private final RandomGenerator random;
    private final int variables;
    private final Resolution resolution;

    /** For one decision; {@code budgetLeft} is that of the one island. */
    PortfolioPlanner(EpisodePlanner planner, int index, Portfolio portfolio, long budgetLeft, RandomGenerator random) {
        this.index = index;
        this.portfolio = portfolio;
        this.budgetLeft = budgetLeft;
        this.random = random;
        problem = planner.problem();
        method = planner.taskSettings().method();
        subspace = planner.subspace(index);
        incumbent = planner.ranking().incumbent(index);
        variables = subspace.free().length;
        resolution = planner.resolution();
    }

    /** The fixed order of a subspace's first runs, which are the cheap ones; empty once they are done. */
    static Optional<Strategy> opening(Method method, Portfolio portfolio, boolean hasStarts) {
        List<Strategy> order = method != Method.AUTO
                ? List.of(
                        hasStarts
                                ? Strategy.GIVEN_START
                                : method == Method.CMAES ? Strategy.GLOBAL_CMA : Strategy.MULTISTART)
                : hasStarts
                        ? List.of(Strategy.GIVEN_START, Strategy.LOCAL_CMA)
                        : List.of(Strategy.MULTISTART, Strategy.COORDINATE_SEARCH);
        return order.stream().filter(strategy -> portfolio.runs(strategy) == 0).findFirst();
    }

    Strategy choose() {
        // The random factor makes islands with the same history differ.
        return portfolio.choose(strategy -> prior(strategy) * random.nextDouble(0.9, 1.1), this::cost);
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
                        portfolio.runs(strategy) == 0 ? 0.02 : Math.pow(10, random.nextDouble(-2.5, -1)),
                        CmaEs.usualPopulation(variables));
            case COORDINATE_SEARCH -> {
                int runs = portfolio.runs(strategy);
                yield new Episode(
                        Kind.COORDINATE,
                        index,
                        new CoordinateSearch(subspace, start, trialsALine(), random.nextInt(variables), runs == 0),
                        room());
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
                                evolutionLength());
                    default -> descent(start, strategy == Strategy.MULTISTART && portfolio.runs(strategy) == 0);
                });
    }

    /** The share of the evaluations that a strategy gets before anything is known of its success. */
    private double prior(Strategy strategy) {
        boolean isMixed = variables > subspace.free(Dimension.Real.class).length;
        boolean hasLimits = problem.shape().limits() > 0;
        if (!strategy.isIndependent && incumbent.isEmpty()) {
            return 0;
        } else if (method == Method.CMAES) {
            return strategy == Strategy.GLOBAL_CMA ? 1 : strategy == Strategy.LOCAL_CMA ? 0.3 : 0;
        } else if (method == Method.BOBYQA) {
            return strategy == Strategy.MULTISTART ? 1 : strategy == Strategy.BASIN_HOPPING ? 0.3 : 0;
        }
        return switch (strategy) {
            case GIVEN_START -> 0;
            case MULTISTART -> hasLimits || isMixed ? 1 : 0.25;
            case GLOBAL_CMA -> hasLimits || isMixed ? 0.4 : 3;
            case DIFFERENTIAL_EVOLUTION -> hasLimits || isMixed ? 1.5 : 0.1;
            case BASIN_HOPPING -> hasLimits || isMixed ? 0.5 : 0.1;
            case LOCAL_CMA -> hasLimits || isMixed ? 0.2 : 0.25;
            case COORDINATE_SEARCH -> hasLimits || isMixed ? 0.05 : 0.15;
        };
    }

    /** Roughly the evaluations of a strategy's next run. */
    private double cost(Strategy strategy) {
        return switch (strategy) {
            case GIVEN_START, MULTISTART, BASIN_HOPPING -> LocalSearch.usualLength(subspace) / 2.0;
            case GLOBAL_CMA -> globalPopulation() * cmaGenerations();
            case LOCAL_CMA -> Math.min((double) room(), CmaEs.usualPopulation(variables) * cmaGenerations());
            case DIFFERENTIAL_EVOLUTION -> evolutionLength();
            case COORDINATE_SEARCH -> trialsALine() * variables;
        };
    }

    private List<double[]> sample(Strategy strategy) {
        boolean evolves = strategy == Strategy.DIFFERENTIAL_EVOLUTION;
        double wanted = evolves
                ? 2.0 * evolutionLength() / (40 + 12 * variables)
                : Math.min(budgetLeft / 10.0, (4 + variables));
        InitialPopulation initial = new InitialPopulation(
                subspace, (int) Vectors.clamp(wanted, evolves ? 8 : 2, largestPopulation()), random);
        if (incumbent.isEmpty()) {
            double[] middle = new double[problem.space().size()];
            Arrays.fill(middle, 0.5);
            initial.include(subspace.at(middle));
        } else if (random.nextDouble() < SHARED_WHOLES_CHANCE) {
            initial.shareWholes(incumbent.filter(known -> random.nextDouble() < 0.4));
        }
        return initial.points();
    }

    /** A few changed copies, so that one is likely to be valid. */
    private List<double[]> hops(Individual start) {
        Variation variation = new Variation(subspace);
        double size = Math.pow(10, random.nextDouble(-1.2, -0.4));
        double chance = Math.pow(variables, -random.nextDouble());
        return IntStream.range(0, 3)
                .mapToObj(copy -> variation.perturb(start.point(), size, chance, random))
                .toList();
    }

    private Episode sampling(List<double[]> points) {
        return new Episode(Kind.INITIAL_SAMPLE, index, new InitialSample(points), budgetLeft);
    }

    private Episode descent(Individual start, boolean ifSmooth) {
        return method == Method.BOBYQA
                ? new Episode(Kind.BOBYQA, index, new LagrangianBobyqa(subspace, start), room())
                : polish(start, ifSmooth);
    }

    private Episode polish(Individual start, boolean ifSmooth) {
        long allowance = Math.min(budgetLeft, (long) (2.5 * LocalSearch.usualLength(subspace)));
        LocalSearch polish =
                new LocalSearch(subspace, resolution, start, incumbent.filter(known -> known.beats(start)), allowance);
        return new Episode(Kind.POLISH, index, ifSmooth ? polish.ifSmooth() : polish, Long.MAX_VALUE);
    }

    private Episode globalCma(Individual start) {
        return cma(start, WIDE_STEP, globalPopulation());
    }

    private Episode cma(Individual start, double stepSize, int population) {
        return new Episode(
                Kind.CMAES, index, new CmaEs(subspace, resolution, start, incumbent, stepSize, population), room());
    }

    /** Larger generations see past more local optima (Auger and Hansen 2005), if the budget lets them converge. */
    private int globalPopulation() {
        int usual = CmaEs.usualPopulation(variables);
        int runs = portfolio.runs(Strategy.GLOBAL_CMA);
        double affordable = room() / cmaGenerations();
        double wanted = usual
                * (runs == 0
                        ? Vectors.clamp(0.15 * affordable / usual, 1, 2)
                        : Math.pow(2, Math.min(MOST_DOUBLINGS, runs + 2)));
        return (int) Vectors.clamp(affordable < 1.5 * wanted ? affordable * 0.9 : wanted, usual, largestPopulation());
    }

    private int largestPopulation() {
        return Math.min(LARGEST_POPULATION, 20 + 40 * variables);
    }

    private double cmaGenerations() {
        return (50 + 10.0 * variables);
    }

    private long evolutionLength() {
        int doublings = Math.min(MOST_DOUBLINGS, portfolio.runs(Strategy.DIFFERENTIAL_EVOLUTION));
        long wanted = (300 + 32L * variables * variables) << doublings;
        return room() < 1.5 * wanted ? room() : wanted;
    }

    private int trialsALine() {
        int doublings = Math.min(2, portfolio.runs(Strategy.COORDINATE_SEARCH));
        return (int) Math.min(60 << doublings, (long) (0.8 * budgetLeft / variables));
    }

    /** The evaluations left once some are set aside for a last polish. */
    private long room() {
        return budgetLeft - Math.min((long) (budgetLeft * 0.1), LocalSearch.usualLength(subspace) / 2);
    }
}
