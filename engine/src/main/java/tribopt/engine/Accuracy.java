package tribopt.engine;

/**
 * How finely a solver resolves space and time.
 *
 * @param refinement what the standard node spacing and time step are divided by, from 1 to 16
 */
public record Accuracy(int refinement) {
    /** Meets the tolerances that each model's manual page states. */
    public static final Accuracy STANDARD = new Accuracy(1);

    /** Half the spacing and half the step of {@link #STANDARD}. */
    public static final Accuracy FINE = new Accuracy(2);

    public Accuracy {
        Require.between("refinement", refinement, 1, 16);
    }
}
