package tribopt.engine.coupling.internal.harmonic;

/** J ẍ + c ẋ + T(x) = ripple · cos Ωt, with the twist x and the torque T counted from the working point. */
public abstract class Oscillator {
    public double inertia;
    public double damping;
    public double ripple;
    /** dT/dx at the working point; never exactly zero. */
    public double stiffness;
    /** The valid twists lie between these two. */
    public double leastTwist;

    public double greatestTwist;
    /** The band of interest, in rad/s. */
    public double from;

    public double to;

    /** Writes T and dT/dx at the first {@code count} twists, which may lie beyond the valid ones. */
    public abstract void evaluate(double[] twists, int count, double[] torques, double[] stiffnesses);
}
