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
import tribopt.optimize.methods.internal.evolution.SimulatedAnnealing;
import tribopt.optimize.methods.internal.islands.Episode.Kind;
import tribopt.optimize.methods.internal.local.CmaEs;
import tribopt.optimize.methods.internal.local.LagrangianBobyqa;
import tribopt.optimize.methods.internal.local.LocalSearch;
import tribopt.optimize.methods.internal.local.TrustRegionSqp;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/** Decides what an island does next. A {@code budgetLeft} is that of the one island. */
final class EpisodePlanner {
    private static final int USUAL_ISLANDS = 8;
    private static final int PARETO_POPULATION = 100;
    private static final int SMALLEST_POPULATION = 6;
    private static final int FEWEST_GENERATIONS = 15;
    /** Episodes grow to at most 2 to this power times their first length, which bounds populations. */
    private static final int MOST_DOUBLINGS = 6;

    private static final double RETURN_CHANCE = 0.3;
    private static final double SHARED_WHOLES_CHANCE = 0.6;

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

    /** As many islands as can each afford a whole episode in the hardest subspace, up to the usual number. */
    static int usualIslands(Problem problem, TaskSettings taskSettings, List<Subspace> subspaces, long budget) {
        long longest = subspaces.stream()
                .mapToLong(subspace -> usualLength(opening(problem, taskSettings, subspace), subspace, taskSettings))
                .max()
                .orElse(1);
        return (int) Vectors.clamp(budget / longest / 2, 1, USUAL_ISLANDS);
    }

    TaskSettings taskSettings() {
        return taskSettings;
    }

    TrustRegionSqp.Resolution resolution() {
        return TrustRegionSqp.Resolution.of(problem);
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

    /** An island's first episode is in the subspace of its own number, so that every family has a full trial. */
    Episode open(int slot, long number, long budgetLeft, RandomGenerator random) {
        int objectives = problem.shape().objectives();
        boolean atHome = slot < subspaces.size()
                && (number == 0
                        || subspace(slot).isListable()
                        || (number <= objectives && seeksEnds(subspace(slot), budgetLeft)));
        int index = atHome ? slot : ranking.draw(random);
        Subspace subspace = subspace(index);
        if (seeksEnds(subspace, budgetLeft)
                && (number < objectives || (number > objectives && random.nextInt(3) > 0))) {
            return seekEnd(index, number < objectives ? (int) number : random.nextInt(objectives), random);
        }
        Kind kind = opening(problem, taskSettings, subspace);
        long usual = usualLength(kind, subspace, taskSettings);
        int doublings =
                (int) Math.min(Math.min(number / 2, MOST_DOUBLINGS), Long.numberOfTrailingZeros(random.nextLong()));
        long room = budgetLeft
                - (kind != Kind.PARETO && polishes(subspace)
                        ? Math.min(budgetLeft / 3, LocalSearch.descentLength(subspace))
                        : 0);
        long length = room < 1.5 * (usual << doublings) ? room : usual << doublings;
        // The incumbent's surroundings get a share of the episodes, and any that is too short for a fresh start.
        boolean returns = number > 0 && (length < usual / 2 || random.nextDouble() < returnChance(kind));
        InitialPopulation initial = new InitialPopulation(subspace, size(kind, subspace, doublings, length), random);
        if (atHome && (number == 0 || kind == Kind.PARETO) && number <= objectives) {
            starts.forEach(initial::include);
        }
        return new Episode(kind, index, begin(kind, index, initial, returns, number == 0, random), length);
    }

    /**
     * Whether there is room to search for each objective alone. A population spread along a front has few individuals at
     * its ends, and misses one that lies in a narrow window of the variables.
     */
    private boolean seeksEnds(Subspace subspace, long budgetLeft) {
        return problem.shape().objectives() > 1
                && polishes(subspace)
                && subspace.freeCells() == 0
                && budgetLeft
                        > 3
                                * (usualLength(Kind.DIFFERENTIAL, subspace, taskSettings)
                                        + LocalSearch.descentLength(subspace));
    }

    private Episode seekEnd(int index, int objective, RandomGenerator random) {
        Subspace subspace = subspace(index);
        InitialPopulation initial = new InitialPopulation(subspace, usualSize(subspace), random);
        if (random.nextDouble() < SHARED_WHOLES_CHANCE) {
            initial.shareWholes();
        }
        Algorithm population =
                initial.population(Episode.operators(Kind.DIFFERENTIAL, subspace, taskSettings), List.of());
        return new Episode(
                Kind.DIFFERENTIAL,
                index,
                population,
                usualLength(Kind.DIFFERENTIAL, subspace, taskSettings),
                objective);
    }

    private Algorithm begin(
            Kind kind, int index, InitialPopulation initial, boolean returns, boolean first, RandomGenerator random) {
        GeneticOperators operators = Episode.operators(kind, subspace(index), taskSettings);
        Optional<Individual> incumbent = ranking.incumbent(index).filter(individual -> returns);
        if (kind == Kind.PARETO) {
            return initial.population(operators, returns ? ranking.frontIn(index) : List.of());
        } else if (incumbent.isPresent()) {
            initial.surround(incumbent.get());
        } else if (!first && random.nextDouble() < SHARED_WHOLES_CHANCE) {
            initial.shareWholes();
        }
        if (kind == Kind.ANNEALING && incumbent.isPresent()) {
            return initial.population(
                    new SimulatedAnnealing(subspace(index), random.nextDouble(0.1, 0.6)), List.of(incumbent.get()));
        }
        return kind == Kind.INITIAL_SAMPLE ? initial.sample() : initial.population(operators, List.of());
    }

    /** What carries on from an episode's best design, if anything does. */
    Optional<Episode> follow(Episode ended, long number, long budgetLeft, RandomGenerator random) {
        Subspace subspace = subspace(ended.subspace);
        Individual best = ended.algorithm.best();
        ranking.offer(
                ended.subspace, new Individual(best.point(), best.fitness().swapping(ended.objective)));
        if (ended.kind == Kind.INITIAL_SAMPLE) {
            long length = budgetLeft - Math.min(budgetLeft / 3, LocalSearch.descentLength(subspace));
            if (taskSettings.method() == Method.BOBYQA) {
                return Optional.of(
                        new Episode(Kind.BOBYQA, ended.subspace, new LagrangianBobyqa(subspace, best), length));
            }
            // Larger generations see past more local optima (Auger and Hansen 2005).
            int doublings = random.nextInt((int) Math.min(number, MOST_DOUBLINGS));
            int parents = CmaEs.usualParents(subspace.free().length) << doublings;
            Algorithm strategy = new CmaEs(subspace, best, 0.2, parents);
            return Optional.of(new Episode(Kind.CMAES, ended.subspace, strategy, length));
        }
        boolean isOver = ended.kind == Kind.POLISH || ended.kind == Kind.PARETO;
        return isOver ? Optional.empty() : polish(best, budgetLeft, ended.objective);
    }

    /** A front has no leader. */
    Optional<Episode> polishLeader(Individual leader, long budgetLeft) {
        return problem.shape().objectives() == 1 ? polish(leader, budgetLeft, 0) : Optional.empty();
    }

    private Optional<Episode> polish(Individual design, long budgetLeft, int objective) {
        int index = ranking.subspaceOf(design.point());
        Subspace subspace = subspace(index);
        return polishes(subspace)
                ? Optional.of(new Episode(
                        Kind.POLISH,
                        index,
                        new LocalSearch(subspace, resolution(), design, budgetLeft),
                        3 * LocalSearch.descentLength(subspace),
                        objective))
                : Optional.empty();
    }

    private boolean polishes(Subspace subspace) {
        return taskSettings.method() != Method.GENETIC
                && hasReals(subspace)
                && subspace.free(Dimension.Real.class).length <= TrustRegionSqp.MOST_VARIABLES;
    }

    private static Kind opening(Problem problem, TaskSettings taskSettings, Subspace subspace) {
        if (problem.shape().objectives() > 1) {
            return Kind.PARETO;
        } else if (subspace.free(Dimension.Cells.class).length > 0) {
            return Kind.ANNEALING;
        }
        boolean parametric = taskSettings.method() == Method.CMAES || taskSettings.method() == Method.BOBYQA;
        return parametric && hasReals(subspace) ? Kind.INITIAL_SAMPLE : Kind.DIFFERENTIAL;
    }

    private static boolean hasReals(Subspace subspace) {
        return subspace.free(Dimension.Real.class).length > 0;
    }

    private static double returnChance(Kind kind) {
        return kind == Kind.PARETO || kind == Kind.ANNEALING ? 1 - RETURN_CHANCE : RETURN_CHANCE;
    }

    private static long usualLength(Kind kind, Subspace subspace, TaskSettings taskSettings) {
        int variables = subspace.free().length;
        return switch (kind) {
            case PARETO -> PARETO_POPULATION * (50L + 5L * variables + subspace.freeCells());
            case ANNEALING -> 80L * (subspace.freeCells() + variables);
            default -> usualSize(subspace) * (20L + 4L * variables) * (taskSettings.method() == Method.GENETIC ? 6 : 1);
        };
    }

    private static int usualSize(Subspace subspace) {
        return Math.min(100, 8 + 3 * subspace.free().length);
    }

    private static int size(Kind kind, Subspace subspace, int doublings, long length) {
        double wanted =
                switch (kind) {
                    case PARETO -> PARETO_POPULATION;
                    case ANNEALING -> SimulatedAnnealing.POPULATION;
                    case INITIAL_SAMPLE -> usualSize(subspace);
                    default -> usualSize(subspace) * Math.sqrt(1 << doublings);
                };
        return (int) Math.max(SMALLEST_POPULATION, Math.min(wanted, (double) length / FEWEST_GENERATIONS));
    }
}
