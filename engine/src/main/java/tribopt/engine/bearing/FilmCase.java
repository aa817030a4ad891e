package tribopt.engine.bearing;

/**
 * One film in pure numbers, in which ∂/∂θ (H³ ∂P/∂θ) + H³ ∂²P/∂ζ² = dH/dθ. Lengths are over the radius, and pressures
 * over 6ηω(r/c)².
 */
final class FilmCase {
    Film film = Film.FINITE;
    boolean ruptures;
    double eccentricity;
    double halfLength;
    double supply;
    /** From the groove's end to the bearing's. */
    double ramp;

    void set(BearingDesign design, double clearance, double newEccentricity) {
        film = design.film();
        ruptures = design.cavitation() == Cavitation.REYNOLDS;
        eccentricity = newEccentricity;
        halfLength = design.length() / design.diameter();
        supply = design.supplyPressure() / design.pressureUnit(clearance);
        ramp = (design.length() - design.grooveLength()) / design.diameter();
    }

    /** Whether the feed line's pressure falls off towards the ends. */
    boolean hasRamp() {
        return film == Film.FINITE && supply > 0;
    }

    /** The feed line's mean pressure over a cell, so that the groove's end counts in full wherever it falls. */
    double feedPressure(double fromEnd, double width) {
        double outer = Math.min(fromEnd - width / 2, halfLength - width);
        double onRamp = Math.min(width, ramp - outer);
        return film == Film.FINITE && onRamp > 0
                ? supply * (1 - onRamp / width * (1 - (outer + onRamp / 2) / ramp))
                : supply;
    }
}
