package tribopt.optimize.methods.internal.islands;

/** The members of the {@link Portfolio}. Each ends with a polish. Checkpoints hold their positions. */
enum Strategy {
    /** From the user's starts, or from the best design that an earlier release left. */
    GIVEN_START(true, 0, 0),
    /** The best of a small random sample. */
    MULTISTART(true, 0.25, 1),
    /** CMA-ES with wide steps, and a larger population at each restart. */
    GLOBAL_CMA(true, 3, 0.4),
    DIFFERENTIAL_EVOLUTION(true, 0.1, 1.5),
    /** The incumbent with a few variables changed. */
    BASIN_HOPPING(false, 0.1, 0.5),
    /** CMA-ES with small steps around the incumbent. */
    LOCAL_CMA(false, 0.25, 0.2),
    COORDINATE_SEARCH(false, 0.15, 0.05);

    /** Whether its result owes nothing to the other strategies. */
    final boolean isIndependent;

    /** Its prior share of the evaluations, with real variables alone and no limits. */
    final double plainShare;
    /** The same with limits, counts or choices. */
    final double constrainedShare;

    Strategy(boolean isIndependent, double plainShare, double constrainedShare) {
        this.isIndependent = isIndependent;
        this.plainShare = plainShare;
        this.constrainedShare = constrainedShare;
    }
}
