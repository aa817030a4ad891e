package tribopt.engine.coupling;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Brackets;

/**
 * Searches the stiffness outwards from the corrector's offset. One curve finds each hump and trough, and single points
 * then refine them, so that a plateau also ends at a hump that only just leaves its band.
 */
final class StiffnessScan {
    private static final int POINTS = 96;
    private static final double END_TOLERANCE = 1e-14;
    /** The torque at a zero of the stiffness is wrong only by the square of this. */
    private static final double ZERO_TOLERANCE = 1e-8;
    /** Of the bracket. The value at an extreme is wrong only by the square of this. */
    private static final double EXTREME_TOLERANCE = 1e-4;

    private final SpringLoops loops;
    private final SpringLoops pointLoops = new ScalarSpringLoops();
    private final CouplingCurve curve = new CouplingCurve(POINTS);
    private final CouplingCurve point = new CouplingCurve(1);
    private final double[] shares = new double[POINTS];
    private final DoubleUnaryOperator stiffness = this::stiffnessAt;
    private final DoubleUnaryOperator room = this::roomAt;
    private @Nullable CouplingDesign design;
    private double band;

    StiffnessScan(SpringLoops loops) {
        this.loops = loops;
        // Dense at both ends: a short corrector acts close to its offset, and a main spring stiffens as it closes.
        for (int index = 0; index < POINTS; index++) {
            double even = index / (POINTS - 1.0);
            shares[index] = even * even * even * (10 - even * (15 - 6 * even));
        }
    }

    void start(CouplingDesign next) {
        design = next;
        band = next.plateauStiffness();
    }

    /** A curve of that one twist, valid until the next call of any method. */
    CouplingCurve at(double twist) {
        point.setTwist(0, twist);
        pointLoops.trace(Objects.requireNonNull(design), point);
        return point;
    }

    private double stiffnessAt(double twist) {
        return at(twist).stiffness(0);
    }

    /** Where the stiffness first leaves the band on the way from a twist inside it to {@code limit}, or that limit. */
    double plateauEnd(double centre, double limit) {
        sample(centre, limit);
        for (int index = 1; index < POINTS; index++) {
            double outside = curve.twist(index);
            double left = sampledRoom(index);
            if (left >= 0 && index < POINTS - 1 && left < sampledRoom(index - 1) && left <= sampledRoom(index + 1)) {
                outside = troughAround(index, room);
                left = roomAt(outside);
            }
            if (left < 0) {
                return Brackets.root(
                        room, curve.twist(index - 1), sampledRoom(index - 1), outside, left, END_TOLERANCE);
            }
        }
        return limit;
    }

    /** The least stiffness between two twists, both included. */
    double least(double centre, double end) {
        sample(centre, end);
        double least = Math.min(curve.stiffness(0), curve.stiffness(POINTS - 1));
        for (int index = 1; index < POINTS - 1; index++) {
            double here = curve.stiffness(index);
            if (here < curve.stiffness(index - 1) && here <= curve.stiffness(index + 1)) {
                least = Math.min(least, Math.min(here, stiffness.applyAsDouble(troughAround(index, stiffness))));
            }
        }
        return least;
    }

    /**
     * Appends the twists between two at which the stiffness changes sign, in rising order, and returns the new count.
     * It leaves the array's last place free.
     */
    int zeros(double from, double to, double[] found, int start) {
        sample(from, to);
        int count = start;
        for (int index = 1; index < POINTS && count < found.length - 2; index++) {
            double before = curve.stiffness(index - 1);
            double here = curve.stiffness(index);
            double after = index < POINTS - 1 ? curve.stiffness(index + 1) : Double.NaN;
            if ((before < 0) != (here < 0)) {
                found[count++] = zero(curve.twist(index - 1), before, curve.twist(index), here);
            } else if (mayHideADip(before, here, after)) {
                double dip = troughAround(index, stiffness);
                double atDip = stiffnessAt(dip);
                if (atDip < 0) {
                    found[count++] = zero(curve.twist(index - 1), before, dip, atDip);
                    found[count++] = zero(dip, atDip, curve.twist(index + 1), after);
                }
            }
        }
        return count;
    }

    /** Whether three positive samples form a trough that is deep enough to reach zero between them. */
    private static boolean mayHideADip(double before, double here, double after) {
        return here >= 0 && here < before && here <= after && 2 * here < Math.max(before, after);
    }

    private double zero(double from, double atFrom, double to, double atTo) {
        return Brackets.root(stiffness, from, atFrom, to, atTo, ZERO_TOLERANCE);
    }

    private void sample(double from, double to) {
        for (int index = 0; index < POINTS; index++) {
            curve.setTwist(index, from + (to - from) * shares[index]);
        }
        loops.trace(Objects.requireNonNull(design), curve);
    }

    private double troughAround(int index, DoubleUnaryOperator function) {
        double from = curve.twist(index - 1);
        double to = curve.twist(index + 1);
        return Brackets.trough(function, from, to, EXTREME_TOLERANCE * Math.abs(to - from));
    }

    private double sampledRoom(int index) {
        return band - Math.abs(curve.stiffness(index));
    }

    private double roomAt(double twist) {
        return band - Math.abs(stiffnessAt(twist));
    }
}
