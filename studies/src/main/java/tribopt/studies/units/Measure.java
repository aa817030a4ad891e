package tribopt.studies.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A kind of quantity, with the unit in which people see it unless a key or an output names another. Beside the named
 * ones, a formula can give one of any dimension.
 */
public final class Measure {
    private static final List<Measure> NAMED = new ArrayList<>();

    public static final Measure NUMBER = named("a plain number", "", "", Powers.NONE);
    public static final Measure LENGTH = named("a length", "m", "mm", Powers.LENGTH);
    public static final Measure AREA = named("an area", "m2", "mm2", Powers.AREA);
    public static final Measure VOLUME = named("a volume", "m3", "mm3", Powers.VOLUME);
    public static final Measure ANGLE = named("an angle", "rad", "deg", Powers.ANGLE);
    public static final Measure TIME = named("a time", "s", "s", Powers.TIME);
    public static final Measure MASS = named("a mass", "kg", "g", Powers.MASS);
    public static final Measure DENSITY = named("a density", "kg/m3", "kg/m3", Powers.MASS.over(Powers.VOLUME));
    public static final Measure INERTIA =
            named("a moment of inertia", "kg m2", "kg m2", Powers.MASS.times(Powers.AREA, 1));
    public static final Measure FORCE = named("a force", "N", "N", Powers.FORCE);
    public static final Measure PRESSURE = named("a pressure", "Pa", "MPa", Powers.PRESSURE);
    public static final Measure COMPLIANCE = named("a compliance", "1/Pa", "1/MPa", Powers.NONE.over(Powers.PRESSURE));
    public static final Measure WEAR_FACTOR =
            named("a wear factor", "m3/(N m)", "mm3/(N m)", Powers.VOLUME.over(Powers.ENERGY));
    public static final Measure TORQUE = named("a torque", "N m", "N m", Powers.ENERGY);
    public static final Measure STIFFNESS = named("a stiffness", "N/m", "N/mm", Powers.FORCE.over(Powers.LENGTH));
    public static final Measure TORSIONAL_STIFFNESS =
            named("a torsional stiffness", "N m/rad", "N m/rad", Powers.ENERGY.over(Powers.ANGLE));
    public static final Measure DAMPING = named("a damping", "N s/m", "N s/m", Powers.FORCE.over(Powers.SPEED));
    public static final Measure TORSIONAL_DAMPING =
            named("a torsional damping", "N m s/rad", "N m s/rad", Powers.ENERGY.over(Powers.SPIN));
    public static final Measure SPEED = named("a speed", "m/s", "m/s", Powers.SPEED);
    /** Hz and 1/min count turns. */
    public static final Measure SHAFT_SPEED = named("a speed of rotation", "rad/s", "rpm", Powers.SPIN);
    /** rpm and rad/s count one cycle a turn. */
    public static final Measure FREQUENCY = named("a frequency", "Hz", "Hz", Powers.RATE);

    public static final Measure RATE = named("a rate", "1/s", "1/s", Powers.RATE);
    public static final Measure VISCOSITY = named("a dynamic viscosity", "Pa s", "mPa s", Powers.VISCOSITY);
    public static final Measure KINEMATIC_VISCOSITY =
            named("a kinematic viscosity", "m2/s", "mm2/s", Powers.AREA.over(Powers.TIME));
    public static final Measure POWER = named("a power", "W", "W", Powers.POWER);
    public static final Measure FLOW = named("a flow", "m3/s", "L/min", Powers.VOLUME.over(Powers.TIME));
    public static final Measure PRESSURE_SPEED =
            named("a pressure times a speed", "Pa m/s", "MPa m/s", Powers.PRESSURE.times(Powers.SPEED, 1));
    /** A point on a scale: 0 degC is 273.15 K. */
    public static final Measure TEMPERATURE = named("a temperature", "K", "degC", Powers.TEMPERATURE);
    /** 1 degC is 1 K. */
    public static final Measure TEMPERATURE_DIFFERENCE =
            named("a temperature difference", "K", "K", Powers.TEMPERATURE);

    public static final Measure THERMAL_RESISTANCE =
            named("a thermal resistance", "K/W", "K/W", Powers.TEMPERATURE.over(Powers.POWER));
    public static final Measure HEAT_CAPACITY = named(
            "a specific heat capacity",
            "J/(kg K)",
            "J/(kg K)",
            Powers.ENERGY.over(Powers.MASS).over(Powers.TEMPERATURE));
    public static final Measure MOLAR_ENERGY =
            named("an energy per mole", "J/mol", "kJ/mol", Powers.ENERGY.over(Powers.AMOUNT));

    private final String noun;
    private final String siSymbol;
    private final String usualSymbol;
    private final Powers powers;
    /** Worked out when first needed; threads that race store the same value. */
    private volatile double usualSize;

    private Measure(String noun, String siSymbol, String usualSymbol, Powers powers) {
        this.noun = noun;
        this.siSymbol = siSymbol;
        this.usualSymbol = usualSymbol;
        this.powers = powers;
    }

    private static Measure named(String noun, String siSymbol, String usualSymbol, Powers powers) {
        Measure measure = new Measure(noun, siSymbol, usualSymbol, powers);
        NAMED.add(measure);
        return measure;
    }

    /** The named measures. */
    public static Measure[] values() {
        return NAMED.toArray(Measure[]::new);
    }

    /** The first named measure of that dimension, if there is one. */
    public static Optional<Measure> find(Powers powers) {
        return NAMED.stream().filter(measure -> measure.powers.equals(powers)).findFirst();
    }

    /** The same, or else one that is shown in SI, or in newtons and millimetres where those will do. */
    public static Measure of(Powers powers) {
        String symbol = powers.siSymbol();
        String usual = symbol.matches("[Nm\\d /()]+") ? symbol.replace("m", "mm") : symbol;
        return find(powers).orElseGet(() -> new Measure("a quantity in " + usual, symbol, usual, powers));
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

    /** The SI size of the usual unit. */
    public double usualSize() {
        if (usualSize == 0) {
            usualSize = usualUnit().difference().toSi(1);
        }
        return usualSize;
    }

    /** What a step, a tolerance or a spread of this measure is. */
    public Measure difference() {
        return this == TEMPERATURE ? TEMPERATURE_DIFFERENCE : this;
    }

    public Powers powers() {
        return powers;
    }

    @Override
    public String toString() {
        return noun;
    }
}
