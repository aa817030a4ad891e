package tribopt.engine.joint;

/**
 * Chooses a duty's time steps. It starts from even steps, as many as the layer's damping and the load's swing need,
 * and halves a step where the load nears zero, the axis turns, friction changes with speed, or the load has just
 * come on.
 */
final class StepPlanner {
    private static final int LEAST_STEPS = 16;
    /** Steps a cycle where there are kinks in time, which trapezoids follow only to second order. */
    private static final int KINKED_STEPS = 64;

    private static final int MOST_STEPS = 256;
    private static final int MOST_HALVINGS = 24;
    /** The most that a step may change the load, as a share of it; turn the axis; and change the slow factor. */
    private static final double LOAD_CHANGE = 0.2;

    private static final double AXIS_TURN = 0.15;
    private static final double FRICTION_CHANGE = 0.06;
    /** The error, as a share of the swing in approach, that linear interpolation of the stress may cause. */
    private static final double MEMORY_ERROR = 1.5e-3;
    /** Approach is undefined below this share of the duty's largest load. */
    static final double LEAST_LOAD = 1e-6;

    final Cycle first = new Cycle();
    final Cycle later = new Cycle();
    double peakLoad;

    private final Instant[] middles = new Instant[MOST_HALVINGS + 1];
    private final Instant start = new Instant();
    private final Instant end = new Instant();
    private final Instant limitBefore = new Instant();
    private final Instant limitAfter = new Instant();
    private final Instant probe = new Instant();

    private int refinement;
    /** A step after a jump may be this share of the time since, or as long as {@code firstStep}. */
    private double growth;

    private double firstStep;
    private double lastJump;
    private boolean loadWasHalved;

    StepPlanner() {
        for (int depth = 0; depth < middles.length; depth++) {
            middles[depth] = new Instant();
        }
    }

    void plan(JointDesign design, Duty duty, Relaxation relaxation, int newRefinement) {
        refinement = newRefinement;
        findPeakLoad(duty);
        double drift = Math.max(
                relaxation.creepOver(duty.period() * duty.cycles()),
                Math.max(
                        drift(design.material().ageing()),
                        drift(design.friction().runIn())));
        growth = (drift < 0.5 ? 1 : drift < 1.5 ? 0.5 : 0.25) / refinement;

        start.sample(duty, 0, 0);
        end.sample(duty, duty.segments() - 1, duty.period());
        boolean restarts = start.loadDistance(end) > Cycle.SAME_LOAD * peakLoad;
        int steps = evenSteps(design, duty, relaxation);
        place(design, duty, later, steps, restarts);
        while (loadWasHalved && steps < KINKED_STEPS) {
            steps *= 2;
            place(design, duty, later, steps, restarts);
        }
        place(design, duty, first, steps, true);
        double shortestLater = later.markShortestSteps(restarts ? 0 : Double.POSITIVE_INFINITY);
        for (int index = 0; index < later.size(); index++) {
            later.instant(index).shortestAhead = shortestLater;
        }
        first.markShortestSteps(duty.cycles() > 1 ? shortestLater : Double.POSITIVE_INFINITY);
    }

    private static double drift(Transient change) {
        return Math.max(change.ratio(), 1 / change.ratio()) - 1;
    }

    private void findPeakLoad(Duty duty) {
        peakLoad = 0;
        int samples = Math.max(1, 8 / duty.segments());
        double from = 0;
        for (int segment = 0; segment < duty.segments(); segment++) {
            double to = duty.segmentEnd(segment);
            for (int sample = 0; sample <= samples && to > from; sample++) {
                probe.sample(duty, segment, from + (to - from) * sample / samples);
                peakLoad = Math.max(peakLoad, probe.loadSize);
            }
            from = to;
        }
    }

    /** A multiple of four, so that a harmonic duty's reversals fall on steps. */
    private static int evenSteps(JointDesign design, Duty duty, Relaxation relaxation) {
        boolean kinked = duty.segments() > 1 || design.friction().dependsOnSpeed();
        double steps = Math.max(LEAST_STEPS, kinked ? KINKED_STEPS : (double) KINKED_STEPS / duty.cycles());
        double error = relaxation.interpolationError(duty.period(), LEAST_STEPS);
        steps = Math.max(steps, Math.min(MOST_STEPS, LEAST_STEPS * Math.sqrt(error / MEMORY_ERROR)));
        return 4 * (int) Math.ceil(steps / 4);
    }

    private void place(JointDesign design, Duty duty, Cycle cycle, int standardSteps, boolean startsWithJump) {
        int steps = standardSteps * refinement;
        cycle.clear(peakLoad);
        loadWasHalved = false;
        lastJump = startsWithJump ? 0 : Double.NEGATIVE_INFINITY;
        double from = 0;
        for (int segment = 0; segment < duty.segments(); segment++) {
            double to = duty.segmentEnd(segment);
            if (to > from) {
                int count = refinement * (int) Math.ceil(standardSteps * (to - from) / duty.period() - 1e-9);
                firstStep = duty.period() / steps * growth / 8;
                placeSegment(design, duty, cycle, segment, from, Math.max(1, count));
            }
            from = to;
        }
    }

    private void placeSegment(JointDesign design, Duty duty, Cycle cycle, int segment, double from, int count) {
        double to = duty.segmentEnd(segment);
        start.sample(duty, segment, from);
        if (cycle.size() > 0 && cycle.loadJumps(cycle.last(), start)) {
            lastJump = from;
        }
        for (int step = 1; step <= count; step++) {
            end.sample(duty, segment, step == count ? to : from + (to - from) * step / count);
            int before = cycle.size();
            addOrHalve(design, duty, cycle, segment, start, end, 0);
            if (step == 1 && before > 0) {
                // A segment's start may be a kink, so no parabola may span it.
                cycle.instant(before).even = false;
            }
            start.copyState(end);
        }
    }

    private void addOrHalve(
            JointDesign design, Duty duty, Cycle cycle, int segment, Instant before, Instant after, int depth) {
        Instant middle = middles[depth];
        middle.sample(duty, segment, (before.time + after.time) / 2);
        if (depth < MOST_HALVINGS && isTooLong(design, before, middle, after, depth)) {
            addOrHalve(design, duty, cycle, segment, before, middle, depth + 1);
            addOrHalve(design, duty, cycle, segment, middle, after, depth + 1);
        } else {
            takeLimit(duty, segment, before, middle, limitBefore);
            takeLimit(duty, segment, after, middle, limitAfter);
            cycle.addStep(limitBefore, middle, limitAfter, depth == 0);
        }
    }

    /** At a reversal or a stop the axis is its limit from within the step. */
    private void takeLimit(Duty duty, int segment, Instant edge, Instant middle, Instant limit) {
        limit.copyState(edge);
        if (edge.speed <= 1e-9 * middle.speed && middle.speed > 0) {
            probe.sample(duty, segment, edge.time + 1e-4 * (middle.time - edge.time));
            limit.copyAxis(probe.hasAxis() ? probe : middle);
            limit.speed = 0;
        }
    }

    private boolean isTooLong(JointDesign design, Instant before, Instant middle, Instant after, int depth) {
        if (loadChangesFast(before, middle, after)) {
            loadWasHalved = true;
            return true;
        }
        double step = (after.time - before.time) * (1 - 1e-9);
        if (step > firstStep && step > growth * (before.time - lastJump)) {
            return true;
        }
        return depth < 10 && (axisTurnsFast(before, after) || frictionChangesFast(design, before, middle, after));
    }

    private boolean loadChangesFast(Instant before, Instant middle, Instant after) {
        double change = before.loadDistance(middle) + middle.loadDistance(after);
        double size = Math.max(middle.loadSize, Math.max(before.loadSize, after.loadSize));
        if (size < 2 * LEAST_LOAD * peakLoad) {
            return false;
        }
        // Light loads count for less in every output, so they may change faster, but never so fast as to hide a zero.
        double allowed = LOAD_CHANGE / refinement * Math.sqrt(Math.sqrt(peakLoad / size));
        return change > Math.min(allowed, 0.7) * size;
    }

    private boolean axisTurnsFast(Instant before, Instant after) {
        double turn = AXIS_TURN / refinement;
        return before.hasAxis()
                && after.hasAxis()
                && !before.sharesAxis(after)
                && before.axisCosine(after) < 1 - turn * turn / 2;
    }

    private boolean frictionChangesFast(JointDesign design, Instant before, Instant middle, Instant after) {
        Friction friction = design.friction();
        if (friction.slowRatio() == 1) {
            return false;
        }
        boolean reverses = before.axisCosine(after) < 0;
        double centre = friction.slowFactor(reverses ? 0 : design.radius() * middle.speed);
        double change = Math.abs(friction.slowFactor(design.radius() * before.speed) - centre)
                + Math.abs(friction.slowFactor(design.radius() * after.speed) - centre);
        return change > FRICTION_CHANGE / refinement * Math.max(1, centre);
    }
}
