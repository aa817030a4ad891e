package tribopt.optimize.methods.internal.islands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import tribopt.optimize.Method;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.Algorithm;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.evaluation.TaskSettings;
import tribopt.optimize.methods.internal.evolution.DifferentialEvolution;
import tribopt.optimize.methods.internal.evolution.GeneticOperators;
import tribopt.optimize.methods.internal.evolution.InitialSample;
import tribopt.optimize.methods.internal.evolution.Lshade;
import tribopt.optimize.methods.internal.evolution.Nsga2;
import tribopt.optimize.methods.internal.evolution.Population;
import tribopt.optimize.methods.internal.evolution.SimulatedAnnealing;
import tribopt.optimize.methods.internal.local.CmaEs;
import tribopt.optimize.methods.internal.local.CoordinateSearch;
import tribopt.optimize.methods.internal.local.LagrangianBobyqa;
import tribopt.optimize.methods.internal.local.LocalSearch;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.rounds.StepReplay;
import tribopt.optimize.methods.internal.space.Subspace;

/** One algorithm on an island, with the evaluations that it may use. */
final class Episode {
    /** The algorithms. Checkpoints hold their positions, so new ones go last. */
    enum Kind {
        DIFFERENTIAL,
        PARETO,
        ANNEALING,
        INITIAL_SAMPLE,
        CMAES,
        BOBYQA,
        POLISH,
        LSHADE,
        COORDINATE
    }

    final Kind kind;
    final int subspace;
    final Algorithm algorithm;
    /** The objective that the algorithm sees as the first. */
    final int objective;

    private final long length;
    private long spent;

    Episode(Kind kind, int subspace, Algorithm algorithm, long length) {
        this(kind, subspace, algorithm, length, 0);
    }

    Episode(Kind kind, int subspace, Algorithm algorithm, long length, int objective) {
        this.objective = objective;
        this.kind = kind;
        this.subspace = subspace;
        this.algorithm = algorithm;
        this.length = Math.max(1, length);
    }

    static GeneticOperators operators(Kind kind, Subspace subspace, TaskSettings taskSettings) {
        return switch (kind) {
            case PARETO -> new Nsga2(subspace);
            case ANNEALING -> new SimulatedAnnealing(subspace, 1);
            // Without a polish to follow, the population has to close in by itself.
            default -> new DifferentialEvolution(subspace, taskSettings.method() == Method.GENETIC ? 1e-8 : 1e-3);
        };
    }

    static Episode read(StateReader in, EpisodePlanner planner) {
        return read(in.getEnum(Kind.values()), in, planner);
    }

    /** Of format 1's list of episodes, a population goes on as it was. The other algorithms have since been replaced. */
    static Optional<Episode> readFormatOne(StateReader in, EpisodePlanner planner) {
        return in.getInt() == 0
                ? Optional.empty()
                : Optional.of(in.getEnum(Kind.values()))
                        .filter(kind -> kind.compareTo(Kind.ANNEALING) <= 0)
                        .map(kind -> read(kind, in, planner));
    }

    private static Episode read(Kind kind, StateReader in, EpisodePlanner planner) {
        int index = in.getInt();
        Subspace subspace = planner.subspace(index);
        Algorithm algorithm =
                switch (kind) {
                    case DIFFERENTIAL, PARETO, ANNEALING ->
                        Population.read(in, operators(kind, subspace, planner.taskSettings()));
                    case INITIAL_SAMPLE -> InitialSample.read(in);
                    case CMAES -> CmaEs.read(in, subspace, planner.resolution());
                    case LSHADE -> Lshade.read(in, subspace);
                    case COORDINATE -> CoordinateSearch.read(in, subspace);
                    case BOBYQA -> LagrangianBobyqa.read(in, subspace);
                    case POLISH -> LocalSearch.read(in, subspace, planner.resolution());
                };
        Episode episode = new Episode(kind, index, algorithm, in.getLong(), in.getInt());
        episode.spent = in.getLong();
        return episode;
    }

    /** False once it is over. */
    boolean step(FitnessFunction function, StepReplay replay, RandomGenerator random) {
        boolean promising =
                algorithm.step(objective == 0 ? function : swapping(function), random, (double) spent / length);
        spent += Math.max(1, replay.endStep());
        return promising && spent < length;
    }

    long spent() {
        return spent;
    }

    void write(StateWriter out) {
        algorithm.write(out.putEnum(kind).putInt(subspace));
        out.putLong(length).putInt(objective).putLong(spent);
    }

    /** The algorithm's designs, with their objectives in the problem's order. */
    List<Individual> individuals() {
        return algorithm.individuals().stream()
                .map(individual ->
                        new Individual(individual.point(), individual.fitness().swapping(objective)))
                .toList();
    }

    private FitnessFunction swapping(FitnessFunction function) {
        return points -> Arrays.stream(function.evaluate(points))
                .map(fitness -> fitness.swapping(objective))
                .toArray(Fitness[]::new);
    }
}
