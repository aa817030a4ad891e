package tribopt.studies.fit.curve;

import static tribopt.studies.fit.curve.CurveColumns.COMPLIANCE;
import static tribopt.studies.fit.curve.CurveColumns.CREEP_MODULUS;
import static tribopt.studies.fit.curve.CurveColumns.MODULUS;
import static tribopt.studies.fit.curve.CurveColumns.RELAXATION_MODULUS;
import static tribopt.studies.fit.curve.CurveColumns.SHEAR_MODULUS;
import static tribopt.studies.fit.curve.CurveColumns.STRAIN;
import static tribopt.studies.fit.curve.CurveColumns.STRESS;
import static tribopt.studies.fit.curve.CurveColumns.TEMPERATURE;
import static tribopt.studies.fit.curve.CurveColumns.TIME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import tribopt.studies.table.Column;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Readings;
import tribopt.studies.table.Table;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;

/** The table of a creep or relaxation test, whichever of compliance, modulus, strain and stress it holds. */
public final class CurveTable {
    /** Above this, a strain without a unit is as likely a percentage. */
    private static final double LARGEST_BARE_STRAIN = 0.3;

    private final CurveOptions options;
    private final boolean isCreep;
    private final Column answer;
    private final Column held;
    private final Column measured;
    private final Readings readings;
    private final boolean hasTemperatures;
    private final double toAxial;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Throws {@link BadInputException} for a table that is no such test. */
    public CurveTable(String name, byte[] content, Hints hints, CurveOptions options, boolean readsTemperatures) {
        this.options = options;
        isCreep = options.loading() == Loading.CREEP;
        answer = isCreep ? STRAIN : STRESS;
        held = isCreep ? STRESS : STRAIN;
        boolean isHeldGiven = !Double.isNaN(options.held());
        Table table = Table.open(name, content, CurveColumns.known(isCreep, isHeldGiven), hints);
        measured = measured(table);
        if (isHeldGiven && !measured.equals(answer)) {
            throw new BadInputException(name + ": the table holds a "
                    + measured.name().replace('_', ' ') + ", so --" + held.name() + " has no use; remove it");
        }
        if (measured.equals(answer) && !isHeldGiven && !table.has(held)) {
            throw new BadInputException(name + ": a table of " + answer.name() + " needs the " + held.name()
                    + " of the test; give it as in --" + (isCreep ? "stress \"5 MPa\"" : "strain 1%"));
        }
        hasTemperatures = table.has(TEMPERATURE);
        readings = read(table, readsTemperatures && hasTemperatures, isHeldGiven || !measured.equals(answer));
        warnings.addAll(readings.warnings());
        toAxial = Deformation.toAxial(table, measured, options, notes, warnings);
        if (measured.equals(STRAIN) || (measured.equals(STRESS) && readings.has(STRAIN))) {
            checkBareStrain(hints);
        }
        if (isCreep && measured.measure() == Measure.PRESSURE) {
            notes.add("The modulus is taken as a creep modulus, the reciprocal of the compliance.");
        }
    }

    public Readings readings() {
        return readings;
    }

    /** Sentences on how the file was understood. */
    public List<String> notes() {
        return notes;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Those rows, which hold one test. */
    public SteadyLoad test(int[] rows) {
        double[] times = pick(TIME, rows);
        for (int index = 1; index < rows.length; index++) {
            if (times[index] < times[index - 1]) {
                BadInputException fall = readings.fallInTime(TIME, rows[index - 1], rows[index], rows[0]);
                throw new BadInputException(fall.getMessage()
                        + (hasTemperatures && !readings.has(TEMPERATURE)
                                ? "; for curves at several temperatures, use `tribopt fit shift`"
                                : ""));
            }
        }
        double[] heldValues = readings.has(held) ? pick(held, rows) : null;
        double level = heldValues == null ? options.held() : TestLog.steadyLevel(heldValues);
        if (heldValues != null && (level == 0 || Math.abs(Math.abs(options.held() / level) - 1) > 0.05)) {
            throw new BadInputException(readings.name() + ": the table's " + held.name() + " is "
                    + readings.unit(held).show(level)
                    + (level == 0 ? " throughout" : ", which is not what --" + held.name() + " says; remove the flag"));
        }
        double[] values = pick(measured, rows);
        double sign = Math.signum(TestLog.steadyLevel(values));
        double divisor = !measured.equals(answer) ? 1 : Math.abs(Double.isNaN(options.held()) ? level : options.held());
        boolean isReciprocal = isCreep && measured.measure() == Measure.PRESSURE;
        for (int index = 0; index < rows.length; index++) {
            double value = isReciprocal && values[index] != 0 ? sign / values[index] : sign * values[index] / divisor;
            values[index] = isCreep ? value / toAxial : value * toAxial;
        }
        List<String> own = measured.equals(answer)
                ? List.of("The " + answer.name() + " is divided by a " + held.name() + " of "
                        + held.measure().usualUnit().show(divisor) + ".")
                : List.of();
        double[] shares = heldValues == null
                ? null
                : Arrays.stream(heldValues).map(value -> value / level).toArray();
        return new SteadyLoad(new TestLog(readings, rows, times, values, shares), options, own);
    }

    private double[] pick(Column column, int[] rows) {
        double[] all = readings.values(column);
        return Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    }

    /** A column of the held stress or strain shows the ramp, but where the fit can do without, it may have gaps. */
    private Readings read(Table table, boolean withTemperatures, boolean isHeldOptional) {
        List<Column> columns = new ArrayList<>(List.of(TIME, measured));
        if (withTemperatures) {
            columns.add(TEMPERATURE);
        }
        if (!table.has(held)) {
            return table.read(columns);
        }
        try {
            return table.read(Stream.concat(columns.stream(), Stream.of(held)).toList());
        } catch (BadInputException refusal) {
            if (!isHeldOptional) {
                throw refusal;
            }
            Readings without = table.read(columns);
            warnings.add(refusal.faults().get(0).replaceFirst(";.*", "") + "; so the " + held.name() + " is not read");
            return without;
        }
    }

    private Column measured(Table table) {
        List<Column> suitable = new ArrayList<>(
                isCreep
                        ? List.of(COMPLIANCE, CREEP_MODULUS, MODULUS, answer, SHEAR_MODULUS)
                        : List.of(RELAXATION_MODULUS, MODULUS, SHEAR_MODULUS, answer));
        if (!Double.isNaN(options.held()) || (table.has(answer) && table.isInferred(MODULUS))) {
            suitable.add(0, answer);
        }
        if (!Double.isNaN(options.poisson()) && Double.isNaN(options.held())) {
            suitable.add(0, SHEAR_MODULUS);
        }
        for (Column column : suitable) {
            if (table.has(column)) {
                return column;
            }
        }
        for (Column column :
                isCreep ? List.of(RELAXATION_MODULUS, STRESS) : List.of(COMPLIANCE, CREEP_MODULUS, STRAIN)) {
            // Beside an unnamed column, a stress may be the one that a creep test holds.
            if (table.has(column) && (!column.equals(held) || table.headings().size() == 2)) {
                throw new BadInputException(
                        table.name() + ": the table holds a " + column.name().replace('_', ' ')
                                + ", which comes from the other kind of test; use `tribopt fit "
                                + (isCreep ? "relaxation`" : "creep`"));
            }
        }
        boolean needsAnswer = table.has(held) || !Double.isNaN(options.held());
        throw table.lack(
                isCreep ? "compliance, modulus or strain" : "modulus or stress",
                List.of(TIME, needsAnswer ? answer : isCreep ? COMPLIANCE : MODULUS));
    }

    private void checkBareStrain(Hints hints) {
        if (!readings.unit(STRAIN).symbol().isEmpty()) {
            return;
        }
        double largest = TestLog.lastingPeak(readings.values(STRAIN));
        if (largest > LARGEST_BARE_STRAIN) {
            throw new BadInputException(readings.name() + ": the strain reaches " + Numbers.rounded(largest, 3)
                    + " and has no unit; say " + hints.advice("units", "strain", "%") + ", or "
                    + hints.advice("units", "strain", "1") + " for a plain ratio");
        }
        notes.add("The strain has no unit, so it is a plain ratio and no percentage.");
    }
}
