package tribopt.engine.joint.internal.stepping;

import java.util.Arrays;
import tribopt.engine.joint.internal.contact.Instant;

/** The instants of one cycle of a duty, from its start to its end. Reused from design to design. */
public final class Cycle {
    private Instant[] pool = new Instant[0];
    private int size;
    private double peakLoad;

    double shortestStep;
    double longestStep;
    private double latestStep;
    private int label;
    private double unspentBulge;

    /** {@code firstLabel} is the first of the {@link Instant#weightsLabel}s that this cycle may use. */
    public void clear(double dutyPeakLoad, int firstLabel) {
        size = 0;
        peakLoad = dutyPeakLoad;
        shortestStep = Double.POSITIVE_INFINITY;
        longestStep = 0;
        latestStep = 0;
        label = firstLabel - 1;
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

    private static boolean motionJumps(Instant before, Instant after) {
        boolean turns = (before.hasAxis() || after.hasAxis()) && !before.sharesAxis(after);
        return turns || Math.abs(before.speed - after.speed) > 1e-9 * before.speed;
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
