package tribopt.optimize.methods.internal.local;

import org.jspecify.annotations.Nullable;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.BestTracker;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.RealBox;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * Moves a design's real variables to the nearest optimum, and onto the limits that hold it there: sequential quadratic
 * programming in a trust region, with an exact penalty, second-order corrections and a line search (Nocedal and Wright,
 * chapter 18). A step that fails is taken as a sign of a kink, and brings in a bundle of gradients.
 */
public final class TrustRegionSqp {
    /** A step takes the cube of the variables in time, which beyond this is seconds. */
    public static final int MOST_VARIABLES = 300;

    private static final double LARGEST_RADIUS = 0.4;
    /** An objective is smooth if, over this distance each way, it keeps the next share of its gradient's slope. */
    private static final double PROBE = 0.02;

    private static final double SMOOTH = 0.85;
    /** How far past the edge of the valid designs a step from outside aims. */
    private static final double OVERSHOOT = 0.005;

    private static final int RESTORATION_TRIALS = 10;
    /** The share of its promise that a step must keep. */
    private static final double SUFFICIENT = 0.05;
    /** What is left of a gain in {@link #recentGain} after each further iteration. */
    private static final double FADING = 0.6;

    private final RealBox box;
    private final Resolution resolution;
    private Individual current;
    private Individual best;
    private ExactPenalty penalty;
    private @Nullable LocalModel model;
    private boolean needsSmoothness;
    private double radius;
    private double recentGain = Double.POSITIVE_INFINITY;
    private long left;

    /** It asks for about {@code allowance} evaluations at most. */
    public TrustRegionSqp(Subspace subspace, Resolution resolution, Individual start, double radius, long allowance) {
        this.resolution = resolution;
        this.radius = radius;
        box = new RealBox(subspace, start.point());
        penalty = ExactPenalty.at(start.fitness());
        current = start;
        best = start;
        left = allowance;
    }

    public static TrustRegionSqp read(StateReader in, Subspace subspace, Resolution resolution) {
        TrustRegionSqp sqp =
                new TrustRegionSqp(subspace, resolution, Individual.read(in), in.getDouble(), in.getLong());
        sqp.best = Individual.read(in);
        sqp.penalty = ExactPenalty.read(in);
        sqp.needsSmoothness = in.getFlag();
        sqp.recentGain = in.getDouble();
        sqp.model = in.getFlag() ? LocalModel.read(in) : null;
        return sqp;
    }

    public void write(StateWriter out) {
        current.write(out);
        best.write(out.putDouble(radius).putLong(left));
        penalty.write(out);
        out.putFlag(needsSmoothness).putDouble(recentGain).putFlag(model != null);
        if (model != null) {
            model.write(out);
        }
    }

    /** Runs to the end, and gives the best design met on the way, which is never worse than the start. */
    public Individual descend(FitnessFunction function) {
        boolean goesOn = true;
        while (goesOn) {
            goesOn = iterate(function);
        }
        return best;
    }

    /** Only moves onto the limits that the start misses. */
    public Individual restore(FitnessFunction function) {
        radius = 0;
        return descend(function);
    }

    /** False once it is done. It changes nothing until its last evaluation is in. */
    boolean iterate(FitnessFunction function) {
        if (box.size() == 0 || box.size() > MOST_VARIABLES) {
            return false;
        }
        BestTracker tracker = new BestTracker(function, best, left);
        boolean goesOn = true;
        if (!current.fitness().hasValues()) {
            goesOn = left > box.size() && seekValues(tracker);
        } else if (model == null) {
            Linearization first = linearize(tracker, current, penalty);
            goesOn = !needsSmoothness || isSmooth(tracker, first);
            model = new LocalModel(first);
        } else if (radius > resolution.leastStep && left > box.size() + RESTORATION_TRIALS) {
            step(tracker, model);
        } else {
            restoreFeasibility(tracker, model);
            goesOn = false;
        }
        best = tracker.best();
        left = tracker.left();
        if (penalty.yieldGap() == 0
                && ExactPenalty.lacksYield(current.fitness())
                && best.fitness().tier().compareTo(Fitness.Tier.OVER_LIMITS) < 0) {
            // The first design that meets its limits shows how far the yield is from them, so start again from it.
            current = best;
            penalty = ExactPenalty.at(best.fitness());
            model = null;
            radius = LARGEST_RADIUS / 4;
            return left > box.size();
        }
        return goesOn;
    }

    /** Makes it end at once where the objective is rugged, as it would only find the nearest of many small dips. */
    void requireSmoothness() {
        needsSmoothness = true;
    }

    public Individual best() {
        return best;
    }

    Individual current() {
        return current;
    }

    long left() {
        return left;
    }

    /** Whether it would need more than so many iterations at its recent pace to get down to the given objective. */
    boolean isFarBehind(double objective, double iterations) {
        return model != null && penalty.merit(model.centre().values()) - objective > iterations * recentGain;
    }

    private void step(BestTracker tracker, LocalModel local) {
        Linearization centre = local.centre();
        LocalModel.Step step = local.solve(radius, new double[centre.values().length], 1);
        ExactPenalty weighted = penalty.weighted(local, step.multipliers());
        double promised = weighted.merit(centre.values()) - weighted.merit(step.values()) - step.secondOrder();
        double reach = Vectors.reach(step.coordinates(), centre.at());
        if (!(promised > resolution.leastGain * Math.abs(centre.values()[0]))) {
            // Planes from far off may be what holds it; they drop out of a smaller trust region.
            radius /= 10;
            return;
        }
        LineSearch line = new LineSearch(tracker, box, weighted, centre, step);
        Fitness first = line.best().fitness();
        if (first.tier().compareTo(Fitness.Tier.UNDEFINED) > 0) {
            local.addBoundary(severityAt(tracker, line.best()));
            radius = reach * 0.7;
            return;
        }
        if (line.gain() < 0.5 * promised && first.hasValues() && !first.isFeasible()) {
            line.correct(local, radius);
        }
        line.refine();

        if (line.gain() > SUFFICIENT * Math.min(1, line.length()) * promised) {
            weighted = weighted.withYieldOf(line.best().fitness());
            local.moveTo(linearize(tracker, line.best(), weighted), step.multipliers());
            current = line.best();
            double taken = line.length() * reach;
            radius = Math.min(LARGEST_RADIUS, Math.max(radius / 2, 3 * taken));
            radius = local.hasBundle() && line.gain() < 0.5 * promised ? Math.max(2 * taken, 0.5 * reach) : radius;
            recentGain = Double.isFinite(recentGain) ? Math.max(line.gain(), FADING * recentGain) : line.gain();
        } else {
            if (line.last().fitness().hasValues()) {
                local.learnFrom(linearize(tracker, line.last(), penalty), step.multipliers());
            }
            radius = reach / 4;
            recentGain *= FADING;
        }
        penalty = weighted;
    }

    /** The steps close in on a curved limit from outside, so aim ever further inside until a design is feasible. */
    private void restoreFeasibility(BestTracker tracker, LocalModel local) {
        Linearization centre = local.centre();
        double[] missed = new double[centre.values().length];
        double distance = 0;
        for (int limit = 1; limit < missed.length; limit++) {
            if (centre.gradientNorm(limit) > 0) {
                distance = Math.max(distance, centre.values()[limit] / centre.gradientNorm(limit));
            }
        }
        double margin = Math.max(1e-14, 0.01 * distance);
        for (int attempt = 0; attempt < RESTORATION_TRIALS && distance > 0 && tracker.left() > 0; attempt++) {
            double[] raised = missed.clone();
            for (int limit = 1; limit < raised.length; limit++) {
                raised[limit] += margin * centre.gradientNorm(limit);
            }
            LocalModel.Step step = local.solve(Math.min(LARGEST_RADIUS, 30 * (distance + margin)), raised, 0);
            Fitness reached = tracker.individual(box.point(step.coordinates())).fitness();
            if (reached.isFeasible()) {
                return;
            }
            missed = reached.hasValues() ? Vectors.minus(penalty.values(reached), step.values()) : missed;
            margin *= 4;
        }
    }

    /** From a design that cannot be solved: Newton's step to a little past where its severity would be zero. */
    private boolean seekValues(BestTracker tracker) {
        Linearization severity = severityAt(tracker, current);
        double norm = severity.gradientNorm(0);
        if (norm == 0) {
            return false;
        }
        double[] coordinates = severity.at().clone();
        Vectors.addScaled(coordinates, -(severity.values()[0] / norm + OVERSHOOT) / norm, severity.gradients()[0]);
        Individual next = tracker.individual(box.point(coordinates));
        boolean isNearer = next.fitness().clearlyBeats(current.fitness(), 0.3);
        current = next;
        penalty = ExactPenalty.at(next.fitness());
        return isNearer;
    }

    private Linearization severityAt(BestTracker tracker, Individual unsolved) {
        Fitness.Tier tier = unsolved.fitness().tier();
        return Linearization.measure(
                tracker,
                box,
                unsolved,
                difference(),
                fitness -> fitness.tier() == tier ? new double[] {fitness.violation()} : new double[0]);
    }

    private Linearization linearize(BestTracker tracker, Individual at, ExactPenalty with) {
        return Linearization.measure(tracker, box, at, difference(), with::values);
    }

    private double difference() {
        return resolution.difference(radius, model == null ? Double.POSITIVE_INFINITY : model.finestDifference());
    }

    /** False on a rugged objective, whose gradient says little about a longer step. */
    private boolean isSmooth(BestTracker tracker, Linearization centre) {
        double norm = centre.gradientNorm(0);
        if (norm == 0) {
            return true;
        }
        double[] down = centre.at().clone();
        double[] up = centre.at().clone();
        Vectors.addScaled(down, -PROBE / norm, centre.gradients()[0]);
        Vectors.addScaled(up, PROBE / norm, centre.gradients()[0]);
        double[][] points = {box.point(down), box.point(up)};
        Fitness[] ends = tracker.evaluate(points);
        double expected = centre.predict(0, box.coordinates(points[1])) - centre.predict(0, box.coordinates(points[0]));
        return !(ends[1].objective() - ends[0].objective() < SMOOTH * expected);
    }
}
