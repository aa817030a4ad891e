package tribopt.studies.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Unit;

/** The numbers of some of a table's columns, in SI and all finite. */
public final class Readings {
    private final String name;
    private final int[] rowNumbers;
    private final Map<Column, double[]> values;
    private final Map<Column, Unit> units;
    private final double origin;
    private final List<String> unread;
    private final List<String> warnings;

    Readings(
            String name,
            int[] rowNumbers,
            Map<Column, double[]> values,
            Map<Column, Unit> units,
            double origin,
            List<String> unread,
            List<String> warnings) {
        this.origin = origin;
        this.unread = unread;
        this.name = name;
        this.rowNumbers = rowNumbers;
        this.values = values;
        this.units = units;
        this.warnings = List.copyOf(warnings);
    }

    /** "loads.csv: row 12: ", the start of a message. */
    static String place(String fileName, int rowNumber) {
        return fileName + ": row " + rowNumber + ": ";
    }

    public String name() {
        return name;
    }

    public int size() {
        return rowNumbers.length;
    }

    public boolean has(Column column) {
        return values.containsKey(column);
    }

    /** Names the file's other columns, as the end of a sentence; empty where all were read. */
    public Optional<String> unread() {
        return unread.isEmpty() ? Optional.empty() : Optional.of(Wording.all(unread));
    }

    /** Dates and clock times are counted from the first row. This is its time by that clock, or else zero. */
    public double clockOrigin() {
        return origin;
    }

    /** Not a copy. */
    public double[] values(Column column) {
        return Objects.requireNonNull(values.get(column), column.name());
    }

    /** As the file has it; {@link Unit#ONE} for plain numbers that state none. */
    public Unit unit(Column column) {
        return Objects.requireNonNull(units.get(column), column.name());
    }

    /** The line of the text, or the row of the sheet. */
    public int rowNumber(int index) {
        return rowNumbers[index];
    }

    /** Whole messages on what was left out or inferred. */
    public List<String> warnings() {
        return warnings;
    }

    /** Names those rows for a message. */
    public RowRanges rows(IntStream indices) {
        RowRanges rows = new RowRanges();
        indices.forEach(index -> rows.add(rowNumbers[index]));
        return rows;
    }

    public BadInputException refusal(int index, String reason) {
        return new BadInputException(place(name, rowNumbers[index]) + reason);
    }

    /** The times, which may repeat but must not fall. */
    public double[] risingTimes(Column column) {
        double[] times = values(column);
        for (int index = 1; index < times.length; index++) {
            if (times[index] < times[index - 1]) {
                throw fallInTime(column, index - 1, index, 0);
            }
        }
        return times;
    }

    /** The refusal of a time that falls from one row to the next, in a recording that begins at {@code start}. */
    public BadInputException fallInTime(Column column, int before, int index, int start) {
        double[] times = values(column);
        Unit unit = unit(column);
        return refusal(
                index,
                "time runs backwards, from " + unit.show(times[before], 12) + " in row " + rowNumbers[before] + " to "
                        + unit.show(times[index], 12)
                        + (times[index] <= times[Math.min(before, start + 1)]
                                ? "; if the clock starts anew there, let it run on, or keep one recording in a file"
                                : "; mend that time, or sort the rows if they are out of order"));
    }
}
