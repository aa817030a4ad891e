package tribopt.optimize.methods.internal.islands;

/** The members of the {@link Portfolio}. Each ends with a polish. Checkpoints hold their positions. */
enum Strategy {
    /** From the user's starts, or from the best design that an earlier release left. */
    GIVEN_START(true),
    /** The best of a small random sample. */
    MULTISTART(true),
    /** CMA-ES with wide steps, and a larger population at each restart. */
    GLOBAL_CMA(true),
    DIFFERENTIAL_EVOLUTION(true),
    /** The incumbent with a few variables changed. */
    BASIN_HOPPING(false),
    /** CMA-ES with small steps around the incumbent. */
    LOCAL_CMA(false),
    COORDINATE_SEARCH(false);

    /** Whether its result owes nothing to the other strategies. */
    final boolean isIndependent;

    Strategy(boolean isIndependent) {
        this.isIndependent = isIndependent;
    }
}
