package tribopt.optimize.methods.internal.local;

import java.util.Arrays;
import tribopt.optimize.Problem;
import tribopt.optimize.methods.internal.evaluation.BestTracker;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.RealBox;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * Moves a design's real variables to the nearest optimum, and onto the limits that hold it there: sequential quadratic
 * programming in a trust region, with an exact penalty and second-order corrections (Nocedal and Wright, chapter 18).
 */
public final class TrustRegionSqp {
    /** A step takes the cube of the variables in time, which beyond this is seconds. */
    public static final int MOST_VARIABLES = 300;

    private static final double LARGEST_RADIUS = 0.4;
    private static final int RESTORATION_TRIALS = 10;
    /** The penalty on a limit that no small step changes, such as a count, in the objective's gradients. */
    private static final double FLAT_WEIGHT = 1e3;

    /** How finely a problem can be resolved: one whose accuracy is limited has small jumps and rounding noise. */
    public enum Resolution {
        EXACT(1e-7, 1e-9, 1e-10),
        APPROXIMATE(2e-4, 1e-4, 1e-6);

        private final double difference;
        private final double leastRadius;
        private final double leastGain;

        Resolution(double difference, double leastRadius, double leastGain) {
            this.difference = difference;
            this.leastRadius = leastRadius;
            this.leastGain = leastGain;
        }

        public static Resolution of(Problem problem) {
            return problem.isApproximate() ? APPROXIMATE : EXACT;
        }
    }

    private final BestTracker tracker;
    private final RealBox box;
    private final Resolution resolution;
    private final double[] weights;
    private Individual current;
    private double radius;
    /** By how much the yield's excess last stood above that of the worst limit. */
    private double yieldGap;

    /** It asks for about {@code allowance} evaluations at most. */
    public TrustRegionSqp(
            FitnessFunction function, Subspace subspace, Individual start, Resolution resolution, long allowance) {
        tracker = new BestTracker(function, start, allowance);
        box = new RealBox(subspace, start.point());
        this.resolution = resolution;
        weights = new double[1 + start.fitness().limits().length];
        current = start;
    }

    /** The best design met on the way, which is never worse than the start. */
    public Individual descend(double firstRadius) {
        if (!canMove()) {
            return current;
        }
        radius = firstRadius;
        LocalModel model = new LocalModel(linearization(current));
        while (radius > resolution.leastRadius && tracker.hasLeft(box.size() + 2 + RESTORATION_TRIALS / 2)) {
            step(model);
        }
        restore(model);
        return tracker.best();
    }

    /** Only moves onto the limits that the start misses. */
    public Individual restore() {
        if (canMove()) {
            restore(new LocalModel(linearization(current)));
        }
        return tracker.best();
    }

    private boolean canMove() {
        return box.size() > 0
                && box.size() <= MOST_VARIABLES
                && current.fitness().hasValues();
    }

    private void step(LocalModel model) {
        double[] own = model.centre().values();
        LocalModel.Step aim = model.aim(radius, new double[weights.length], 1);
        weigh(model, aim.multipliers());
        double promised = merit(own) - merit(aim.values());
        double length = Vectors.reach(aim.coordinates(), model.centre().at());
        if (!(promised > resolution.leastGain * Math.min(Math.abs(own[0]), model.objectiveScale()))) {
            // Planes from far off may be what holds it; they drop out of a smaller trust region.
            radius /= 10;
            return;
        }
        Individual trial = tracker.individual(box.point(aim.coordinates()));
        double gain = gain(own, trial);
        if (gain < 0.5 * promised
                && trial.fitness().hasValues()
                && !trial.fitness().isFeasible()) {
            double[] bends = Vectors.minus(values(trial.fitness()), aim.values());
            Individual corrected =
                    tracker.individual(box.point(model.aim(radius, bends, 1).coordinates()));
            trial = gain(own, corrected) > gain ? corrected : trial;
            gain = gain(own, trial);
        }
        if (gain > 0.05 * promised) {
            current = trial;
            model.moveTo(linearization(trial), aim.multipliers());
            radius = gain > 0.5 * promised ? Math.min(LARGEST_RADIUS, Math.max(radius / 2, 2 * length)) : length;
        } else {
            learnFrom(trial, model);
            radius = length / 2;
        }
    }

    private void learnFrom(Individual rejected, LocalModel model) {
        Fitness.Tier tier = rejected.fitness().tier();
        if (rejected.fitness().hasValues()) {
            model.addNeighbour(linearization(rejected));
        } else {
            model.addBoundary(Linearization.measure(
                    tracker,
                    box,
                    rejected,
                    resolution.difference,
                    fitness -> fitness.tier() == tier ? new double[] {fitness.violation()} : new double[0]));
        }
    }

    /** The steps close in on a curved limit from outside, so aim ever further inside until a design is feasible. */
    private void restore(LocalModel model) {
        Linearization centre = model.centre();
        double distance = 0;
        for (int limit = 1; limit < weights.length; limit++) {
            if (centre.gradientNorm(limit) > 0) {
                distance = Math.max(distance, centre.values()[limit] / centre.gradientNorm(limit));
            }
        }
        double margin = Math.max(1e-14, 0.01 * distance);
        for (int attempt = 0; attempt < RESTORATION_TRIALS && distance > 0 && tracker.hasLeft(1); attempt++) {
            double[] raised = new double[weights.length];
            for (int limit = 1; limit < raised.length; limit++) {
                raised[limit] = margin * centre.gradientNorm(limit);
            }
            double reach = Math.min(LARGEST_RADIUS, 30 * (distance + margin));
            if (tracker.individual(box.point(model.aim(reach, raised, 0).coordinates()))
                    .fitness()
                    .isFeasible()) {
                return;
            }
            margin *= 4;
        }
    }

    /** Powell's rule: each weight stays above its multiplier, and forgets a large one slowly. */
    private void weigh(LocalModel model, double[] multipliers) {
        for (int limit = 1; limit < weights.length; limit++) {
            double gradientNorm = model.centre().gradientNorm(limit);
            double least = model.objectiveScale() * (gradientNorm > 0 ? 0.01 / gradientNorm : FLAT_WEIGHT);
            double wanted = Math.max(least, 1.5 * multipliers[limit]);
            weights[limit] = Math.max(wanted, Math.sqrt(wanted * weights[limit]));
        }
    }

    private double gain(double[] own, Individual trial) {
        return trial.fitness().hasValues() ? merit(own) - merit(values(trial.fitness())) : Double.NEGATIVE_INFINITY;
    }

    private double merit(double[] values) {
        double merit = values[0];
        for (int limit = 1; limit < values.length; limit++) {
            merit += weights[limit] * Math.max(0, values[limit]);
        }
        return merit;
    }

    private Linearization linearization(Individual individual) {
        return Linearization.measure(tracker, box, individual, resolution.difference, this::values);
    }

    /** A design that misses its limits has no yield, so that is carried on from the worst of them. */
    private double[] values(Fitness fitness) {
        double[] values = fitness.values();
        int last = values.length - 1;
        if (last >= 2) {
            double worst = Arrays.stream(values, 1, last).max().orElseThrow();
            values[last] = Double.isNaN(values[last]) ? worst + yieldGap : values[last];
            yieldGap = values[last] - worst;
        }
        return values;
    }
}
