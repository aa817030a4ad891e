package tribopt.optimize.methods.internal.islands;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.methods.internal.evaluation.Algorithm;
import tribopt.optimize.methods.internal.evaluation.TaskSettings;
import tribopt.optimize.methods.internal.evolution.GeneticOperators;
import tribopt.optimize.methods.internal.evolution.InitialPopulation;
import tribopt.optimize.methods.internal.evolution.Population;
import tribopt.optimize.methods.internal.evolution.SimulatedAnnealing;
import tribopt.optimize.methods.internal.islands.Episode.Kind;
import tribopt.optimize.methods.internal.local.LocalSearch;
import tribopt.optimize.methods.internal.local.Resolution;
import tribopt.optimize.methods.internal.local.TrustRegionSqp;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/** Plans the episodes that Jenetics runs: those for fronts, for cells, without real variables, and of {@code genetic}. */
final class PopulationPlanner {
    private static final int PARETO_POPULATION = 100;
    private static final int SMALLEST_PARETO_POPULATION = 20;
    private static final double PARETO_GENERATIONS = 120;
    private static final int SMALLEST_POPULATION = 6;
    private static final int FEWEST_GENERATIONS = 15;
    /** Episodes grow to at most 2 to this power times their first length, which bounds populations. */
    private static final int MOST_DOUBLINGS = 6;

    private static final double RETURN_CHANCE = 0.3;
    private static final double SHARED_WHOLES_CHANCE = 0.6;

    private final int objectives;
    private final TaskSettings taskSettings;
    private final int index;
    private final Subspace subspace;
    private final Kind kind;

    PopulationPlanner(Problem problem, TaskSettings taskSettings, int index, Subspace subspace) {
        this.taskSettings = taskSettings;
        this.index = index;
        this.subspace = subspace;
        objectives = problem.shape().objectives();
        kind = objectives > 1 ? Kind.PARETO : subspace.freeCells() > 0 ? Kind.ANNEALING : Kind.DIFFERENTIAL;
    }

    long usualLength() {
        return usualLength(kind);
    }

    /**
     * The island's episode of the given number.
     *
     * @param starts the user's points, for an island in its own subspace
     */
    Episode open(long number, List<double[]> starts, FamilyRanking ranking, long budgetLeft, RandomGenerator random) {
        // A front grows from the user's starts at once; without any, its ends are sought first.
        long end = starts.isEmpty() ? number : number - 1;
        if (seeksEnds(budgetLeft) && end >= 0 && (end < objectives || (number > objectives && random.nextInt(3) > 0))) {
            return seekEnd(end < objectives ? (int) end : random.nextInt(objectives), random);
        }
        long usual = usualLength(kind);
        int doublings =
                (int) Math.min(Math.min(number / 2, MOST_DOUBLINGS), Long.numberOfTrailingZeros(random.nextLong()));
        long room = budgetLeft
                - (kind != Kind.PARETO && polishes() ? Math.min(budgetLeft / 3, LocalSearch.usualLength(subspace)) : 0);
        long length = room < 1.5 * (usual << doublings) ? room : usual << doublings;
        // The incumbent's surroundings get a share of the episodes, and any that is too short for a fresh start.
        double returnChance = kind == Kind.DIFFERENTIAL ? RETURN_CHANCE : 1 - RETURN_CHANCE;
        boolean returns = number > 0
                && ((kind == Kind.PARETO ? budgetLeft < 2 * usual : length < usual / 2)
                        || random.nextDouble() < returnChance);
        InitialPopulation initial = new InitialPopulation(subspace, size(doublings, length), random);
        if (number == 0) {
            starts.forEach(initial::include);
        }
        return new Episode(kind, index, population(initial, ranking, returns, number == 0, random), length);
    }

    private Population population(
            InitialPopulation initial,
            FamilyRanking ranking,
            boolean returns,
            boolean isFirst,
            RandomGenerator random) {
        GeneticOperators operators = Episode.operators(kind, subspace, taskSettings);
        Optional<Individual> incumbent = ranking.incumbent(index).filter(individual -> returns);
        List<Individual> known = List.of();
        if (kind == Kind.PARETO) {
            known = returns ? ranking.frontIn(index) : known;
        } else if (incumbent.isPresent()) {
            initial.surround(incumbent.get());
            if (kind == Kind.ANNEALING) {
                operators = new SimulatedAnnealing(subspace, random.nextDouble(0.1, 0.6));
                known = List.of(incumbent.get());
            }
        } else if (!isFirst && random.nextDouble() < SHARED_WHOLES_CHANCE) {
            initial.shareWholes(Optional.empty());
        }
        return initial.population(operators, known);
    }

    /** The polish of an episode's best design, where one is due. */
    Optional<Episode> follow(Episode ended, Resolution resolution, long budgetLeft) {
        if (ended.kind == Kind.POLISH || ended.kind == Kind.PARETO || !polishes()) {
            return Optional.empty();
        }
        long allowance = Math.min(budgetLeft, 2 * LocalSearch.usualLength(subspace));
        LocalSearch polish = new LocalSearch(subspace, resolution, ended.algorithm.best(), Optional.empty(), allowance);
        return Optional.of(new Episode(Kind.POLISH, index, polish, Long.MAX_VALUE, ended.objective));
    }

    /**
     * Whether there is room to search for each objective alone. A population spread along a front has few individuals
     * at its ends, and misses one that lies in a narrow window of the variables.
     */
    boolean seeksEnds(long budgetLeft) {
        return objectives > 1
                && polishes()
                && subspace.freeCells() == 0
                && budgetLeft > 1.5 * objectives * (usualLength(Kind.DIFFERENTIAL) + LocalSearch.usualLength(subspace));
    }

    private Episode seekEnd(int objective, RandomGenerator random) {
        InitialPopulation initial = new InitialPopulation(subspace, usualSize(), random);
        if (random.nextDouble() < SHARED_WHOLES_CHANCE) {
            initial.shareWholes(Optional.empty());
        }
        Algorithm population =
                initial.population(Episode.operators(Kind.DIFFERENTIAL, subspace, taskSettings), List.of());
        return new Episode(Kind.DIFFERENTIAL, index, population, usualLength(Kind.DIFFERENTIAL), objective);
    }

    private boolean polishes() {
        int reals = subspace.free(Dimension.Real.class).length;
        return taskSettings.method() != Method.GENETIC && reals > 0 && reals <= TrustRegionSqp.MOST_VARIABLES;
    }

    private long usualLength(Kind of) {
        int variables = subspace.free().length;
        return switch (of) {
            case PARETO -> PARETO_POPULATION * (50L + 5L * variables + subspace.freeCells());
            case ANNEALING -> 80L * (subspace.freeCells() + variables);
            default -> usualSize() * (20L + 4L * variables) * (taskSettings.method() == Method.GENETIC ? 6 : 1);
        };
    }

    private int usualSize() {
        return Math.min(100, 8 + 3 * subspace.free().length);
    }

    private int size(int doublings, long length) {
        double wanted =
                switch (kind) {
                    case PARETO ->
                        Vectors.clamp(length / PARETO_GENERATIONS, SMALLEST_PARETO_POPULATION, PARETO_POPULATION);
                    case ANNEALING -> SimulatedAnnealing.POPULATION;
                    default -> usualSize() * Math.sqrt(1 << doublings);
                };
        return (int) Math.max(SMALLEST_POPULATION, Math.min(wanted, (double) length / FEWEST_GENERATIONS));
    }
}
