package tribopt.studies.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/** Goes through a table's rows of numbers, and refuses any that it cannot be sure of. */
final class Body {
    static final int MOST_ROWS = 2_000_000;
    private static final int MOST_FAULTS = 10;
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(?:grand |sub)?(?:totals?|sum|mean|average|avg|min|max|minimum|maximum|count)\\W?");

    private final Head head;
    private final Source source;
    private final List<ColumnValues> columns;
    private final List<String> faults = new ArrayList<>();
    private final int firstRow;
    private final int fewestCells;
    private final int mostCells;
    private int[] rowNumbers = new int[256];
    private int count;
    /** The first row of text since the last of numbers: a footer, unless numbers follow. */
    private @Nullable Row footer;

    Body(Head head, List<ColumnValues> columns) {
        this.head = head;
        this.columns = columns;
        source = head.source();
        firstRow = head.firstRow();
        Row names = head.nameRow();
        fewestCells = source.isDelimited() ? head.numeric().length() : 0;
        mostCells = source.isDelimited() ? Math.max(fewestCells, names == null ? 0 : names.width()) : Integer.MAX_VALUE;
    }

    /** Returns the number in the file of each row that was read. */
    int[] read(Hints hints, List<String> warnings) {
        source.visit(row -> {
            if (row.number() >= firstRow && !row.isComment()) {
                take(row);
            }
            return faults.size() < MOST_FAULTS;
        });
        if (faults.size() >= MOST_FAULTS) {
            faults.add(source.name() + ": more faults may follow; mend these first");
        }
        for (int index = 0; index < columns.size() && faults.isEmpty(); index++) {
            settleMark(columns.get(index), '.', hints);
            settleMark(columns.get(index), ',', hints);
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        if (footer != null) {
            warnings.add(Readings.place(source.name(), footer.number()) + "the text from here on is left out: "
                    + quote(footer));
        }
        return Arrays.copyOf(rowNumbers, count);
    }

    private void take(Row row) {
        if (!Row.isValue(row.cell(columns.get(0).place)) && isText(row)) {
            boolean isAside =
                    columns.stream().allMatch(column -> row.cell(column.place).isEmpty());
            footer = footer != null || isAside || head.repeats(row) ? footer : row;
            return;
        }
        if (footer != null) {
            refuse(footer.number(), quote(footer) + " stands among the numbers; delete the row, or begin it with #");
            footer = null;
        }
        if (count == MOST_ROWS) {
            throw new BadInputException(
                    source.name() + ": the table has more than the limit of " + Wording.count(MOST_ROWS, "row"));
        }
        if (count == rowNumbers.length) {
            rowNumbers = Arrays.copyOf(rowNumbers, 2 * count);
        }
        if (hasItsCells(row)) {
            for (ColumnValues column : columns) {
                try {
                    column.set(count, row.cell(column.place));
                } catch (BadInputException unreadable) {
                    refuse(row.number(), column.column.name() + ": " + unreadable.getMessage());
                }
            }
        }
        rowNumbers[count++] = row.number();
    }

    private boolean isText(Row row) {
        return columns.stream().noneMatch(column -> Row.isValue(row.cell(column.place)))
                || head.repeats(row)
                || row.cells().stream().filter(cell -> !cell.isEmpty()).limit(1).anyMatch(SUMMARY.asMatchPredicate());
    }

    /** In text, a cell too few or too many moves the others into the wrong columns. */
    private boolean hasItsCells(Row row) {
        int cells = row.cells().size();
        boolean hasSurplus = false;
        for (int index = mostCells; index < cells; index++) {
            hasSurplus |= Row.isValue(row.cell(index));
        }
        if (cells < fewestCells) {
            refuse(row.number(), "a cell is missing: the row has " + cells + ", and the others " + fewestCells);
        } else if (hasSurplus) {
            refuse(
                    row.number(),
                    "the row has " + Wording.count(row.width(), "cell") + ", and the others " + mostCells
                            + (source.isSeparatedBy(Separator.COMMA) ? "; is there a comma within a number?" : ""));
        }
        return cells >= fewestCells && !hasSurplus;
    }

    /** Decides whether 1,234 is about one or about a thousand: by the hint, its own column, or the other columns. */
    private void settleMark(ColumnValues column, char mark, Hints hints) {
        ColumnValues.MarkUse own = column.use(mark);
        if (own.ambiguous.isEmpty()) {
            return;
        }
        char other = mark == '.' ? ',' : '.';
        boolean ownSaysDecimal = saysDecimal(column, mark) && !saysDecimal(column, other);
        boolean anySaysDecimal = columns.stream().anyMatch(any -> saysDecimal(any, mark));
        boolean anySaysOther = columns.stream().anyMatch(any -> saysDecimal(any, other));
        boolean isDecimal;
        if (!hints.decimal().isEmpty()) {
            isDecimal = hints.decimal().equals(mark == '.' ? "point" : "comma");
        } else if (ownSaysDecimal || (!anySaysOther && (anySaysDecimal || mark == '.'))) {
            isDecimal = true;
        } else if (!own.isDecimal
                && (own.partsThousands
                        || (mark == ',' && anySaysOther && !anySaysDecimal && source.isSeparatedBy(Separator.COMMA)))) {
            isDecimal = false;
        } else {
            refuse(
                    rowNumbers[own.ambiguous.nextSetBit(0)],
                    column.column.name() + ": " + Wording.quote(own.firstAmbiguous)
                            + " is ambiguous, as its mark may part decimals or thousands; say which mark is the decimal one, with "
                            + hints.advice("decimal", "point") + " or " + hints.advice("decimal", "comma"));
            return;
        }
        if (!isDecimal) {
            column.regroup(mark);
        }
    }

    private static boolean saysDecimal(ColumnValues column, char mark) {
        return column.use(mark).isDecimal || column.use(mark == '.' ? ',' : '.').partsThousands;
    }

    private void refuse(int row, String reason) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(Readings.place(source.name(), row) + reason);
        }
    }

    private static String quote(Row row) {
        return Wording.quote(String.join(" ", row.cells()).strip());
    }
}
