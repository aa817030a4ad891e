package tribopt.engine.joint;

/** What {@link ColumnLoops#settle} takes and gives. Its "pressure" is the true one times the step's compliance. */
final class Settling {
    /** The displacement of the ball's centre. */
    double x;

    double y;
    double z;

    /** μ = high + excess / (knee + |pressure|). */
    double high;

    double excess;
    double knee = 1;

    /** WEAR grows by this times |pressure|. */
    double wear;

    /** For the next step, mode = decay · mode + gain · pressure, and KNOWN = GAP + direct · pressure + the modes. */
    double direct;

    double[] decays = new double[ColumnLoops.FUSED_MODES];
    double[] gains = new double[ColumnLoops.FUSED_MODES];

    /** The field that receives |pressure|. */
    int sizeField = Field.PRESSURES;
    /** Whether SIGNED is to receive the pressure with its sign. */
    boolean keepsSign;

    /** Given back: Σ ARM · μ · |pressure|. */
    double friction;
    /** Given back: the largest |pressure|. */
    double highest;
}
