package tribopt.engine.joint;

/** Gathers the cycles of all duties into a joint's outputs, and judges whether their steps were short enough. */
final class Tally {
    /** The doubts, as shares of each output, that call for shorter steps. They overstate the errors several times. */
    private static final double MEAN_DOUBT = 3e-3;

    private static final double PEAK_DOUBT = 6e-3;
    private static final double APPROACH_DOUBT = 2e-3;
    private static final double WEAR_DOUBT = 2e-2;

    final Series torque = new Series();
    final Series pressure = new Series();
    final Series approach = new Series();

    final Totals totals = new Totals();

    private final Totals beforeDuty = new Totals();
    private double torqueIntegral;
    private double integralDoubt;
    private double movingTime;
    private double peakDoubt;
    private double approachDoubt;
    private double wearDoubt;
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
        integralDoubt = 0;
        movingTime = 0;
        peakDoubt = 0;
        approachDoubt = 0;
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
        integralDoubt += weight * torque.integralDoubt(cycle);
        totals.peakTorque = torque.peak(cycle, 1, totals.peakTorque);
        totals.peakPressure = Math.max(
                totals.peakPressure, pressureGain * pressure.peak(cycle, 1, totals.peakPressure / pressureGain));
        peakDoubt = Math.max(
                peakDoubt,
                Math.max(share(torque.doubt, totals.peakTorque), share(pressure.doubt, totals.peakPressure)));
        double highest = approach.peak(cycle, 1, isLast ? Double.NEGATIVE_INFINITY : totals.peakApproach);
        totals.peakApproach = Math.max(totals.peakApproach, highest);
        approachDoubt = Math.max(approachDoubt, approach.doubt);
        if (isLast) {
            wearDoubt = pressure.sharpness(cycle);
            totals.ripple = Math.max(totals.ripple, highest + approach.peak(cycle, -1, Double.NEGATIVE_INFINITY));
            approachDoubt = Math.max(approachDoubt, approach.doubt);
        }
    }

    /** Returns the duty's doubt over what standard accuracy allows. */
    double closeDuty(double weight) {
        if (movingTime > 0) {
            totals.weightedTorque += weight * torqueIntegral / movingTime;
            totals.movingWeight += weight;
        }
        totals.finalApproach = Math.max(totals.finalApproach, latestApproach);
        double mean = share(Math.abs(integralDoubt), torqueIntegral) / MEAN_DOUBT;
        double peaks = Math.max(peakDoubt / PEAK_DOUBT, doubtInApproach(approachDoubt));
        return Math.max(peaks, Math.max(mean, wearDoubt / WEAR_DOUBT));
    }

    /** A doubtful length over what standard accuracy allows in the approach. */
    double doubtInApproach(double length) {
        return share(length, approachScale()) / APPROACH_DOUBT;
    }

    /** What errors in the approach are measured against, so far. */
    double approachScale() {
        return Math.max(Math.max(Math.abs(totals.peakApproach), Math.abs(totals.finalApproach)), totals.ripple);
    }

    void report(Material material, double peakPv, double highestStress, JointResult result) {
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

    private static double share(double doubt, double whole) {
        return doubt > 0 && whole > 0 ? doubt / whole : 0;
    }

    private static double ifSeen(double largest) {
        return largest == Double.NEGATIVE_INFINITY ? Double.NaN : largest;
    }
}
