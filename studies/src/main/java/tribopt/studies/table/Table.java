package tribopt.studies.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.DecodedText;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/**
 * A table whose headings have been read. Every refusal is a {@link BadInputException} that names the file.
 *
 * <pre>{@code
 * Column load = Column.of("load", Measure.FORCE, "force");
 * Table table = Table.open("test.csv", bytes, List.of(Column.TIME, load), Hints.NONE);
 * double[] newtons = table.read(List.of(Column.TIME, load)).values(load);
 * }</pre>
 */
public final class Table {
    public static final int MOST_MEGABYTES = 256;
    /** Far beyond any measurement, and small enough for its squares and sums to be finite. */
    private static final double LARGEST = 1e100;

    private static final int MOST_LISTED = 20;

    private final Head head;
    private final Hints hints;
    private final Matching matching;

    private Table(Head head, List<Column> known, Hints hints) {
        this.head = head;
        this.hints = hints;
        matching = new Matching(head, known, hints);
    }

    /** The kind of file shows by its content, whatever its name. */
    public static Table open(String name, byte[] content, List<Column> known, Hints hints) {
        List<Head> heads = new ArrayList<>();
        sources(name, content, hints).forEach(source -> Head.find(source, known).ifPresent(heads::add));
        if (heads.stream().anyMatch(Head::namesColumns)) {
            heads.removeIf(head -> !head.namesColumns());
        }
        if (heads.isEmpty()) {
            throw new BadInputException(name
                    + (content.length == 0
                            ? ": the file is empty"
                            : ": no row holds two or more numbers; expected columns of numbers, "
                                    + "beginning within the first " + Wording.count(Source.HEAD_ROWS, "row")));
        }
        if (heads.size() > 1) {
            throw new BadInputException(name + ": more than one sheet holds such a table ("
                    + Wording.all(heads.stream()
                            .map(head -> head.source().name().substring(name.length() + 2))
                            .toList())
                    + "); choose one, as in " + hints.advice("sheet", "NAME"));
        }
        return new Table(heads.get(0), known, hints);
    }

    public boolean has(Column column) {
        return matching.has(column);
    }

    /** Whether it was found by its unit alone. */
    public boolean isInferred(Column column) {
        return matching.isInferred(column);
    }

    /** Whether the user says that the table has no such column. */
    public boolean isDeclaredAbsent(Column column) {
        return matching.isDeclaredAbsent(column);
    }

    /**
     * The refusal of a table that lacks a column.
     *
     * @param example the columns of a table that would do
     */
    public BadInputException lack(String what, List<Column> example) {
        return matching.lack(what, example);
    }

    /** Reads those columns; what the others hold does not matter. */
    public Readings read(List<Column> wanted) {
        List<String> lacking =
                wanted.stream().filter(column -> !has(column)).map(Column::name).toList();
        if (!lacking.isEmpty()) {
            throw lack(Wording.either(lacking), wanted);
        }
        List<String> warnings = new ArrayList<>(head.warnings());
        List<ColumnValues> columns = new ArrayList<>();
        for (Column column : wanted) {
            int place = matching.place(column);
            columns.add(new ColumnValues(column, place, matching.unit(column)));
            if (matching.isInferred(column) && head.nameRow() != null) {
                warnings.add(name() + ": " + matching.describe(place) + " is taken for the " + column.name()
                        + ", by its unit");
            }
        }
        int[] rowNumbers = new Body(head, columns).read(hints, warnings);
        Map<Column, Unit> units = units(columns);
        Map<Column, double[]> values = new HashMap<>();
        for (ColumnValues column : columns) {
            double[] si = column.inSi(rowNumbers.length, units.getOrDefault(column.column, Unit.ONE));
            for (int index = 0; index < si.length; index++) {
                if (Math.abs(si[index]) > LARGEST) {
                    throw new BadInputException(Readings.place(name(), rowNumbers[index]) + column.column.name()
                            + ": the number is too large to be a measurement");
                }
            }
            values.put(column.column, si);
        }
        List<String> unread = head.numeric().stream()
                .filter(place -> columns.stream().noneMatch(column -> column.place == place))
                .limit(MOST_LISTED)
                .mapToObj(matching::describe)
                .toList();
        return new Readings(name(), rowNumbers, values, units, unread, warnings);
    }

    private String name() {
        return head.source().name();
    }

    private Map<Column, Unit> units(List<ColumnValues> columns) {
        Map<Column, Unit> units = new HashMap<>();
        List<String> faults = new ArrayList<>();
        for (ColumnValues column : columns) {
            Unit unit = column.unit();
            if (unit == null && (column.column.measure() != Measure.NUMBER || column.hasUnitsInCells())) {
                faults.add(name() + ": " + matching.describe(column.place) + ", the " + column.column.name()
                        + ", has no unit; write it in brackets after the name, or "
                        + matching.unitAdvice(column.column));
            }
            units.put(column.column, unit == null ? Unit.ONE : unit);
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return units;
    }

    private static List<Source> sources(String name, byte[] content, Hints hints) {
        if (DecodedText.startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new BadInputException(
                    name + ": this is an old xls workbook, or one with a password; save it as plain xlsx or as CSV");
        }
        if (DecodedText.startsWith(content, 'P', 'K', 3, 4)) {
            return Workbook.sheets(name, content, hints.sheet());
        }
        if (!hints.sheet().isEmpty()) {
            throw new BadInputException(
                    name + ": this is no workbook, so it has no sheet " + Wording.quote(hints.sheet()));
        }
        return List.of(TextSource.of(name, content));
    }
}
