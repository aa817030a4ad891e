package tribopt.engine.joint.internal.simd;

/**
 * The numbers that each column carries. Stresses are in units of the modulus, and a column in contact has
 * compliance · pressure = (X, Y, Z)·a − KNOWN, with a the displacement of the ball.
 */
public final class Field {
    /** The direction over the thickness, n / h, times EDGE. */
    public static final int X = 0;

    static final int Y = 1;
    static final int Z = 2;
    /** Area times thickness over EDGE, so that a pressure times WEIGHT · (X, Y, Z) is a force. */
    static final int WEIGHT = 3;
    /** Clearance over thickness, times EDGE. */
    public static final int GAP = 4;

    public static final int AREA = 5;
    /** GAP, plus the creep that earlier steps leave behind. */
    public static final int KNOWN = 6;
    /** The weight of the shear in the torque: AREA · LEVER, times the factor for slow sliding. */
    public static final int ARM = 7;
    /** ∫ |p| R |ω| dt since the axis last turned. */
    public static final int WEAR = 8;
    /** The first four exponentials of the memory. */
    static final int MODES = 9;
    /** This and the next take turns to hold compliance · |pressure| at the latest two instants. */
    public static final int PRESSURES = 13;
    /** |u × n|. */
    public static final int LEVER = 15;

    public static final int ONE = 16;
    /** Fields up to here lie side by side for each vector of columns. An odd count spreads them over the cache's sets. */
    static final int PAGE = 17;

    public static final int PV = 17;
    public static final int FULL_ARM = 18;
    public static final int SCRATCH = 19;
    public static final int SHEAR = 20;
    /** X to GAP of a stiffening layer, whose fields of those names hold the tangent of its law instead. */
    public static final int SHAPE = 21;
    /** KNOWN − GAP of a stiffening layer. */
    public static final int CREEP = 26;

    /** compliance · pressure with its sign, where a step asks for it. */
    public static final int SIGNED = 27;

    /** The current duty's time mean of |p| v. */
    public static final int DUTY_PV = 28;
    /** The modulus over that of the endless layer, and its inverse. Both are undefined unless edges bulge. */
    public static final int EDGE = 29;

    public static final int INVERSE_EDGE = 30;
    /** Σ weight · wear factor · DUTY_PV over the duties, where the factor depends on the duty. */
    public static final int WEAR_RATE = 31;
    /** 1 / LEVER, and that times the factor for slow sliding: what turns u × n into the direction of the shear. */
    public static final int INVERSE_LEVER = 32;

    public static final int DRAG = 33;
    /** compliance · |pressure| at a trial displacement, and the slope of the shear against it. */
    public static final int TRIAL = 34;

    public static final int SHEAR_SLOPE = 35;
    /** The angle that the ball turns while the column touches it, and that times LEVER. */
    public static final int CONTACT_TURN = 36;

    public static final int CONTACT_SLIDE = 37;
    private static final int FIXED = 38;

    private Field() {}

    public static int mode(int index) {
        return index < ColumnLoops.FUSED_MODES ? MODES + index : FIXED + 2 * index - ColumnLoops.FUSED_MODES;
    }

    /** A mode as it was when the cycle began. */
    public static int savedMode(int index) {
        return index < ColumnLoops.FUSED_MODES ? FIXED + index : mode(index) + 1;
    }

    public static int count(int modes) {
        return FIXED + 2 * Math.max(modes, ColumnLoops.FUSED_MODES);
    }
}
