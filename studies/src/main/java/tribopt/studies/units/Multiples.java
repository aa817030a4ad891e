package tribopt.studies.units;

import java.util.List;
import java.util.stream.Stream;

/**
 * The units in which one kind of quantity is printed, from small to large.
 *
 * @param negligible in SI: anything smaller is rounding noise in a machine part, and is printed as 0
 */
record Multiples(double negligible, List<Unit> units) {
    private static final double TOO_LARGE = 1e4;
    private static final double TOO_SMALL = 1e-2;

    private static final List<Multiples> ALL = List.of(
            of(Measure.LENGTH, 1e-10, "um", "mm", "m"),
            of(Measure.LENGTH, 1e-10, "in"),
            of(Measure.FORCE, 1e-9, "lbf"),
            of(Measure.PRESSURE, 1e-6, "psi"),
            of(Measure.AREA, 1e-18, "um2", "mm2", "m2"),
            of(Measure.ANGLE, 1e-11, "deg"),
            of(Measure.TIME, 0, "us", "ms", "s", "h", "years"),
            of(Measure.FORCE, 1e-9, "mN", "N", "kN", "MN"),
            of(Measure.PRESSURE, 1e-6, "Pa", "kPa", "MPa", "GPa"),
            of(Measure.TORQUE, 1e-11, "N mm", "N m", "kN m", "MN m"),
            of(Measure.STIFFNESS, 1e-9, "N/m", "N/mm", "kN/mm"),
            of(Measure.TORSIONAL_STIFFNESS, 1e-9, "N mm/rad", "N m/rad", "kN m/rad", "MN m/rad"),
            of(Measure.SPEED, 1e-15, "um/s", "mm/s", "m/s"),
            of(Measure.POWER, 1e-15, "mW", "W", "kW"),
            of(Measure.PRESSURE_SPEED, 1e-9, "Pa m/s", "kPa m/s", "MPa m/s"));

    private static Multiples of(Measure measure, double negligible, String... symbols) {
        return new Multiples(
                negligible,
                Stream.of(symbols).map(symbol -> Unit.parse(symbol, measure)).toList());
    }

    /** A unit that is in no list, such as the foot, stands alone. */
    static Multiples of(Unit unit) {
        return ALL.stream()
                .filter(multiples -> multiples.units.contains(unit))
                .findFirst()
                .orElse(new Multiples(0, List.of(unit)));
    }

    /** The usual unit while the number in it is from 0.01 to 10,000, and otherwise the nearest in which it is. */
    Unit suiting(Unit usual, double si) {
        double size = Math.abs(si);
        int index = units.indexOf(usual);
        if (!(size > negligible && Double.isFinite(size))) {
            return usual;
        }
        while (index < units.size() - 1
                && units.get(index).fromSi(size) >= TOO_LARGE
                && units.get(index + 1).fromSi(size) >= 0.1) {
            index++;
        }
        while (index > 0
                && units.get(index).fromSi(size) < TOO_SMALL
                && units.get(index - 1).fromSi(size) < TOO_LARGE) {
            index--;
        }
        return units.get(index);
    }
}
