package tribopt.studies.units;

import java.util.ArrayList;
import java.util.List;

/** The known unit symbols. The inch-pound sizes are the exact ones of NIST SP 811. */
final class Symbols {
    record Symbol(String text, double numerator, double denominator, Powers powers) {}

    private static final double POUND = 0.45359237;
    private static final double GRAVITY = 9.80665;
    private static final double POUND_FORCE = POUND * GRAVITY;
    private static final double PSI = POUND_FORCE / (0.0254 * 0.0254);
    private static final double TURN = 2 * Math.PI;

    private static final List<Symbol> ALL = new ArrayList<>();

    static {
        add(Powers.NONE, 1, 1, "1 -");
        add(Powers.NONE, 1, 100, "% percent pct");
        add(Powers.NONE, 1, 1, "strain ε");
        add(Powers.NONE, 1, 1e6, "microstrain ustrain uε ue ppm");
        add(Powers.LENGTH, 1, 1, "m metre metres meter meters м");
        add(Powers.LENGTH, 1e3, 1, "km");
        add(Powers.LENGTH, 1, 10, "dm");
        add(Powers.LENGTH, 1, 100, "cm см");
        add(Powers.LENGTH, 1, 1e3, "mm millimetre millimetres millimeter millimeters мм");
        add(Powers.LENGTH, 1, 1e6, "um micron microns micrometre micrometres micrometer micrometers мкм");
        add(Powers.LENGTH, 1, 1e9, "nm");
        add(Powers.LENGTH, 254, 1e4, "in inch inches \"");
        add(Powers.LENGTH, 3048, 1e4, "ft foot feet");
        add(Powers.LENGTH, 254, 1e7, "mil mils thou");
        add(Powers.LENGTH, 254, 1e10, "uin");
        add(Powers.VOLUME, 1, 1e3, "L l litre liter л");
        add(Powers.VOLUME, 1, 1e6, "mL ml cc");
        add(Powers.MASS, 1, 1, "kg кг");
        add(Powers.MASS, 1, 1e3, "g gram grams г");
        add(Powers.MASS, 1, 1e6, "mg");
        add(Powers.MASS, POUND, 1, "lb lbs lbm");
        add(Powers.MASS, POUND, 16, "oz");
        add(Powers.MASS, POUND_FORCE, 0.3048, "slug");
        add(Powers.TIME, 1, 1, "s sec secs second seconds с сек");
        add(Powers.TIME, 1, 1e3, "ms msec millisecond milliseconds мс");
        add(Powers.TIME, 1, 1e6, "us");
        add(Powers.TIME, 60, 1, "min mins minute minutes мин хв");
        add(Powers.TIME, 3600, 1, "h hr hrs hour hours ч");
        add(Powers.TIME, 86_400, 1, "d day days");
        add(Powers.TIME, 604_800, 1, "week weeks");
        add(Powers.TIME, 31_557_600, 1, "yr year years");
        add(Powers.ANGLE, 1, 1, "rad radian radians рад");
        add(Powers.ANGLE, 1, 1e3, "mrad");
        add(Powers.ANGLE, Math.PI / 180, 1, "deg ° degree degrees град");
        add(Powers.ANGLE, Math.PI / 180, 60, "arcmin");
        add(Powers.ANGLE, TURN, 1, "rev r turn turns об");
        add(Powers.SPIN, TURN, 60, "rpm");
        add(Powers.SPIN, TURN, 1, "rps");
        add(Powers.RATE, 1, 1, "Hz cps Гц");
        add(Powers.RATE, 1e3, 1, "kHz");
        add(Powers.RATE, 1, 1e3, "mHz");
        add(Powers.RATE, 1, 60, "cpm");
        add(Powers.FORCE, 1, 1, "N newton newtons Н");
        add(Powers.FORCE, 1, 1e3, "mN");
        add(Powers.FORCE, 1, 100, "cN");
        add(Powers.FORCE, 10, 1, "daN");
        add(Powers.FORCE, 1e3, 1, "kN кН");
        add(Powers.FORCE, 1e6, 1, "MN");
        add(Powers.FORCE, GRAVITY, 1, "kgf кгс");
        add(Powers.FORCE, POUND_FORCE, 1, "lbf lb lbs");
        add(Powers.FORCE, POUND_FORCE, 16, "ozf oz");
        add(Powers.FORCE, 1e3 * POUND_FORCE, 1, "kip kips klbf");
        add(Powers.PRESSURE, 1, 1, "Pa Па");
        add(Powers.PRESSURE, 1, 1e3, "mPa мПа");
        add(Powers.PRESSURE, 100, 1, "hPa mbar");
        add(Powers.PRESSURE, 1e3, 1, "kPa кПа");
        add(Powers.PRESSURE, 1e6, 1, "MPa МПа");
        add(Powers.PRESSURE, 1e9, 1, "GPa ГПа");
        add(Powers.PRESSURE, 1e5, 1, "bar бар");
        add(Powers.PRESSURE, 101_325, 1, "atm");
        add(Powers.PRESSURE, PSI, 1, "psi");
        add(Powers.PRESSURE, 1e3 * PSI, 1, "ksi kpsi");
        add(Powers.PRESSURE, 1e6 * PSI, 1, "Msi Mpsi");
        add(Powers.VISCOSITY, 1, 10, "P poise");
        add(Powers.VISCOSITY, 1, 1e3, "cP centipoise");
        add(Powers.VISCOSITY, PSI, 1, "reyn");
        add(Powers.VISCOSITY, PSI, 1e6, "ureyn");
        add(Powers.POWER, 1, 1, "W Вт");
        add(Powers.POWER, 1, 1e3, "mW");
        add(Powers.POWER, 1e3, 1, "kW кВт");
        add(Powers.POWER, 550 * 0.3048 * POUND_FORCE, 1, "hp");
        add(Powers.ENERGY, 1, 1, "J joule joules Дж");
        add(Powers.ENERGY, 1, 1e3, "mJ");
        add(Powers.ENERGY, 1e3, 1, "kJ кДж");
        add(Powers.ENERGY, 1e6, 1, "MJ");
        add(Powers.ENERGY, 4.184, 1, "cal");
        add(Powers.ENERGY, 4184, 1, "kcal");
        add(Powers.ENERGY, 1055.05585262, 1, "Btu BTU");
        add(Powers.ENERGY.times(Powers.TIME, 1), 1, 1, "Nms");
        add(Powers.AREA.over(Powers.TIME), 1, 1e4, "St stokes");
        add(Powers.AREA.over(Powers.TIME), 1, 1e6, "cSt centistokes сСт");
        add(Powers.AMOUNT, 1, 1, "mol моль");
        add(Powers.AMOUNT, 1e3, 1, "kmol");
        add(Powers.TEMPERATURE, 1, 1, "K kelvin К degC");
        add(Powers.TEMPERATURE, 5, 9, "degF degR");
    }

    private Symbols() {}

    /** Every meaning of the text: a pound is a mass or a force. */
    static List<Symbol> named(String text, boolean anyCase) {
        List<Symbol> meanings = new ArrayList<>();
        for (Symbol symbol : ALL) {
            if (anyCase ? symbol.text.equalsIgnoreCase(text) : symbol.text.equals(text)) {
                meanings.add(symbol);
            }
        }
        return meanings;
    }

    private static void add(Powers powers, double numerator, double denominator, String spellings) {
        for (String text : spellings.split(" ", -1)) {
            ALL.add(new Symbol(text, numerator, denominator, powers));
        }
    }
}
