package tribopt.engine.needle;

import tribopt.engine.Faults;

/**
 * The outputs of one solve. The caller owns it, and each solve overwrites it. The outputs mean something only where
 * {@link #faults()} has none; one that does not exist for the design is NaN, for the reason that its method gives.
 */
public final class NeedleResult {
    private final Faults<NeedleFault> faults = new Faults<>(NeedleFault.class);

    double peakForce;
    double peakTime;
    double separationSpeed;
    double separationShaftSpeed;
    double speedMargin;
    double reboundSpeed;
    double simulatedPeakForce;
    double simulatedSeparationSpeed;
    double simulatedImpacts;

    public Faults<NeedleFault> faults() {
        return faults;
    }

    /** The closed form's force after a quarter period. */
    public double peakForce() {
        return peakForce;
    }

    public double peakTime() {
        return peakTime;
    }

    /** Of the cylinder's surface; NaN, like the next two, where damping keeps the butt on the cam at any speed. */
    public double separationSpeed() {
        return separationSpeed;
    }

    public double separationShaftSpeed() {
        return separationShaftSpeed;
    }

    /** The separation speed over the design's. */
    public double speedMargin() {
        return speedMargin;
    }

    /** The needle's speed where the closed form's force first reaches zero, or the cam's where it never does. */
    public double reboundSpeed() {
        return reboundSpeed;
    }

    /** The largest force on the butt in the equation of motion. */
    public double simulatedPeakForce() {
        return simulatedPeakForce;
    }

    /** NaN where the equation of motion keeps the butt on the cam at any speed. */
    public double simulatedSeparationSpeed() {
        return simulatedSeparationSpeed;
    }

    /** Separate contacts within 20 periods, the first included; NaN above {@link NeedleSolver#MOST_IMPACTS}. */
    public double simulatedImpacts() {
        return simulatedImpacts;
    }

    void clear() {
        faults.clear();
        peakForce = Double.NaN;
        peakTime = Double.NaN;
        separationSpeed = Double.NaN;
        separationShaftSpeed = Double.NaN;
        speedMargin = Double.NaN;
        reboundSpeed = Double.NaN;
        simulatedPeakForce = Double.NaN;
        simulatedSeparationSpeed = Double.NaN;
        simulatedImpacts = Double.NaN;
    }
}
