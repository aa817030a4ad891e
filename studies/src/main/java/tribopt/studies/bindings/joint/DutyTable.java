package tribopt.studies.bindings.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tribopt.engine.joint.Recording;
import tribopt.engine.joint.Vector3;
import tribopt.studies.model.Attachment;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.model.Values;
import tribopt.studies.table.Column;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Readings;
import tribopt.studies.table.Table;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;

/** A duty's table of loads and motion. It is read once, and shared by all designs and threads. */
final class DutyTable {
    private static final int MOST_COLUMNS = 2000;

    static final Key TABLE = Key.of(
                    "table",
                    new Form.File(Table.MOST_MEGABYTES),
                    "a file of time, load_x, _y, _z and spin_x, _y, _z, or angle with the key axis")
            .optional();
    static final Key COLUMNS = Key.word("columns", "the names of the table's columns, where the file lacks them")
            .repeated(1, MOST_COLUMNS)
            .onlyWith(TABLE)
            .optional();
    static final Key UNITS = Key.word("units", "their units, where the file lacks them")
            .repeated(1, MOST_COLUMNS)
            .onlyWith(TABLE)
            .optional();
    static final Key SHEET =
            Key.word("sheet", "the workbook's sheet").onlyWith(TABLE).optional();
    static final Key DECIMAL = Key.word("decimal", "the decimal mark, where the table leaves it open", "point", "comma")
            .onlyWith(TABLE)
            .optional();

    /** The columns stand apart from the keys, which every joint's study needs. */
    private static final class Columns {
        static final List<Column> LOADS = axes("load_", Measure.FORCE, "force", "f");
        static final List<Column> SPINS = axes("spin_", Measure.SHAFT_SPEED, "omega", "ω", "angular velocity");
        static final Column ANGLE = Column.of("angle", Measure.ANGLE, "rotation", "winkel", "угол", "кут");

        private Columns() {}

        private static List<Column> axes(String name, Measure measure, String... aliases) {
            return Stream.of("x", "y", "z")
                    .map(axis -> new Column(
                            name + axis,
                            measure,
                            Stream.of(aliases).map(alias -> alias + axis).toList(),
                            false))
                    .toList();
        }
    }

    private record Options(Hints hints, boolean hasAxis) {}

    private record Turned(Vector3 axis, Recording rows) {}

    private final int size;
    private final boolean hasAxis;
    private final List<String> warnings;
    /** The solver keeps its plan of steps for as long as it is given the very same rows. */
    private volatile Turned latest;

    private DutyTable(Attachment file, Options options) {
        hasAxis = options.hasAxis;
        Table table =
                Table.open(file.name(), file.content(), known(Columns.SPINS, List.of(Columns.ANGLE)), options.hints);
        Readings readings = table.read(needed(table, file.name(), options));
        double[] times = readings.risingTimes(Column.TIME);
        size = times.length;
        if (size < 2 || times[size - 1] == times[0]) {
            throw new BadInputException(readings.name() + ": a duty needs rows at two or more times");
        }
        warnings = new ArrayList<>(readings.warnings());
        double[][] loads = components(table, readings, Columns.LOADS);
        requireDistinctTimes(readings, times, loads);
        latest = hasAxis
                ? new Turned(Vector3.ZERO, Recording.ofAngles(times, loads, angles(table, readings, times)))
                : new Turned(Vector3.ZERO, Recording.ofSpins(times, loads, components(table, readings, Columns.SPINS)));
    }

    /** Throws {@link BadInputException} with all that is wrong with the table. */
    static DutyTable of(Values duty, boolean hasAxis) {
        Attachment file = duty.file(TABLE);
        Hints hints = new Hints(words(duty, COLUMNS), words(duty, UNITS), duty.word(SHEET), duty.word(DECIMAL), false);
        Options options = new Options(hints, hasAxis);
        return file.reading(options, DutyTable.class, () -> new DutyTable(file, options));
    }

    int size() {
        return size;
    }

    List<String> warnings() {
        return warnings;
    }

    /** The axis counts only for a table of angles. */
    Recording rows(Vector3 axis) {
        Turned turned = latest;
        if (hasAxis && (axis.length() == 0 || !turned.axis.equals(axis))) {
            turned = new Turned(axis, turned.rows.about(axis));
            latest = turned;
        }
        return turned.rows;
    }

    private static List<Column> known(List<Column> motion, List<Column> more) {
        return Stream.of(List.of(Column.TIME), Columns.LOADS, motion, more)
                .flatMap(List::stream)
                .toList();
    }

    private static List<Column> needed(Table table, String name, Options options) {
        boolean hasSpins = Columns.SPINS.stream().anyMatch(table::has);
        boolean hasAngle = table.has(Columns.ANGLE);
        if (options.hasAxis ? hasSpins && !hasAngle : hasAngle && !hasSpins) {
            throw new BadInputException(name
                    + (hasAngle
                            ? ": a table with an angle column needs the key axis, as in axis = [1, 0, 0]"
                            : ": the table has spin columns, and axis goes only with an angle column; remove axis"));
        }
        List<Column> needed =
                new ArrayList<>(known(options.hasAxis ? List.of(Columns.ANGLE) : Columns.SPINS, List.of()));
        needed.removeIf(column -> !column.equals(Column.TIME) && table.isDeclaredAbsent(column));
        List<String> lacking = needed.stream()
                .filter(column -> !table.has(column))
                .map(Column::name)
                .toList();
        if (!lacking.isEmpty() && table.has(Column.TIME)) {
            throw new BadInputException(
                    table.lack(Wording.either(lacking), needed).getMessage() + ", or make it zero with "
                            + options.hints.advice("columns", lacking.get(0), "none"));
        }
        return needed;
    }

    private static double[][] components(Table table, Readings readings, List<Column> axes) {
        return axes.stream().map(axis -> valuesOrZeros(table, readings, axis)).toArray(double[][]::new);
    }

    private static double[] valuesOrZeros(Table table, Readings readings, Column column) {
        return table.has(column) ? readings.values(column) : new double[readings.size()];
    }

    /** Two rows at one time are a jump. A row between them would never be played. */
    private static void requireDistinctTimes(Readings readings, double[] times, double[][] loads) {
        for (int row = 1; row + 1 < times.length; row++) {
            if (times[row - 1] == times[row + 1] && differ(loads, row - 1, row) && differ(loads, row, row + 1)) {
                throw readings.refusal(
                        row + 1,
                        "this is the third row at one time, where two make a jump; give the times more digits");
            }
        }
    }

    private static boolean differ(double[][] loads, int row, int other) {
        return Stream.of(loads).anyMatch(column -> column[row] != column[other]);
    }

    private double[] angles(Table table, Readings readings, double[] times) {
        double[] angles = valuesOrZeros(table, readings, Columns.ANGLE);
        int wrap = 0;
        for (int row = 1; row < angles.length; row++) {
            double turn = angles[row] - angles[row - 1];
            if (turn != 0 && !(Math.abs(turn / (times[row] - times[row - 1])) < 1e100)) {
                throw readings.refusal(row, "the angle changes while the time does not; give the times more digits");
            }
            wrap = wrap == 0 && Math.abs(Math.abs(turn) - 1.75 * Math.PI) < 0.25 * Math.PI ? row : wrap;
        }
        if (wrap > 0) {
            warnings.add(readings.refusal(
                            wrap,
                            "the angle changes by nearly a whole turn, and is taken as it stands; "
                                    + "if it wraps round at 360°, unwrap it")
                    .getMessage());
        }
        return angles;
    }

    private static List<String> words(Values duty, Key key) {
        String[] words = new String[duty.size(key)];
        for (int index = 0; index < words.length; index++) {
            words[index] = duty.wordAt(key, index);
        }
        return List.of(words);
    }
}
