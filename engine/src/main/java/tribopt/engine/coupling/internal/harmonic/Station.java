package tribopt.engine.coupling.internal.harmonic;

/** What was measured on the motion at one place on the response curve. */
public final class Station {
    /** The length along the curve. */
    double arc;
    /** In rad/s. */
    public double frequency;

    public double transmissibility;
    public double leastTwist;
    public double greatestTwist;
    /** The largest share of the way from the working twist to an invalid one. */
    double reach;
    /** Whether a disturbance grows without changing sign from period to period, as between two folds. */
    public boolean diverges;

    public boolean doublesItsPeriod;
    public boolean isFold;
    double truncationError;

    public double amplitude() {
        return (greatestTwist - leastTwist) / 2;
    }
}
