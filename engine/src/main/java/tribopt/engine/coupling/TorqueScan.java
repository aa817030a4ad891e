package tribopt.engine.coupling;

import java.util.function.DoubleUnaryOperator;
import tribopt.engine.Brackets;

/** Cuts the valid twists at the torque's maxima and minima. Between two cuts a torque is reached once at most. */
final class TorqueScan {
    /** The share of the way to an invalid twist that is used: on straight lines a corrector's torque has no bound there. */
    static final double INSIDE = 1 - 1e-9;

    private static final double TOLERANCE = 1e-14;
    /** A coupling has three springs, and so a handful of extremes. */
    private static final int MOST_CUTS = 32;

    private final StiffnessScan scan;
    private final DoubleUnaryOperator excess = this::excessAt;
    private final double[] twists = new double[MOST_CUTS];
    private final double[] torques = new double[MOST_CUTS];
    private int count;
    private double target;

    TorqueScan(StiffnessScan scan) {
        this.scan = scan;
    }

    /** Takes the design on which the stiffness scan was started. */
    void start(CouplingDesign design) {
        double middle = (design.leastTwist() + design.greatestTwist()) / 2;
        double least = middle + (design.leastTwist() - middle) * INSIDE;
        double greatest = middle + (design.greatestTwist() - middle) * INSIDE;
        double centre = Math.max(least, Math.min(greatest, design.corrector().offset()));
        twists[0] = least;
        count = scan.zeros(least, centre, twists, 1);
        count = scan.zeros(centre, greatest, twists, count);
        twists[count++] = greatest;
        for (int cut = 0; cut < count; cut++) {
            torques[cut] = scan.at(twists[cut]).torque(0);
        }
    }

    /** The stable zero of the torque that is nearest to zero twist, and of two as near that on one side; or NaN. */
    double rest(double side) {
        double atZero = scan.at(0).torque(0);
        double nearest = Double.NaN;
        for (int cut = 1; cut < count; cut++) {
            if (torques[cut - 1] < 0 && torques[cut] >= 0) {
                boolean isCentred = atZero == 0 && twists[cut - 1] <= 0 && twists[cut] >= 0;
                double zero = isCentred ? 0 : root(0, cut);
                if (!(Math.abs(zero) - 1e-9 * side * zero >= Math.abs(nearest) - 1e-9 * side * nearest)) {
                    nearest = zero;
                }
            }
        }
        return nearest;
    }

    /** The first twist from rest at which the torque reaches a load, or NaN. */
    double carrying(double rest, double load) {
        if (load == 0) {
            return rest;
        }
        for (int step = 1; step < count; step++) {
            int cut = load > 0 ? step : count - step;
            boolean isAhead = load > 0 ? twists[cut] > rest : twists[cut - 1] < rest;
            if (isAhead && torques[cut - 1] <= load && torques[cut] >= load) {
                return root(load, cut);
            }
        }
        return Double.NaN;
    }

    /** The torque furthest to one side, 1 or −1, among the twists to that side of a given one. */
    double strongest(double twist, double side) {
        double most = 0;
        for (int cut = 0; cut < count; cut++) {
            if (side * (twists[cut] - twist) > 0) {
                most = Math.max(most, side * torques[cut]);
            }
        }
        return side * most;
    }

    /** The torque at the next maximum beyond a twist for a side of 1, or the next minimum before it for −1. */
    double nextPeak(double twist, double side) {
        int direction = side > 0 ? 1 : -1;
        int end = side > 0 ? count - 1 : 0;
        for (int cut = count - 1 - end + direction; cut != end; cut += direction) {
            if (side * (twists[cut] - twist) >= 0 && side * (torques[cut] - torques[cut - direction]) > 0) {
                return torques[cut];
            }
        }
        return torques[end];
    }

    /** The first twist between two, from the lower on, at which the torque falls by more than rounding; or NaN. */
    double falling(double from, double to, double negligible) {
        for (int cut = 1; cut < count; cut++) {
            if (torques[cut] < torques[cut - 1] - negligible && twists[cut] > from && twists[cut - 1] < to) {
                return Math.max(from, twists[cut - 1]);
            }
        }
        return Double.NaN;
    }

    private double root(double torque, int cut) {
        target = torque;
        return Brackets.root(
                excess, twists[cut - 1], torques[cut - 1] - torque, twists[cut], torques[cut] - torque, TOLERANCE);
    }

    private double excessAt(double twist) {
        return scan.at(twist).torque(0) - target;
    }
}
