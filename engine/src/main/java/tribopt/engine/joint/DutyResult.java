package tribopt.engine.joint;

/**
 * The outputs of one duty, as if it were the only one. Those of service are the duty's on the shape that all duties wear.
 * {@link JointResult} says when each is NaN.
 */
public interface DutyResult {
    double meanTorque();

    double peakTorque();

    double peakPressure();

    double peakApproach();

    double finalApproach();

    double approachRipple();

    double peakPv();

    double wearLife();

    /**
     * The range of the ball's displacement over the last cycle, along the duty's largest load (the first, if several are
     * equal); NaN where it has no load.
     */
    double travel();

    double frictionPower();

    double peakTemperature();

    double serviceMeanTorque();

    double servicePeakTorque();

    double servicePeakPressure();

    double servicePeakApproach();
}
