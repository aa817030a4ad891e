package tribopt.engine.joint;

import java.util.ArrayList;
import java.util.List;

/** The instants of one cycle of a duty, from its start to its end. Reused from design to design. */
final class Cycle {
    /** Loads that differ by less than this share of the duty's largest are the same load. */
    static final double SAME_LOAD = 1e-9;

    private final List<Instant> pool = new ArrayList<>();
    private int size;
    private double peakLoad;

    void clear(double dutyPeakLoad) {
        size = 0;
        peakLoad = dutyPeakLoad;
    }

    int size() {
        return size;
    }

    Instant instant(int index) {
        return pool.get(index);
    }

    Instant last() {
        return pool.get(size - 1);
    }

    boolean loadJumps(Instant before, Instant after) {
        return before.loadDistance(after) > SAME_LOAD * peakLoad;
    }

    /** Adds a step. Its start becomes an instant of its own only where the load or the motion jumps there. */
    void addStep(Instant start, Instant middle, Instant end, boolean even) {
        if (size == 0 || loadJumps(last(), start) || motionJumps(last(), start)) {
            add(start, 0, false);
        }
        Instant before = last();
        double step = end.time - start.time;
        Instant after = add(end, step, even);
        if (start.hasAxis() && end.hasAxis()) {
            before.movingTime += step / 2;
            after.movingTime += step / 2;
        }
        // Simpson's rule on |ω| times each end's hat function; trapezoids lose 1.3% of a rocking motion at 16 steps.
        before.turnedAngle += step * (start.speed + 2 * middle.speed) / 6;
        after.turnedAngle += step * (end.speed + 2 * middle.speed) / 6;
    }

    /** Fills in each instant's shortest step ahead, given that of the cycles to come, and returns the first one. */
    double markShortestSteps(double shortestLater) {
        double shortest = shortestLater;
        for (int index = size - 1; index >= 0; index--) {
            Instant instant = instant(index);
            if (instant.step > 0 || (index > 0 && loadJumps(instant(index - 1), instant))) {
                shortest = Math.min(shortest, instant.step);
            }
            instant.shortestAhead = shortest;
        }
        return shortest;
    }

    static boolean motionJumps(Instant before, Instant after) {
        boolean turns = (before.hasAxis() || after.hasAxis()) && !before.sharesAxis(after);
        return turns || Math.abs(before.speed - after.speed) > 1e-9 * before.speed;
    }

    private Instant add(Instant state, double step, boolean even) {
        if (size == pool.size()) {
            pool.add(new Instant());
        }
        Instant instant = pool.get(size++);
        instant.copyState(state);
        instant.step = step;
        instant.even = even;
        instant.movingTime = 0;
        instant.turnedAngle = 0;
        return instant;
    }
}
