package tribopt.engine.joint.internal.stepping;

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

    /** The displacement along the duty's largest load; only where duties have outputs of their own. */
    final TimeSeries travel = new TimeSeries();
    /** Of the current duty. Unless that has outputs of its own, its peaks start from those of the duties before it. */
    final Totals totals = new Totals();

    final Totals allDuties = new Totals();
    boolean byDuty;

    private double torqueIntegral;
    private double integralError;
    private double movingTime;
    private double work;
    private double peakError;
    private double approachError;
    private double wearError;
    private double latestApproach;
    private double travelled;

    void openDuty(int instants) {
        totals.clear();
        if (byDuty) {
            travel.reserve(instants);
        } else {
            totals.raisePeaksTo(allDuties);
        }
        torque.reserve(instants);
        pressure.reserve(instants);
        approach.reserve(instants);
        torqueIntegral = 0;
        integralError = 0;
        movingTime = 0;
        work = 0;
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
            work += time > 0 ? weight * cycle.instant(index).turnedAngle * torque.values[index] : 0;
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
            if (byDuty) {
                travelled = travel.peak(cycle, 1, Double.NEGATIVE_INFINITY);
                approachError = Math.max(approachError, travel.error);
                travelled += travel.peak(cycle, -1, Double.NEGATIVE_INFINITY);
                approachError = Math.max(approachError, travel.error);
            }
            wearError = pressure.sharpness(cycle);
            totals.ripple = Math.max(totals.ripple, highest + approach.peak(cycle, -1, Double.NEGATIVE_INFINITY));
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
        outputs.travel = travelled == Double.NEGATIVE_INFINITY ? Double.NaN : travelled;
    }

    private static double share(double error, double whole) {
        return error > 0 && whole > 0 ? error / whole : 0;
    }
}
