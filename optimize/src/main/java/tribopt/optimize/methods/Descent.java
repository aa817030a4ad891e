package tribopt.optimize.methods;

import java.util.Arrays;

/**
 * Moves a design's real variables to the nearest optimum, and onto the limits that hold it there: sequential quadratic
 * programming in a trust region, with an exact penalty and second-order corrections (Nocedal and Wright, chapter 18).
 */
final class Descent {
    /** A step takes the cube of the variables in time, which beyond this is seconds. */
    static final int MOST_VARIABLES = 300;

    private static final double LARGEST_RADIUS = 0.4;
    private static final int LANDINGS = 10;
    /** The penalty on a limit that no small step changes, such as a count, in the objective's slopes. */
    private static final double FLAT_WEIGHT = 1e3;

    /** How finely a problem can be resolved: one whose accuracy is limited has small jumps and rounding noise. */
    enum Grain {
        EXACT(1e-7, 1e-9, 1e-10),
        APPROXIMATE(2e-4, 1e-4, 1e-6);

        private final double difference;
        private final double leastRadius;
        private final double leastGain;

        Grain(double difference, double leastRadius, double leastGain) {
            this.difference = difference;
            this.leastRadius = leastRadius;
            this.leastGain = leastGain;
        }

        static Grain of(tribopt.optimize.Problem problem) {
            return problem.isApproximate() ? APPROXIMATE : EXACT;
        }
    }

    private final Tracker tracker;
    private final Slice slice;
    private final Grain grain;
    private final double[] weights;
    private Member current;
    private double radius;
    /** By how much the yield's excess last stood above that of the worst limit. */
    private double yieldGap;

    /** It asks for about {@code allowance} ratings at most. */
    Descent(Rater rater, Region region, Member start, Grain grain, long allowance) {
        tracker = new Tracker(rater, start, allowance);
        slice = new Slice(region, start.point());
        this.grain = grain;
        weights = new double[1 + start.rating().limits().length];
        current = start;
    }

    /** The best design met on the way, which is never worse than the start. */
    Member descend(double firstRadius) {
        if (!canMove()) {
            return current;
        }
        radius = firstRadius;
        LocalModel model = new LocalModel(tangent(current));
        while (radius > grain.leastRadius && tracker.hasLeft(slice.size() + 2 + LANDINGS / 2)) {
            step(model);
        }
        land(model);
        return tracker.best();
    }

    /** Only moves onto the limits that the start misses. */
    Member land() {
        if (canMove()) {
            land(new LocalModel(tangent(current)));
        }
        return tracker.best();
    }

    private boolean canMove() {
        return slice.size() > 0
                && slice.size() <= MOST_VARIABLES
                && current.rating().hasValues();
    }

    private void step(LocalModel model) {
        double[] own = model.centre().values();
        LocalModel.Aim aim = model.aim(radius, new double[weights.length], 1);
        weigh(model, aim.multipliers());
        double promised = merit(own) - merit(aim.values());
        double length = Vectors.reach(aim.coordinates(), model.centre().at());
        if (!(promised > grain.leastGain * Math.min(Math.abs(own[0]), model.objectiveScale()))) {
            // Planes from far off may be what holds it; they drop out of a smaller region.
            radius /= 10;
            return;
        }
        Member trial = tracker.member(slice.point(aim.coordinates()));
        double gain = gain(own, trial);
        if (gain < 0.5 * promised
                && trial.rating().hasValues()
                && !trial.rating().isFeasible()) {
            double[] bends = Vectors.minus(values(trial.rating()), aim.values());
            Member corrected =
                    tracker.member(slice.point(model.aim(radius, bends, 1).coordinates()));
            trial = gain(own, corrected) > gain ? corrected : trial;
            gain = gain(own, trial);
        }
        if (gain > 0.05 * promised) {
            current = trial;
            model.moveTo(tangent(trial), aim.multipliers());
            radius = gain > 0.5 * promised ? Math.min(LARGEST_RADIUS, Math.max(radius / 2, 2 * length)) : length;
        } else {
            learnFrom(trial, model);
            radius = length / 2;
        }
    }

    private void learnFrom(Member rejected, LocalModel model) {
        Rating.Tier tier = rejected.rating().tier();
        if (rejected.rating().hasValues()) {
            model.addNeighbour(tangent(rejected));
        } else {
            model.addWall(Tangent.measure(
                    tracker,
                    slice,
                    rejected,
                    grain.difference,
                    rating -> rating.tier() == tier ? new double[] {rating.violation()} : new double[0]));
        }
    }

    /** The steps close in on a curved limit from outside, so aim ever further inside until a design is feasible. */
    private void land(LocalModel model) {
        Tangent centre = model.centre();
        double distance = 0;
        for (int limit = 1; limit < weights.length; limit++) {
            if (centre.steepness(limit) > 0) {
                distance = Math.max(distance, centre.values()[limit] / centre.steepness(limit));
            }
        }
        double margin = Math.max(1e-14, 0.01 * distance);
        for (int attempt = 0; attempt < LANDINGS && distance > 0 && tracker.hasLeft(1); attempt++) {
            double[] raised = new double[weights.length];
            for (int limit = 1; limit < raised.length; limit++) {
                raised[limit] = margin * centre.steepness(limit);
            }
            double reach = Math.min(LARGEST_RADIUS, 30 * (distance + margin));
            if (tracker.member(slice.point(model.aim(reach, raised, 0).coordinates()))
                    .rating()
                    .isFeasible()) {
                return;
            }
            margin *= 4;
        }
    }

    /** Powell's rule: each weight stays above its multiplier, and forgets a large one slowly. */
    private void weigh(LocalModel model, double[] multipliers) {
        for (int limit = 1; limit < weights.length; limit++) {
            double steepness = model.centre().steepness(limit);
            double least = model.objectiveScale() * (steepness > 0 ? 0.01 / steepness : FLAT_WEIGHT);
            double wanted = Math.max(least, 1.5 * multipliers[limit]);
            weights[limit] = Math.max(wanted, Math.sqrt(wanted * weights[limit]));
        }
    }

    private double gain(double[] own, Member trial) {
        return trial.rating().hasValues() ? merit(own) - merit(values(trial.rating())) : Double.NEGATIVE_INFINITY;
    }

    private double merit(double[] values) {
        double merit = values[0];
        for (int limit = 1; limit < values.length; limit++) {
            merit += weights[limit] * Math.max(0, values[limit]);
        }
        return merit;
    }

    private Tangent tangent(Member member) {
        return Tangent.measure(tracker, slice, member, grain.difference, this::values);
    }

    /** A design that misses its limits has no yield, so that is carried on from the worst of them. */
    private double[] values(Rating rating) {
        double[] values = rating.values();
        int last = values.length - 1;
        if (last >= 2) {
            double worst = Arrays.stream(values, 1, last).max().orElseThrow();
            values[last] = Double.isNaN(values[last]) ? worst + yieldGap : values[last];
            yieldGap = values[last] - worst;
        }
        return values;
    }
}
