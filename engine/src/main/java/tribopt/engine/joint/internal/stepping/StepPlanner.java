package tribopt.engine.joint.internal.stepping;

import tribopt.engine.joint.Duty;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.HarmonicDuty;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.internal.contact.Instant;
import tribopt.engine.joint.internal.creep.Resolvent;

/**
 * Chooses a duty's time steps. It starts from even steps, as many as the layer's damping and the load's swing need,
 * and halves a step where the load nears zero, the axis turns, friction changes with speed, or the load has just
 * come on.
 */
public final class StepPlanner {
    private static final int LEAST_STEPS = 12;
    /** Steps a cycle where there are kinks in time, which trapezoids follow only to second order. */
    private static final int KINKED_STEPS = 48;

    private static final int MOST_STEPS = 256;
    private static final int MOST_HALVINGS = 24;
    /** The most that a step may change the load, as a share of it; turn the axis; and change the slow factor. */
    private static final double LOAD_CHANGE = 0.35;

    private static final double AXIS_TURN = 0.15;
    private static final double FRICTION_CHANGE = 0.06;
    /** The error, as a share of the swing in approach, that linear interpolation of the pressure may cause. */
    private static final double MEMORY_ERROR = 2e-3;
    /** Approach is undefined below this share of the duty's largest load. */
    static final double LEAST_LOAD = 1e-6;

    /** The most that the layer may drift within a step after a jump, and how often a step is halved for that. */
    private static final double STEP_DRIFT = 0.12;

    private static final int DRIFT_HALVINGS = 6;
    /** The most that the load may fall, while the layer creeps by as much, in the first step after a jump. */
    private static final double CREST = 6e-3;

    /** A cycle with more segments is placed window by window as it is integrated, so that its memory stays bounded. */
    private static final int WINDOW_SEGMENTS = 65_536;

    public final Cycle first = new Cycle();
    /** How many windows a cycle has, and how many instants in all those of a later cycle. */
    int windows;

    public long laterInstants;
    /** Whether the first instant of a later cycle only repeats the last of the cycle before. */
    boolean opensWithRepeat;

    public double peakLoad;
    final LargestLoad largestLoad = new LargestLoad();
    /** The length of a step that was not halved or cut short by a segment. */
    double evenStep;
    /** The shortest step that looks for a crest after a jump; infinite if none does. */
    double crestStep;

    private final Cycle second = new Cycle();
    private final Resolvent creep;
    private final CycleJumps cycleJumps;
    /** Whether the later cycles have the steps of the first. */
    boolean cyclesAlike;

    private final Instant[] middles = new Instant[MOST_HALVINGS + 1];
    private final Instant start = new Instant();
    private final Instant end = new Instant();
    private final Instant limitBefore = new Instant();
    private final Instant limitAfter = new Instant();
    private final Instant probe = new Instant();

    private final Instant opening = new Instant();
    private int refinement;
    private int standardSteps;
    private int nextSegment;
    private double lastJump;
    private double loadBeforeJump;
    private double stretchEnd;
    private boolean loadWasHalved;
    private boolean wasGraded;
    private boolean firstCrestCounts;

    StepPlanner(Resolvent creep, CycleJumps cycleJumps) {
        this.creep = creep;
        this.cycleJumps = cycleJumps;
        for (int depth = 0; depth < middles.length; depth++) {
            middles[depth] = new Instant();
        }
    }

    /** Every cycle after the first. */
    public Cycle later() {
        return cyclesAlike ? first : second;
    }

    void plan(JointDesign design, Duty duty, int newRefinement, int doublings) {
        refinement = newRefinement;
        peakLoad = largestLoad.find(duty);
        start.sample(duty, 0, 0);
        end.sample(duty, duty.segments() - 1, duty.period());
        boolean restarts = start.loadDistance(end) > Instant.SAME_LOAD * peakLoad;
        // Unless the layer hardens, the next cycle rises above a crest at the start of the first.
        firstCrestCounts =
                restarts || duty.cycles() == 1 || design.material().ageing().ratio() > 1;
        crestStep = Double.POSITIVE_INFINITY;
        standardSteps = evenSteps(design, duty) << doublings;
        place(design, duty, first, true);
        while (loadWasHalved && standardSteps < KINKED_STEPS) {
            standardSteps *= 2;
            place(design, duty, first, true);
        }
        evenStep = duty.period() / standardSteps;
        cyclesAlike = restarts || !wasGraded || duty.cycles() == 1 || windows > 1;
        if (!cyclesAlike) {
            place(design, duty, second, false);
        }
        opensWithRepeat = !later().jumps(later().last(), opening);
    }

    /** Makes that window the content of {@link #first}, if there are several. They must be taken in turn, from 0. */
    void openWindow(JointDesign design, Duty duty, int window) {
        if (windows > 1) {
            if (window == 0) {
                begin(design, duty, first, true);
            }
            placeWindow(design, duty, first);
        }
    }

    /** Friction in the balance cuts a cycle at its reversals. Unless the load is level there, a crest may lie just beside one. */
    private static boolean reversesOnSlope(JointDesign design, Duty duty) {
        return design.has(Effect.FrictionInBalance.class)
                && duty instanceof HarmonicDuty harmonic
                && harmonic.loadAmplitude().length() > 0
                && Math.abs(Math.sin(harmonic.loadPhase())) > 0.05;
    }

    /** A multiple of four, so that a harmonic duty's reversals fall on steps. */
    private int evenSteps(JointDesign design, Duty duty) {
        boolean kinked = duty.segments() > 1 || design.friction().dependsOnSpeed();
        double steps = kinked ? KINKED_STEPS : reversesOnSlope(design, duty) ? 2 * LEAST_STEPS : LEAST_STEPS;
        double error = creep.interpolationError(duty.period(), LEAST_STEPS);
        steps = Math.max(steps, Math.min(MOST_STEPS, LEAST_STEPS * Math.sqrt(error / MEMORY_ERROR)));
        return 4 * (int) Math.ceil(steps / 4);
    }

    private void place(JointDesign design, Duty duty, Cycle cycle, boolean startsWithJump) {
        begin(design, duty, cycle, startsWithJump);
        laterInstants = 0;
        for (windows = 0; nextSegment < duty.segments(); windows++) {
            placeWindow(design, duty, cycle);
            laterInstants += cycle.size();
        }
    }

    private void begin(JointDesign design, Duty duty, Cycle cycle, boolean startsWithJump) {
        cycle.clear(design, peakLoad, startsWithJump ? 1 : first.nextLabel());
        wasGraded = false;
        loadWasHalved = false;
        lastJump = startsWithJump ? 0 : Double.NEGATIVE_INFINITY;
        probe.sample(duty, duty.segments() - 1, duty.period());
        loadBeforeJump = duty.cycles() > 1 ? probe.loadSize - Instant.SAME_LOAD * peakLoad : 0;
        nextSegment = 0;
    }

    private void placeWindow(JointDesign design, Duty duty, Cycle cycle) {
        boolean isFirst = nextSegment == 0;
        if (!isFirst) {
            cycle.nextWindow();
        }
        double from = isFirst ? 0 : duty.segmentEnd(nextSegment - 1);
        for (int placed = 0; nextSegment < duty.segments(); nextSegment++) {
            double to = duty.segmentEnd(nextSegment);
            if (to > from) {
                if (placed++ == WINDOW_SEGMENTS) {
                    break;
                }
                double reversal = reversal(duty, nextSegment, from, to);
                if (reversal < to) {
                    placeStretch(design, duty, cycle, nextSegment, from, reversal);
                }
                placeStretch(design, duty, cycle, nextSegment, reversal < to ? reversal : from, to);
            }
            from = to;
        }
        if (isFirst) {
            opening.copyState(cycle.instant(0));
        }
        if (duty.cycles() > 1 && nextSegment == duty.segments()) {
            // The way into the next cycle is taken under this one's last load, so that the cycle still ends on that.
            probe.copyState(cycle.last());
            probe.copyAxis(opening);
            probe.speed = opening.speed;
            cycle.passThroughSpeeds(cycle.last(), probe);
        }
    }

    /** When a spin that is linear over the segment passes through zero or close by, a kink in the speed; or its end. */
    private double reversal(Duty duty, int segment, double from, double to) {
        start.sample(duty, segment, from);
        end.sample(duty, segment, to);
        double overlap = start.speed * end.speed * start.axisCosine(end);
        if (overlap >= 0) {
            return to;
        }
        double first = start.speed * start.speed - overlap;
        double share = first / (first + end.speed * end.speed - overlap);
        return share > 1e-3 && share < 1 - 1e-3 ? from + share * (to - from) : to;
    }

    private void placeStretch(JointDesign design, Duty duty, Cycle cycle, int segment, double from, double to) {
        int count = refinement * Math.max(1, (int) Math.ceil(standardSteps * (to - from) / duty.period() - 1e-9));
        stretchEnd = to;
        start.sample(duty, segment, from);
        if (cycle.size() > 0 && cycle.loadJumps(cycle.last(), start)) {
            lastJump = from;
            loadBeforeJump = cycle.last().loadSize;
        }
        for (int step = 1; step <= count; step++) {
            end.sample(duty, segment, step == count ? to : from + (to - from) * step / count);
            addOrHalve(design, duty, cycle, segment, start, end, 0);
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
            boolean stops = limitAfter.speed == 0 && middle.speed > 0;
            boolean kink = after.time == stretchEnd
                    || (stops && (design.friction().dependsOnSpeed() || design.has(Effect.FrictionInBalance.class)));
            cycle.addStep(limitBefore, middle, limitAfter, kink);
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
        if (hidesCrest(before, after)) {
            crestStep = Math.min(crestStep, middle.time - before.time);
            wasGraded = true;
            return true;
        }
        if (loadChangesFast(before, middle, after)) {
            loadWasHalved = true;
            return true;
        }
        if (depth < DRIFT_HALVINGS && driftsFast(before.time - lastJump, after.time - lastJump)) {
            wasGraded = true;
            return true;
        }
        return depth < 10 && (axisTurnsFast(before, after) || frictionChangesFast(design, before, middle, after));
    }

    /** Times count from the latest jump. Far from it, the drift is as good as linear over a step. */
    private boolean driftsFast(double from, double to) {
        return from < 4 * refinement * (to - from)
                && cycleJumps.wholeDrift(to) - cycleJumps.wholeDrift(from) > STEP_DRIFT / refinement;
    }

    /** Right after a jump, creep outruns a falling load for a while, and recovery a rising one. */
    private boolean hidesCrest(Instant before, Instant after) {
        if (before.time != lastJump) {
            return false;
        }
        double most = CREST / (refinement * refinement);
        boolean crest = (lastJump > 0 || firstCrestCounts) && after.loadSize < (1 - most) * before.loadSize;
        boolean trough = loadBeforeJump > before.loadSize && after.loadSize > (1 + most) * before.loadSize;
        return (crest || trough) && Math.log(creep.kernel.compliance(after.time - before.time)) > most;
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
