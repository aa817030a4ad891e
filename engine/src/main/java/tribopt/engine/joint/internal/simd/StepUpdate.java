package tribopt.engine.joint.internal.simd;

/** What {@link ColumnLoops#endStep} takes and gives. Its "pressure" is the true one times the step's compliance. */
public final class StepUpdate {
    /** The displacement of the ball's centre. */
    public double x;

    public double y;
    public double z;

    /** μ = high + excess / (knee + |pressure|). */
    public double high;

    public double excess;
    public double knee = 1;

    /** WEAR grows by this times |pressure|. */
    public double wear;

    /** For the next step, mode = decay · mode + gain · pressure, and KNOWN = GAP + direct · pressure + the modes. */
    public double direct;

    public double[] decays = new double[ColumnLoops.FUSED_MODES];
    public double[] gains = new double[ColumnLoops.FUSED_MODES];

    /** The field that receives |pressure|. */
    public int sizeField = Field.PRESSURES;
    /** Whether SIGNED is to receive the pressure with its sign. */
    public boolean keepsSign;

    /** Given back: Σ ARM · μ · |pressure|. */
    public double friction;
    /** Given back: the largest |pressure|. */
    public double highest;
}
