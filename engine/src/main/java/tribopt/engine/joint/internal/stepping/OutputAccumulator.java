package tribopt.engine.joint.internal.stepping;

/** Gathers the cycles of all duties into a joint's outputs, and judges whether their steps were short enough. */
public final class OutputAccumulator {
    /** The error estimates, as shares of each output, that call for shorter steps. They overstate the errors several times. */
    private static final double MEAN_ERROR = 3e-3;

    private static final double PEAK_ERROR = 6e-3;
    private static final double APPROACH_ERROR = 2e-3;
    private static final double WEAR_ERROR = 2e-2;
    /** Peaks beside a jump are interpolated from one side, where the estimates overstate less. */
    private static final double AT_REVERSALS = 2;

    final TimeSeries torque = new TimeSeries();
    /** At each instant, over all the cycles that the current one stands for. */
    final TimeSeries meanTorque = new TimeSeries();

    public final TimeSeries pressure = new TimeSeries();
    final TimeSeries approach = new TimeSeries();

    /** The displacement along the duty's largest load; only where duties have outputs of their own. */
    final TimeSeries travel = new TimeSeries();
    /** Of the current duty. Unless that has outputs of its own, its peaks start from those of the duties before it. */
    final Totals totals = new Totals();

    final Totals allDuties = new Totals();
    boolean byDuty;
    /** Whether friction is in the balance. */
    boolean reversalsJump;

    private double torqueIntegral;
    private double integralError;
    private double movingTime;
    private double work;
    private double peakError;
    private double approachError;
    private double wearError;
    private double latestApproach;
    /** Over the last cycle: the largest approach and the largest of its negative, and the same of the travel. */
    private double highest;

    private double lowest;
    private double furthest;
    private double nearest;

    void openDuty() {
        totals.clear();
        if (!byDuty) {
            totals.raisePeaksTo(allDuties);
        }
        highest = Double.NEGATIVE_INFINITY;
        lowest = Double.NEGATIVE_INFINITY;
        furthest = Double.NEGATIVE_INFINITY;
        nearest = Double.NEGATIVE_INFINITY;
        wearError = 0;
        torqueIntegral = 0;
        integralError = 0;
        movingTime = 0;
        work = 0;
        peakError = 0;
        approachError = 0;
        latestApproach = Double.NEGATIVE_INFINITY;
    }

    void openWindow(int instants) {
        if (byDuty) {
            travel.reserve(instants);
        }
        torque.reserve(instants);
        meanTorque.reserve(instants);
        pressure.reserve(instants);
        approach.reserve(instants);
    }

    /** After a cycle, or each window of a long one. {@code pressureGain} is the peak between the nodes over that at them. */
    void closeWindow(Cycle cycle, double weight, double pressureGain, boolean isLast) {
        totals.steps += cycle.size();
        for (int index = 0; index < cycle.size(); index++) {
            double time = weight * cycle.instant(index).movingTime;
            torqueIntegral += time > 0 ? time * meanTorque.values[index] : 0;
            movingTime += time;
            work += time > 0 ? weight * cycle.instant(index).turnedAngle * meanTorque.values[index] : 0;
            latestApproach = Double.isNaN(approach.values[index]) ? latestApproach : approach.values[index];
        }
        integralError += weight * torque.integralError(cycle);
        totals.peakTorque = torque.peak(cycle, 1, totals.peakTorque);
        totals.peakPressure = Math.max(
                totals.peakPressure, pressureGain * pressure.peak(cycle, 1, totals.peakPressure / pressureGain));
        peakError = Math.max(
                peakError,
                Math.max(share(torque.error, totals.peakTorque), share(pressure.error, totals.peakPressure)));
        double top = approach.peak(cycle, 1, isLast ? highest : totals.peakApproach);
        totals.peakApproach = Math.max(totals.peakApproach, top);
        approachError = Math.max(approachError, approach.error);
        if (isLast) {
            if (byDuty) {
                furthest = travel.peak(cycle, 1, furthest);
                approachError = Math.max(approachError, travel.error);
                nearest = travel.peak(cycle, -1, nearest);
                approachError = Math.max(approachError, travel.error);
            }
            wearError = Math.max(wearError, pressure.sharpness(cycle));
            highest = top;
            lowest = approach.peak(cycle, -1, lowest);
            totals.ripple = Math.max(totals.ripple, highest + lowest);
            approachError = Math.max(approachError, approach.error);
        }
    }

    /** Returns the duty's error estimate over what standard accuracy allows. */
    double closeDuty(double duration) {
        totals.weightedTorque = torqueIntegral;
        totals.movingWeight = movingTime;
        totals.power = work / duration;
        totals.finalApproach = Math.max(totals.finalApproach, latestApproach);
        double mean = share(Math.abs(integralError), torqueIntegral) / MEAN_ERROR;
        double peaks = Math.max(peakError / PEAK_ERROR, relativeApproachError(approachError));
        peaks *= reversalsJump ? AT_REVERSALS : 1;
        return Math.max(peaks, Math.max(mean, wearError / WEAR_ERROR));
    }

    /** An error in a length over what standard accuracy allows in the approach. */
    double relativeApproachError(double length) {
        return share(length, approachScale()) / APPROACH_ERROR;
    }

    /** What errors in the approach are measured against, so far. */
    double approachScale() {
        double before = allDuties.approachScale();
        return byDuty && before < Double.POSITIVE_INFINITY
                ? Math.max(before, totals.approachScale())
                : totals.approachScale();
    }

    /** Adds the latest duty to the others. {@code share} is its weight over the sum of all. */
    void acceptDuty(double weight, double share) {
        allDuties.raisePeaksTo(totals);
        if (movingTime > 0) {
            allDuties.weightedTorque += weight * torqueIntegral / movingTime;
            allDuties.movingWeight += weight;
        }
        allDuties.power += share * totals.power;
        allDuties.steps += totals.steps;
    }

    void reportDuty(DutyOutputs outputs) {
        totals.report(outputs);
        outputs.travel = furthest == Double.NEGATIVE_INFINITY ? Double.NaN : furthest + nearest;
    }

    private static double share(double error, double whole) {
        return error > 0 && whole > 0 ? error / whole : 0;
    }
}
