package tribopt.engine.joint.internal.simd;

/**
 * What {@link ColumnLoops#shear} takes and gives: S = ∫ μ |p| n / |u × n| dS and its derivative with respect to the ball's
 * displacement. The force of friction is u × S.
 */
public final class ShearSums {
    /** μ is the field {@code muField} times the law of the step. */
    public int muField = Field.ONE;
    /** The slope of μ |p| is the field {@code slopeField}, times {@code slopeScale}, times that of the law of the step. */
    public int slopeField = Field.ONE;

    public double slopeScale = 1;
    /** The factor for slow sliding, over LEVER. */
    public int dragField = Field.INVERSE_LEVER;

    public final ForceSums sums = new ForceSums();
}
