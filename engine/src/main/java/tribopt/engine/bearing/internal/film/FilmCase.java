package tribopt.engine.bearing.internal.film;

/**
 * One film in pure numbers, in which ∂/∂θ (H³ ∂P/∂θ) + H³ ∂²P/∂ζ² = dH/dθ. Lengths are over the radius, and pressures
 * over 6ηω(r/c)².
 */
public final class FilmCase {
    /** Whether the pressure drives no oil around the shaft. */
    public boolean isShort;
    /** Whether oil flows along the shaft, as it does not in a long film. */
    public boolean leaks = true;
    /** Whether the film ruptures by Reynolds' condition; otherwise negative pressure is dropped afterwards. */
    public boolean ruptures;

    public double eccentricity;
    public double halfLength;
    public double supply;
    /** From the groove's end to the bearing's. */
    public double ramp;

    /** Over 6ηωr⁴/c, with the whole gap counted as full. */
    public double frictionTorque(FilmSums sums) {
        return 2 * Math.PI / 3 * halfLength / Math.sqrt(1 - eccentricity * eccentricity)
                + eccentricity * sums.tangential / 2;
    }

    /** Whether the feed line's pressure falls off towards the ends. */
    boolean hasRamp() {
        return leaks && supply > 0;
    }

    /** The feed line's mean pressure over a cell, so that the groove's end counts in full wherever it falls. */
    double feedPressure(double fromEnd, double width) {
        double outer = Math.min(fromEnd - width / 2, halfLength - width);
        double onRamp = Math.min(width, ramp - outer);
        return leaks && onRamp > 0 ? supply * (1 - onRamp / width * (1 - (outer + onRamp / 2) / ramp)) : supply;
    }
}
