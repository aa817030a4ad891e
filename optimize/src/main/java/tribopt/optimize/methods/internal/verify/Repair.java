package tribopt.optimize.methods.internal.verify;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.methods.internal.evaluation.BestTracker;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.evaluation.TaskSettings;
import tribopt.optimize.methods.internal.evolution.Population;
import tribopt.optimize.methods.internal.evolution.SimulatedAnnealing;
import tribopt.optimize.methods.internal.evolution.Variation;
import tribopt.optimize.methods.internal.local.LocalSearch;
import tribopt.optimize.methods.internal.local.Resolution;
import tribopt.optimize.methods.internal.local.TrustRegionSqp;
import tribopt.optimize.methods.internal.numeric.Seeds;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Elite;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.RealBox;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * Repairs a design that met its limits in the search and misses one when verified. Each limit is shifted by the difference
 * between the two, the design is moved to meet the shifted limits with cheap evaluations, and it is verified again.
 */
final class Repair {
    private static final int RESTORATION_ATTEMPTS = 3;
    private static final int REOPTIMIZATION_ATTEMPTS = 6;
    private static final int RESTORATION_TRIALS = 4;
    private static final int ANNEALING_GENERATIONS = 250;
    private static final double FIRST_RADIUS = 0.01;
    /** A first margin, as a share of the miss. */
    private static final double FIRST_MARGIN = 0.02;

    private static final double MARGIN_GROWTH = 3;

    private final Problem problem;
    private final TaskSettings taskSettings;
    private final Verifier verifier;
    private final List<Subspace> subspaces;

    Repair(Problem problem, TaskSettings taskSettings, Verifier verifier) {
        this.problem = problem;
        this.taskSettings = taskSettings;
        this.verifier = verifier;
        subspaces = Subspace.families(problem.space());
    }

    /** The shortest way back inside the limits, in a few evaluations more than there are real variables. */
    Elite restore(Elite verified) {
        Subspace subspace = subspaceOf(verified);
        int allowance = new RealBox(subspace, verified.point()).size() + RESTORATION_TRIALS;
        return repair(verified, RESTORATION_ATTEMPTS, (function, start) -> new TrustRegionSqp(
                        subspace, Resolution.of(problem), start, FIRST_RADIUS, allowance)
                .restore(function));
    }

    /** A short search under the shifted limits, which loses the least. */
    Elite reoptimize(Elite verified) {
        if (problem.shape().objectives() > 1) {
            return restore(verified);
        }
        Subspace subspace = subspaceOf(verified);
        RandomGenerator random = Seeds.random(taskSettings.seed(), -1, 0);
        return repair(verified, REOPTIMIZATION_ATTEMPTS, (function, start) -> {
            Individual polished = descend(function, subspace, start);
            return polished.fitness().isFeasible() && subspace.free(Dimension.Cells.class).length == 0
                    ? polished
                    : descend(function, subspace, evolve(function, subspace, polished, random));
        });
    }

    private Individual descend(FitnessFunction function, Subspace subspace, Individual start) {
        return new TrustRegionSqp(
                        subspace, Resolution.of(problem), start, FIRST_RADIUS, LocalSearch.usualLength(subspace) / 2)
                .descend(function);
    }

    /** For what real variables alone cannot repair. */
    private Individual evolve(FitnessFunction function, Subspace subspace, Individual start, RandomGenerator random) {
        BestTracker tracker = new BestTracker(function, start, Long.MAX_VALUE);
        if (subspace.free(Dimension.Cells.class).length > 0) {
            List<Individual> copies = Collections.nCopies(SimulatedAnnealing.POPULATION, start);
            Population population = new Population(new SimulatedAnnealing(subspace, 0), copies, List.of());
            for (int generation = 0; generation < ANNEALING_GENERATIONS; generation++) {
                population.step(tracker, random, (double) generation / ANNEALING_GENERATIONS);
            }
        } else {
            Variation variation = new Variation(subspace);
            for (int trial = 0; trial < ANNEALING_GENERATIONS; trial++) {
                tracker.individual(variation.perturb(
                        tracker.best().point(), Math.pow(10, random.nextDouble(-3, -1)), 0.3, random));
            }
        }
        return tracker.best();
    }

    private Elite repair(Elite verified, int attempts, BiFunction<FitnessFunction, Individual, Individual> move) {
        Elite best = verified;
        Elite last = verified;
        double[] margins = new double[problem.shape().limits()];
        for (int attempt = 0; attempt < attempts && isRepairable(last); attempt++) {
            FitnessFunction shifted = shifted(shifts(last, margins, attempt == 0 ? 1 : MARGIN_GROWTH));
            Individual moved = move.apply(shifted, shifted.individual(last.point()));
            last = verifier.verifyNew(moved.point());
            best = last.beats(best) ? last : best;
        }
        return best;
    }

    private boolean isRepairable(Elite verified) {
        return !verified.fitness().isFeasible() && verified.fitness().hasValues() && verifier.takesNewDesigns();
    }

    /**
     * What verifying adds to each limit at a design, and a margin, which it updates. Parts are too costly to try for every
     * point, so a yield shifts each limit by what the parts add to it. Each margin goes by its own limit's miss, as the
     * excesses of two limits may differ in scale.
     */
    private double[] shifts(Elite verified, double[] margins, double growth) {
        double[] fine = verified.trial().score().limits();
        double[] plain = verifier.plain(verified.point()).limits();
        double[] shifts = verifier.scatterOfLimits(verified.point());
        for (int limit = 0; limit < shifts.length; limit++) {
            double shift = Math.max(fine[limit] - plain[limit], shifts[limit]);
            boolean applies = fine[limit] != 0 && Double.isFinite(shift);
            margins[limit] = growth * Math.max(margins[limit], applies ? FIRST_MARGIN * (plain[limit] + shift) : 0);
            shifts[limit] = applies ? shift + margins[limit] : 0;
        }
        return shifts;
    }

    /** Evaluates as verifying would if the shifts held everywhere. */
    private FitnessFunction shifted(double[] shifts) {
        return points -> Arrays.stream(points)
                .map(point -> {
                    Score score = verifier.plain(point);
                    Vectors.addScaled(score.limits(), 1, shifts);
                    return Fitness.of(score, false);
                })
                .toArray(Fitness[]::new);
    }

    private Subspace subspaceOf(Elite found) {
        return subspaces.stream()
                .filter(subspace -> subspace.contains(found.point()))
                .findFirst()
                .orElseThrow();
    }
}
