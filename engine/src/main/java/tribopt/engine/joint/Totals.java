package tribopt.engine.joint;

/** What the duties played so far add up to. A largest value is −∞ until one has been seen. */
final class Totals {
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

    void clear() {
        copy(NONE);
    }

    void copy(Totals source) {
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
