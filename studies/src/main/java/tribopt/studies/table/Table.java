package tribopt.studies.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tribopt.studies.table.rows.Formatting;
import tribopt.studies.table.rows.Source;
import tribopt.studies.table.rows.TextSource;
import tribopt.studies.table.xlsx.Workbook;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.EncodedText;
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
        // The headings that the user names help to find the row of names, and the sheet.
        List<Column> named = new ArrayList<>(known);
        Hints.pairs(hints.columns()).values().stream()
                .filter(heading -> !heading.matches("(?i)[-+]?\\d*+|none"))
                .forEach(heading -> named.add(Column.of(new Heading(heading).name(), Measure.NUMBER)));
        named.removeIf(column -> Heading.key(column.name()).isEmpty());
        sources(name, content, hints)
                .forEach(source -> Head.find(source, named, hints).ifPresent(heads::add));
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

    /** The heading of a column that the table has. */
    public String heading(Column column) {
        return matching.headings().get(matching.places(column).get(0)).text();
    }

    /** The headings of all columns of numbers, by the numbers that a hint knows them by. */
    public Map<Integer, String> headings() {
        Map<Integer, String> headings = new LinkedHashMap<>();
        head.numeric().stream()
                .forEach(place -> headings.put(
                        matching.number(place), matching.headings().get(place).text()));
        return headings;
    }

    /** The text above the headings. */
    public String title() {
        return head.title();
    }

    /** Whether the file gives that column a unit of the other measure, and none of its own. */
    public boolean isIn(Column column, Measure other) {
        List<String> units = matching.places(column).stream()
                .flatMap(place -> matching.headings().get(place).units(column).stream())
                .toList();
        return units.stream().anyMatch(unit -> UnitText.parse(unit, other).isPresent())
                && units.stream().noneMatch(unit -> UnitText.parse(unit, column.measure())
                        .isPresent());
    }

    /** Whether the file or the user gives it a unit of its measure. */
    public boolean hasUnit(Column column) {
        return matching.places(column).stream().anyMatch(place -> matching.hasUnitOf(column, place));
    }

    /** With the sheet's, where there are several. */
    public String name() {
        return head.source().name();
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
        Findings findings = head.findings().copy();
        List<ColumnValues> columns = new ArrayList<>();
        for (Column column : wanted) {
            Placement placement = matching.placement(column);
            columns.add(new ColumnValues(column, matching.place(column), placement.conversion(hints, findings)));
            if (matching.isInferred(column) && head.nameRow() != null) {
                findings.warn(placement.label() + " is taken for the " + column.name() + ", by its unit");
            }
        }
        int[] rowNumbers = new Body(head, columns, findings).read(hints);
        Map<Column, Unit> units = units(columns);
        Map<Column, double[]> values = new HashMap<>();
        for (ColumnValues column : columns) {
            Unit unit = units.getOrDefault(column.column, Unit.ONE);
            checkFormatting(column, unit, findings);
            if (column.passesMidnight()) {
                findings.warn("the clock has no dates, and is taken to pass midnight where it falls back");
            }
            values.put(column.column, inSi(column, unit, rowNumbers));
        }
        double origin = columns.stream().mapToDouble(ColumnValues::origin).max().orElse(0);
        return new Readings(name(), rowNumbers, values, units, origin, unread(columns), findings.warnings());
    }

    private double[] inSi(ColumnValues column, Unit unit, int[] rowNumbers) {
        double[] si = column.inSi(rowNumbers.length, unit);
        for (int index = 0; index < si.length; index++) {
            if (Math.abs(si[index]) > LARGEST) {
                String plain = hints.advice("columns", column.column.name(), "+" + matching.number(column.place));
                throw new BadInputException(Readings.place(name(), rowNumbers[index]) + column.column.name()
                        + ": the number is too large to be "
                        + (column.isLogarithm() ? "a logarithm; if it is none, say " + plain : "a measurement"));
            }
        }
        return si;
    }

    private void checkFormatting(ColumnValues column, Unit unit, Findings findings) {
        Formatting formatting = head.source().formatting(column.place);
        String label = matching.describe(column.place);
        String zeros = "row " + formatting.firstZeroFormula() + ": the formulas of " + label;
        if (formatting.firstZeroFormula() > 0 && formatting.awaitsCalculation()) {
            findings.doubt(
                    zeros + " were never calculated, and 0 stands in for their results; " + ColumnValues.RECALCULATE);
        } else if (formatting.firstZeroFormula() > 0) {
            findings.warn(zeros + " all give 0; if they were never calculated, " + ColumnValues.RECALCULATE);
        }
        boolean showsOtherUnit = !formatting.suffix().isEmpty()
                && UnitText.parse(formatting.suffix(), column.column.measure())
                        .filter(shown -> !UnitText.areEqual(shown, unit))
                        .isPresent();
        if (formatting.isScaled() || showsOtherUnit) {
            findings.warn(label + " is shown " + (formatting.isScaled() ? "in thousands" : "in " + formatting.suffix())
                    + ", but the stored numbers are read, in " + Wording.quote(unit.symbol()));
        }
    }

    private List<String> unread(List<ColumnValues> columns) {
        List<String> unread = IntStream.range(
                        head.firstColumn(), matching.headings().size())
                .filter(place -> columns.stream().noneMatch(column -> column.place == place))
                .filter(place -> !head.isEmpty(place)
                        || !matching.headings().get(place).text().isEmpty())
                .mapToObj(place -> (head.isEmpty(place) ? "the empty " : "") + matching.describe(place))
                .collect(Collectors.toCollection(ArrayList::new));
        if (unread.size() > MOST_LISTED) {
            int more = unread.size() - MOST_LISTED;
            unread.subList(MOST_LISTED, unread.size()).clear();
            unread.add(more + " more");
        }
        return unread;
    }

    private Map<Column, Unit> units(List<ColumnValues> columns) {
        Map<Column, Unit> units = new HashMap<>();
        List<String> faults = new ArrayList<>();
        for (ColumnValues column : columns) {
            Unit unit = column.unit();
            if (unit == null && (column.column.measure() != Measure.NUMBER || column.hasUnitsInCells())) {
                faults.add(name() + ": " + matching.describe(column.place) + ", the " + column.column.name()
                        + ", has no unit; write it in brackets after the name, or give it as in "
                        + matching.placement(column.column).unitExample(hints));
            }
            units.put(column.column, unit == null ? Unit.ONE : unit);
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return units;
    }

    private static List<Source> sources(String name, byte[] content, Hints hints) {
        if (EncodedText.startsWith(content, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new BadInputException(
                    name + ": this is an old xls workbook, or one with a password; save it as plain xlsx or as CSV");
        }
        if (EncodedText.startsWith(content, 'P', 'K', 3, 4)) {
            return Workbook.sheets(name, content, hints.sheet());
        }
        if (!hints.sheet().isEmpty()) {
            throw new BadInputException(
                    name + ": this is no workbook, so it has no sheet " + Wording.quote(hints.sheet()));
        }
        return List.of(TextSource.of(name, content));
    }
}
