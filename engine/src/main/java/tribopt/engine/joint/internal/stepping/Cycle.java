package tribopt.engine.joint.internal.stepping;

import java.util.Arrays;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.internal.contact.Instant;

/**
 * The instants of one cycle of a duty, from its start to its end; of a very long table, one window of them at a time.
 * Reused from design to design.
 */
public final class Cycle {
    /** A polynomial in the speed may be largest anywhere on the way; the factor for slow sliding only at its ends. */
    private static final int PASSING_SPEEDS = 12;

    private Instant[] pool = new Instant[0];
    private int size;
    private double peakLoad;

    double shortestStep;
    double longestStep;
    private double latestStep;
    private int label;
    private double unspentBulge;
    /** Whether the pressure depends on which way the ball turns. */
    private boolean frictionPushes;
    /** How many speeds are tried on each side of a sudden start, stop or reversal; 0 where friction is the same at all. */
    private int passingSpeeds;

    /** {@code firstLabel} is the first of the {@link Instant#weightsLabel}s that this cycle may use. */
    public void clear(JointDesign design, double dutyPeakLoad, int firstLabel) {
        Friction friction = design.friction();
        frictionPushes = design.has(Effect.FrictionInBalance.class);
        passingSpeeds = friction.lawDependsOnSpeed() ? PASSING_SPEEDS : friction.dependsOnSpeed() ? 1 : 0;
        size = 0;
        peakLoad = dutyPeakLoad;
        shortestStep = Double.POSITIVE_INFINITY;
        longestStep = 0;
        latestStep = 0;
        label = firstLabel - 1;
    }

    /** Drops the instants so far. The next window opens by repeating the last of them, with no weight. */
    void nextWindow() {
        Instant last = last();
        size = 0;
        add(last, 0);
    }

    int nextLabel() {
        return label + 1;
    }

    public int size() {
        return size;
    }

    Instant instant(int index) {
        return pool[index];
    }

    Instant last() {
        return pool[size - 1];
    }

    boolean loadJumps(Instant before, Instant after) {
        return before.loadDistance(after) > Instant.SAME_LOAD * peakLoad;
    }

    /** Adds a step. Its start becomes an instant of its own only where the load or the motion jumps there. */
    void addStep(Instant start, Instant middle, Instant end, boolean endsInKink) {
        if (size == 0 || jumps(last(), start)) {
            if (size > 0) {
                passThroughSpeeds(last(), start);
            }
            add(start, 0);
        }
        if (Math.abs(end.time - start.time - latestStep) > 1e-7 * latestStep) {
            latestStep = end.time - start.time;
            shortestStep = Math.min(shortestStep, latestStep);
            longestStep = Math.max(longestStep, latestStep);
            label++;
        }
        double step = latestStep;
        Instant before = last();
        Instant after = add(end, step);
        if (start.hasAxis() && end.hasAxis()) {
            before.movingTime += step / 2;
            after.movingTime += step / 2;
        }
        // Simpson's rule on |ω| times each end's hat function; trapezoids lose 1.3% of a rocking motion at 16 steps.
        before.turnedAngle += step * (start.speed + 2 * middle.speed) / 6;
        after.turnedAngle += step * (end.speed + 2 * middle.speed) / 6;
        double angle = step * (start.speed + 4 * middle.speed + end.speed) / 6;
        double bulge = angle * step * step / 12;
        if (before.step > 0 && !before.kink) {
            // A step's bulge is shared between the curvatures at its ends; one at a kink is left to the other.
            bend(size - 2, unspentBulge + (endsInKink ? bulge : bulge / 2));
            unspentBulge = bulge / 2;
        } else {
            unspentBulge = bulge;
        }
        after.kink = endsInKink;
    }

    /**
     * A pressure taken as linear over a step overstates ∫ p |ω| dt by p″ times that step's angle · length² / 12. This
     * takes it out again, with p″ from the second difference at an instant.
     */
    private void bend(int index, double bulge) {
        double back = pool[index].step;
        double ahead = pool[index + 1].step;
        double scale = 2 * bulge / (back + ahead);
        pool[index - 1].turnedAngle -= scale / back;
        pool[index].turnedAngle += scale / back + scale / ahead;
        pool[index + 1].turnedAngle -= scale / ahead;
    }

    boolean jumps(Instant before, Instant after) {
        return loadJumps(before, after) || motionJumps(before, after);
    }

    private boolean motionJumps(Instant before, Instant after) {
        boolean feelsReversal = frictionPushes || (passingSpeeds > 0 && before.speed > 0);
        boolean turns = (before.hasAxis() || after.hasAxis()) && !before.sharesAxis(after);
        return turns
                || (feelsReversal && before.axisCosine(after) < 0)
                || Math.abs(before.speed - after.speed) > 1e-9 * before.speed;
    }

    /**
     * Where the ball starts, stops or reverses at once, adds instants of no duration at the speeds that it passes on the way.
     * They count in the peaks alone.
     */
    void passThroughSpeeds(Instant before, Instant after) {
        double overlap = before.speed * after.speed * before.axisCosine(after);
        if (overlap >= 0 && before.speed > 0 && after.speed > 0) {
            return;
        }
        double product = before.speed * after.speed;
        double change = before.speed * before.speed + after.speed * after.speed - 2 * overlap;
        // The least speed on the straight way from one spin to the other.
        double slowest = overlap < 0 ? Math.sqrt(Math.max(0, product * product - overlap * overlap) / change) : 0;
        double time = before.time;
        for (int index = passingSpeeds - 1; index >= 0 && before.speed > 0; index--) {
            addPassing(before, time, slowest, index);
        }
        for (int index = 0; index < passingSpeeds && after.speed > 0; index++) {
            addPassing(after, time, slowest, index);
        }
    }

    private void addPassing(Instant state, double time, double slowest, int index) {
        double share = (double) index / passingSpeeds;
        Instant passing = add(state, 0);
        passing.time = time;
        passing.speed = slowest + (state.speed - slowest) * share * Math.sqrt(share);
    }

    private Instant add(Instant state, double step) {
        if (size == pool.length) {
            pool = Arrays.copyOf(pool, size + size / 4 + 16);
            for (int index = size; index < pool.length; index++) {
                pool[index] = new Instant();
            }
        }
        Instant instant = pool[size++];
        instant.copyState(state);
        instant.step = step;
        instant.kink = false;
        instant.weightsLabel = step > 0 ? label : 0;
        instant.movingTime = 0;
        instant.turnedAngle = 0;
        return instant;
    }
}
