package tribopt.studies.units;

/** A kind of quantity, with the unit in which people see it unless a key or an output names another. */
public enum Measure {
    NUMBER("a plain number", "", "", Powers.NONE),
    LENGTH("a length", "m", "mm", Powers.LENGTH),
    AREA("an area", "m2", "mm2", new Powers(2, 0, 0, 0)),
    ANGLE("an angle", "rad", "deg", Powers.ANGLE),
    TIME("a time", "s", "s", Powers.TIME),
    MASS("a mass", "kg", "g", Powers.MASS),
    INERTIA("a moment of inertia", "kg m2", "kg m2", new Powers(2, 1, 0, 0)),
    FORCE("a force", "N", "N", Powers.FORCE),
    PRESSURE("a pressure", "Pa", "MPa", Powers.PRESSURE),
    COMPLIANCE("a compliance", "1/Pa", "1/MPa", new Powers(1, -1, 2, 0)),
    WEAR_FACTOR("a wear factor", "m3/(N m)", "mm3/(N m)", new Powers(1, -1, 2, 0)),
    TORQUE("a torque", "N m", "N m", new Powers(2, 1, -2, 0)),
    STIFFNESS("a stiffness", "N/m", "N/mm", new Powers(0, 1, -2, 0)),
    TORSIONAL_STIFFNESS("a torsional stiffness", "N m/rad", "N m/rad", new Powers(2, 1, -2, -1)),
    SPEED("a speed", "m/s", "m/s", new Powers(1, 0, -1, 0)),
    /** Hz and 1/min count turns. */
    SHAFT_SPEED("a speed of rotation", "rad/s", "rpm", Powers.SPIN),
    /** rpm and rad/s count one cycle a turn. */
    FREQUENCY("a frequency", "Hz", "Hz", Powers.RATE),
    RATE("a rate", "1/s", "1/s", Powers.RATE),
    VISCOSITY("a dynamic viscosity", "Pa s", "mPa s", Powers.VISCOSITY),
    POWER("a power", "W", "W", Powers.POWER),
    FLOW("a flow", "m3/s", "L/min", new Powers(3, 0, -1, 0)),
    PRESSURE_SPEED("a pressure times a speed", "Pa m/s", "MPa m/s", new Powers(0, 1, -3, 0));

    private final String noun;
    private final String siSymbol;
    private final String usualSymbol;

    @SuppressWarnings("ImmutableEnumChecker") // A record of ints.
    private final Powers powers;

    Measure(String noun, String siSymbol, String usualSymbol, Powers powers) {
        this.noun = noun;
        this.siSymbol = siSymbol;
        this.usualSymbol = usualSymbol;
        this.powers = powers;
    }

    /** With its article: "a length". */
    public String noun() {
        return noun;
    }

    public String siSymbol() {
        return siSymbol;
    }

    public String usualSymbol() {
        return usualSymbol;
    }

    public Unit usualUnit() {
        return Unit.parse(usualSymbol, this);
    }

    Powers powers() {
        return powers;
    }
}
