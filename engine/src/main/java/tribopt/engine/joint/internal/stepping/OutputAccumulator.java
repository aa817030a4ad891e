package tribopt.engine.joint.internal.stepping;

import tribopt.engine.joint.Material;

/** Gathers the cycles of all duties into a joint's outputs, and judges whether their steps were short enough. */
public final class OutputAccumulator {
    /** The error estimates, as shares of each output, that call for shorter steps. They overstate the errors several times. */
    private static final double MEAN_ERROR = 3e-3;

    private static final double PEAK_ERROR = 6e-3;
    private static final double APPROACH_ERROR = 2e-3;
    private static final double WEAR_ERROR = 2e-2;

    final TimeSeries torque = new TimeSeries();
    public final TimeSeries pressure = new TimeSeries();
    final TimeSeries approach = new TimeSeries();

    final Totals totals = new Totals();

    private final Totals beforeDuty = new Totals();
    private double torqueIntegral;
    private double integralError;
    private double movingTime;
    private double peakError;
    private double approachError;
    private double wearError;
    private double latestApproach;

    /** Takes back the latest duty. */
    void undoDuty() {
        totals.copy(beforeDuty);
    }

    void openDuty(int instants) {
        beforeDuty.copy(totals);
        torque.reserve(instants);
        pressure.reserve(instants);
        approach.reserve(instants);
        torqueIntegral = 0;
        integralError = 0;
        movingTime = 0;
        peakError = 0;
        approachError = 0;
        latestApproach = Double.NEGATIVE_INFINITY;
    }

    /** {@code pressureGain} is the peak between the nodes over that at the nodes. */
    void closeCycle(Cycle cycle, double weight, double pressureGain, boolean isLast) {
        totals.steps += cycle.size();
        for (int index = 0; index < cycle.size(); index++) {
            double time = weight * cycle.instant(index).movingTime;
            torqueIntegral += time > 0 ? time * torque.values[index] : 0;
            movingTime += time;
            latestApproach = Double.isNaN(approach.values[index]) ? latestApproach : approach.values[index];
        }
        integralError += weight * torque.integralError(cycle);
        totals.peakTorque = torque.peak(cycle, 1, totals.peakTorque);
        totals.peakPressure = Math.max(
                totals.peakPressure, pressureGain * pressure.peak(cycle, 1, totals.peakPressure / pressureGain));
        peakError = Math.max(
                peakError,
                Math.max(share(torque.error, totals.peakTorque), share(pressure.error, totals.peakPressure)));
        double highest = approach.peak(cycle, 1, isLast ? Double.NEGATIVE_INFINITY : totals.peakApproach);
        totals.peakApproach = Math.max(totals.peakApproach, highest);
        approachError = Math.max(approachError, approach.error);
        if (isLast) {
            wearError = pressure.sharpness(cycle);
            totals.ripple = Math.max(totals.ripple, highest + approach.peak(cycle, -1, Double.NEGATIVE_INFINITY));
            approachError = Math.max(approachError, approach.error);
        }
    }

    /** Returns the duty's error estimate over what standard accuracy allows. */
    double closeDuty(double weight) {
        if (movingTime > 0) {
            totals.weightedTorque += weight * torqueIntegral / movingTime;
            totals.movingWeight += weight;
        }
        totals.finalApproach = Math.max(totals.finalApproach, latestApproach);
        double mean = share(Math.abs(integralError), torqueIntegral) / MEAN_ERROR;
        double peaks = Math.max(peakError / PEAK_ERROR, relativeApproachError(approachError));
        return Math.max(peaks, Math.max(mean, wearError / WEAR_ERROR));
    }

    /** An error in a length over what standard accuracy allows in the approach. */
    double relativeApproachError(double length) {
        return share(length, approachScale()) / APPROACH_ERROR;
    }

    /** What errors in the approach are measured against, so far. */
    double approachScale() {
        return Math.max(Math.max(Math.abs(totals.peakApproach), Math.abs(totals.finalApproach)), totals.ripple);
    }

    void report(Material material, double peakPv, double highestStress, Outputs result) {
        result.meanTorque = totals.weightedTorque / totals.movingWeight;
        result.peakTorque = ifSeen(totals.peakTorque);
        result.peakPressure = totals.peakPressure;
        result.peakApproach = ifSeen(totals.peakApproach);
        result.finalApproach = ifSeen(totals.finalApproach);
        result.approachRipple = ifSeen(totals.ripple);
        result.peakStrain =
                material.stiffening() == 1 ? highestStress : Math.pow(highestStress, 1 / material.stiffening());
        result.peakPv = peakPv;
        Material.Wear wear = material.wear();
        result.wearLife = wear == null ? Double.NaN : wear.allowance() / (wear.factor() * peakPv);
        result.steps = totals.steps;
    }

    private static double share(double error, double whole) {
        return error > 0 && whole > 0 ? error / whole : 0;
    }

    private static double ifSeen(double largest) {
        return largest == Double.NEGATIVE_INFINITY ? Double.NaN : largest;
    }
}
