package tribopt.engine.bearing.internal.film;

/** What a film gives, in the units of a {@link FilmCase}: forces over 6ηωr⁴/c², and flows over ωr²c/2. */
public final class FilmSums {
    public double radial;
    public double tangential;
    public double peak;
    public double flow;
    public double sideFlow;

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
}
