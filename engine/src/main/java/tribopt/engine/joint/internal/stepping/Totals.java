package tribopt.engine.joint.internal.stepping;

/** What one duty, or all so far, add up to. A largest value is −∞ until one has been seen. */
final class Totals {
    double peakNodePressure;
    double peakPressure;
    double peakTorque;
    double peakApproach;
    double finalApproach;
    double ripple;
    double peakStress;
    double highestTemperature;
    double lowestTemperature;
    double weightedTorque;
    double movingWeight;
    /** Weighted by the duties' shares. */
    double power;

    long steps;

    void clear() {
        peakNodePressure = 0;
        peakPressure = 0;
        peakTorque = Double.NEGATIVE_INFINITY;
        peakApproach = Double.NEGATIVE_INFINITY;
        finalApproach = Double.NEGATIVE_INFINITY;
        ripple = Double.NEGATIVE_INFINITY;
        peakStress = 0;
        highestTemperature = Double.NEGATIVE_INFINITY;
        lowestTemperature = Double.POSITIVE_INFINITY;
        weightedTorque = 0;
        movingWeight = 0;
        power = 0;
        steps = 0;
    }

    void raisePeaksTo(Totals other) {
        peakNodePressure = Math.max(peakNodePressure, other.peakNodePressure);
        peakPressure = Math.max(peakPressure, other.peakPressure);
        peakTorque = Math.max(peakTorque, other.peakTorque);
        peakApproach = Math.max(peakApproach, other.peakApproach);
        finalApproach = Math.max(finalApproach, other.finalApproach);
        ripple = Math.max(ripple, other.ripple);
        peakStress = Math.max(peakStress, other.peakStress);
        highestTemperature = Math.max(highestTemperature, other.highestTemperature);
        lowestTemperature = Math.min(lowestTemperature, other.lowestTemperature);
    }

    /** What errors in the approach are measured against. */
    double approachScale() {
        return Math.max(Math.max(Math.abs(peakApproach), Math.abs(finalApproach)), ripple);
    }

    void report(DutyOutputs outputs) {
        outputs.meanTorque = weightedTorque / movingWeight;
        outputs.peakTorque = ifSeen(peakTorque);
        outputs.peakPressure = peakPressure;
        outputs.peakApproach = ifSeen(peakApproach);
        outputs.finalApproach = ifSeen(finalApproach);
        outputs.approachRipple = ifSeen(ripple);
        outputs.frictionPower = power;
        outputs.peakTemperature = ifSeen(highestTemperature);
    }

    private static double ifSeen(double largest) {
        return largest == Double.NEGATIVE_INFINITY ? Double.NaN : largest;
    }
}
