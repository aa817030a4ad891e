package tribopt.engine.joint.internal.stepping;

/** What the duties integrated so far add up to. A largest value is −∞ until one has been seen. */
public final class Totals {
    private static final Totals NONE = new Totals();

    double peakNodePressure;
    double peakPressure;
    double peakTorque = Double.NEGATIVE_INFINITY;
    double weightedTorque;
    double movingWeight;
    double peakApproach = Double.NEGATIVE_INFINITY;
    double finalApproach = Double.NEGATIVE_INFINITY;
    double ripple = Double.NEGATIVE_INFINITY;
    long steps;

    public void clear() {
        copy(NONE);
    }

    public void copy(Totals source) {
        peakNodePressure = source.peakNodePressure;
        peakPressure = source.peakPressure;
        peakTorque = source.peakTorque;
        weightedTorque = source.weightedTorque;
        movingWeight = source.movingWeight;
        peakApproach = source.peakApproach;
        finalApproach = source.finalApproach;
        ripple = source.ripple;
        steps = source.steps;
    }
}
