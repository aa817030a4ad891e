package tribopt.engine.bearing.internal.film;

/** What a film gives, in the units of a {@link FilmCase}: forces over 6ηωr⁴/c², and flows over ωr²c/2. */
public final class FilmSums {
    /** Where the damping starts in {@link #coefficients}. */
    public static final int DAMPING = 4;

    public double radial;
    public double tangential;
    public double peak;
    public double flow;
    public double sideFlow;
    /**
     * The stiffnesses rr, rt, tr and tt, per clearance, and then the dampings, per clearance times ω; written only on
     * request. r points from the bush's centre to the shaft's, and t a quarter turn ahead; the force's index is first.
     */
    public final double[] coefficients = new double[2 * DAMPING];

    /** Richardson's step for errors of second order, from two grids of which one has half the other's spacing. */
    static double extrapolate(double coarse, double fine) {
        return fine + (fine - coarse) / 3;
    }

    void extrapolate(FilmSums coarse, FilmSums fine) {
        radial = extrapolate(coarse.radial, fine.radial);
        tangential = extrapolate(coarse.tangential, fine.tangential);
        peak = extrapolate(coarse.peak, fine.peak);
        flow = extrapolate(coarse.flow, fine.flow);
        sideFlow = Math.max(0, extrapolate(coarse.sideFlow, fine.sideFlow));
    }

    /** Becomes a weighted sum of two, either of which may be itself. The coefficients are left alone. */
    public void combine(double weight, FilmSums first, double otherWeight, FilmSums other) {
        radial = weight * first.radial + otherWeight * other.radial;
        tangential = weight * first.tangential + otherWeight * other.tangential;
        peak = weight * first.peak + otherWeight * other.peak;
        flow = weight * first.flow + otherWeight * other.flow;
        sideFlow = weight * first.sideFlow + otherWeight * other.sideFlow;
    }

    public void copy(FilmSums other) {
        radial = other.radial;
        tangential = other.tangential;
        peak = other.peak;
        flow = other.flow;
        sideFlow = other.sideFlow;
    }

    public void clear() {
        radial = 0;
        tangential = 0;
        peak = 0;
        flow = 0;
        sideFlow = 0;
    }

    public double resultant() {
        return Math.sqrt(radial * radial + tangential * tangential);
    }

    /** The oil that takes up the whole rise in temperature: what leaks at the ends takes up half. */
    public double coolingFlow() {
        return flow - sideFlow / 2;
    }
}
