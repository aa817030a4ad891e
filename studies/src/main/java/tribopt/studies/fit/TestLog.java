package tribopt.studies.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import tribopt.studies.table.Column;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Readings;
import tribopt.studies.table.Table;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;

/**
 * All rows of a creep or relaxation test, as a compliance or a modulus, whichever column the file has.
 *
 * @param values positive under load, whatever the file's sign; not a number where the file's value has no reciprocal
 * @param heldShares the stress or strain that was held, over its steady value, if the file has it
 * @param notes sentences on how the file was understood
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record TestLog(Readings readings, double[] times, double[] values, double @Nullable [] heldShares, List<String> notes) {
    /** Above this, a strain without a unit is as likely a percentage. */
    private static final double LARGEST_BARE_STRAIN = 0.3;

    private static final Column TIME = Column.TIME.knownByUnit();
    private static final Column COMPLIANCE = Column.of(
                    "compliance",
                    Measure.COMPLIANCE,
                    "creep compliance",
                    "J",
                    "D",
                    "J(t)",
                    "D(t)",
                    "Jc",
                    "J creep",
                    "D creep",
                    "nachgiebigkeit",
                    "податливость")
            .knownByUnit();
    private static final Column MODULUS = Column.of(
                    "modulus", Measure.PRESSURE, "E", "E(t)", "young's modulus", "modul", "модуль")
            .knownByUnit();
    private static final Column CREEP_MODULUS =
            Column.of("creep_modulus", Measure.PRESSURE, "Ec", "E creep", "kriechmodul");
    private static final Column RELAXATION_MODULUS =
            Column.of("relaxation_modulus", Measure.PRESSURE, "Er", "E relax", "E rel", "relaxationsmodul");
    private static final Column SHEAR_MODULUS = Column.of("shear_modulus", Measure.PRESSURE, "G", "G(t)", "G relax");
    private static final Column STRAIN = Column.of(
                    "strain",
                    Measure.NUMBER,
                    "ε",
                    "eps",
                    "epsilon",
                    "creep strain",
                    "total strain",
                    "axial strain",
                    "dehnung",
                    "деформация")
            .knownByUnit();
    private static final Column STRESS = Column.of(
                    "stress", Measure.PRESSURE, "σ", "sigma", "axial stress", "spannung", "напряжение")
            .knownByUnit();

    static TestLog read(String name, byte[] content, Hints hints, CurveOptions options) {
        boolean isCreep = options.loading() == Loading.CREEP;
        boolean isHeldGiven = !Double.isNaN(options.held());
        Column answer = isCreep ? STRAIN : STRESS;
        Column held = isCreep ? STRESS : STRAIN;
        // Where only units tell the columns apart, the first that suits takes each.
        List<Column> byUnit =
                isHeldGiven ? List.of(answer, held, COMPLIANCE, MODULUS) : List.of(COMPLIANCE, MODULUS, answer, held);
        Table table = Table.open(
                name,
                content,
                Stream.of(List.of(TIME, CREEP_MODULUS, RELAXATION_MODULUS, SHEAR_MODULUS), byUnit)
                        .flatMap(List::stream)
                        .toList(),
                hints);
        Column measured = measured(name, table, options);
        if (isHeldGiven && !measured.equals(answer)) {
            throw new BadInputException(name + ": the table holds a "
                    + measured.name().replace('_', ' ') + ", so --" + held.name() + " has no use; remove it");
        }
        if (measured.equals(answer) && !isHeldGiven && !table.has(held)) {
            throw new BadInputException(name + ": a table of " + answer.name() + " needs the " + held.name()
                    + " of the test; give it as in --" + (isCreep ? "stress \"5 MPa\"" : "strain 1%"));
        }
        Readings readings = table.read(table.has(held) ? List.of(TIME, measured, held) : List.of(TIME, measured));
        return of(name, readings, measured, hints, options);
    }

    private static TestLog of(String name, Readings readings, Column measured, Hints hints, CurveOptions options) {
        boolean isCreep = options.loading() == Loading.CREEP;
        Column answer = isCreep ? STRAIN : STRESS;
        Column held = isCreep ? STRESS : STRAIN;
        List<String> notes = new ArrayList<>();
        if (measured.equals(STRAIN) || (measured.equals(STRESS) && readings.has(STRAIN))) {
            checkBareStrain(readings, hints, notes);
        }
        double level = readings.has(held) ? steadyLevel(readings.values(held)) : options.held();
        if (readings.has(held) && (level == 0 || Math.abs(Math.abs(options.held() / level) - 1) > 0.05)) {
            throw new BadInputException(name + ": the table's " + held.name() + " is "
                    + readings.unit(held).show(level)
                    + (level == 0 ? " throughout" : ", which is not what --" + held.name() + " says; remove the flag"));
        }
        double[] values = readings.values(measured).clone();
        double sign = Math.signum(steadyLevel(values));
        if (measured.equals(answer)) {
            double divisor = Math.abs(Double.isNaN(options.held()) ? level : options.held());
            Arrays.setAll(values, row -> sign * values[row] / divisor);
            notes.add("The " + answer.name() + " is divided by a " + held.name() + " of "
                    + held.measure().usualUnit().show(divisor) + ".");
        } else if (isCreep && !measured.equals(COMPLIANCE)) {
            Arrays.setAll(values, row -> values[row] == 0 ? 0 : sign / values[row]);
            notes.add("The modulus is taken as a creep modulus, the reciprocal of the compliance.");
        } else {
            Arrays.setAll(values, row -> sign * values[row]);
        }
        double[] shares = readings.has(held)
                ? Arrays.stream(readings.values(held))
                        .map(value -> value / level)
                        .toArray()
                : null;
        return new TestLog(readings, readings.risingTimes(TIME), values, shares, notes);
    }

    /** The median of the values that are not near zero, with their sign. */
    static double steadyLevel(double[] values) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        double[] loaded = Arrays.stream(values)
                .filter(value -> Math.abs(value) > largest / 4)
                .toArray();
        return loaded.length == 0 ? 0 : new Median().evaluate(loaded);
    }

    private static Column measured(String name, Table table, CurveOptions options) {
        boolean isCreep = options.loading() == Loading.CREEP;
        Column answer = isCreep ? STRAIN : STRESS;
        List<Column> suitable = new ArrayList<>(
                isCreep
                        ? List.of(COMPLIANCE, CREEP_MODULUS, MODULUS, answer)
                        : List.of(RELAXATION_MODULUS, MODULUS, answer));
        if (!Double.isNaN(options.held()) || (table.has(answer) && table.isInferred(MODULUS))) {
            suitable.add(0, answer);
        }
        for (Column column : suitable) {
            if (table.has(column)) {
                return column;
            }
        }
        if (table.has(SHEAR_MODULUS)) {
            throw new BadInputException(name + ": the table holds a shear modulus, and the inserts need the modulus in "
                    + "compression; convert it, and name the column modulus");
        }
        for (Column column :
                isCreep ? List.of(RELAXATION_MODULUS, STRESS) : List.of(COMPLIANCE, CREEP_MODULUS, STRAIN)) {
            if (table.has(column)) {
                throw new BadInputException(
                        name + ": the table holds a " + column.name().replace('_', ' ')
                                + ", which comes from the other kind of test; use `tribopt fit "
                                + (isCreep ? "relaxation`" : "creep`"));
            }
        }
        throw table.lack(
                isCreep ? "compliance, modulus or strain" : "modulus or stress",
                List.of(TIME, isCreep ? COMPLIANCE : MODULUS));
    }

    private static void checkBareStrain(Readings readings, Hints hints, List<String> notes) {
        if (!readings.unit(STRAIN).symbol().isEmpty()) {
            return;
        }
        double largest =
                Arrays.stream(readings.values(STRAIN)).map(Math::abs).max().orElse(0);
        if (largest > LARGEST_BARE_STRAIN) {
            throw new BadInputException(readings.name() + ": the strain reaches " + Numbers.rounded(largest, 3)
                    + " and has no unit; say " + hints.advice("units", "strain", "%") + ", or "
                    + hints.advice("units", "strain", "1") + " for a plain ratio");
        }
        notes.add("The strain has no unit, so it is a plain ratio and no percentage.");
    }
}
