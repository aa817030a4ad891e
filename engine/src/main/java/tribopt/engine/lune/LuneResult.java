package tribopt.engine.lune;

import tribopt.engine.Faults;

/**
 * The outputs of one solve. The caller owns it, and each solve overwrites it. The outputs mean something only where
 * {@link #faults()} has none; one that does not exist for the design is NaN, for the reason that its method gives.
 */
public final class LuneResult {
    private final Faults<LuneFault> faults = new Faults<>(LuneFault.class);

    double luneRadius;
    double semiMajor;
    double semiMinor;
    double peakPressure;
    double approach;
    double contactRatio;
    double edgeMargin;
    double rimDiameter;

    public Faults<LuneFault> faults() {
        return faults;
    }

    /** In the plane of the force. */
    public double luneRadius() {
        return luneRadius;
    }

    public double semiMajor() {
        return semiMajor;
    }

    public double semiMinor() {
        return semiMinor;
    }

    public double peakPressure() {
        return peakPressure;
    }

    public double approach() {
        return approach;
    }

    /** The semi-major axis over the ball's radius; Hertz's theory needs it to be small. */
    public double contactRatio() {
        return contactRatio;
    }

    /** Along the wall from the contact's edge to the rim; NaN, like the next, where the lune is not a cone. */
    public double edgeMargin() {
        return edgeMargin;
    }

    /** Of the cone, in the face. */
    public double rimDiameter() {
        return rimDiameter;
    }

    void clear() {
        faults.clear();
        luneRadius = Double.NaN;
        semiMajor = Double.NaN;
        semiMinor = Double.NaN;
        peakPressure = Double.NaN;
        approach = Double.NaN;
        contactRatio = Double.NaN;
        edgeMargin = Double.NaN;
        rimDiameter = Double.NaN;
    }
}
