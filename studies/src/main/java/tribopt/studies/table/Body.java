package tribopt.studies.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import tribopt.studies.table.rows.Row;
import tribopt.studies.table.rows.Separator;
import tribopt.studies.table.rows.Source;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/** Goes through a table's rows. It reads each, names it as left out, or refuses it. */
final class Body {
    static final int MOST_ROWS = 2_000_000;
    private static final int MOST_FAULTS = 10;
    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:grand |sub)?(?:totals?|summe?|mean|average|avg"
            + "|median|min|max|minimum|maximum|count|sd|std\\.? ?(?:dev)?|standard deviation|mittelwert)\\W?");

    private final Head head;
    private final Source source;
    private final List<ColumnValues> columns;
    private final Findings findings;
    private final List<String> faults = new ArrayList<>();
    /** The rows since the last one of numbers. What comes next shows them as a footer, a block's title or faults. */
    private final List<Row> undecided = new ArrayList<>();

    private final int fewestCells;
    private final int mostCells;
    private int[] rowNumbers = new int[256];
    private int count;
    private boolean isBelowHeadings;

    Body(Head head, List<ColumnValues> columns, Findings findings) {
        this.head = head;
        this.columns = columns;
        this.findings = findings;
        source = head.source();
        Row names = head.nameRow();
        fewestCells = source.isDelimited() ? head.numeric().length() : 0;
        mostCells = source.isDelimited() ? Math.max(fewestCells, names == null ? 0 : names.width()) : Integer.MAX_VALUE;
    }

    /** Returns the number in the file of each row that was read. */
    int[] read(Hints hints) {
        int firstRow = head.firstRow();
        source.visit(row -> {
            if (row.number() >= firstRow) {
                take(row);
            }
            return faults.size() < MOST_FAULTS;
        });
        endWithFooter();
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
        return Arrays.copyOf(rowNumbers, count);
    }

    private void take(Row row) {
        boolean isComplete = true;
        for (ColumnValues column : columns) {
            isComplete &= column.offer(row.cell(column.place));
        }
        if (head.repeats(row)) {
            undecided.forEach(title -> findings.leaveOut(title, "as the text above a repeated header"));
            undecided.clear();
            isBelowHeadings = true;
        } else if (head.isComment(row) || (!isComplete && isOnceAComment(row))) {
            if (2 * row.numeric().cardinality() >= head.numeric().cardinality() - 1) {
                findings.leaveOut(row, "as marked as a comment");
            }
        } else if (isComplete && !isLabelled(row)) {
            if (!undecided.isEmpty()) {
                decideAmongNumbers();
                offer(row);
            }
            store(row);
        } else if (row.isRule()) {
            if (row.width() > 1 && !isBelowHeadings) {
                findings.leaveOut(row, "as dashes stand in place of numbers");
            }
        } else if (columns.stream().allMatch(column -> row.cell(column.place).isEmpty())) {
            findings.leaveOut(row, "as the columns that are read are empty there");
        } else if (undecided.size() < Source.HEAD_ROWS) {
            undecided.add(row);
        } else if (isText(row)) {
            findings.leaveOut(row, "as text");
        } else {
            undecided.add(row);
            decideAmongNumbers();
        }
    }

    /** A stored run may come from a release that took a spreadsheet's error in the first column for a comment. */
    private boolean isOnceAComment(Row row) {
        return findings.isStored() && row.cell(0).startsWith("#");
    }

    /** Whether it begins with a word where the others have a number, or with one such as "mean". */
    private boolean isLabelled(Row row) {
        int first = row.firstFilled();
        return Character.isLetter(row.cell(first).charAt(0)) && (head.numeric().get(first) || isSummary(row));
    }

    private static boolean isSummary(Row row) {
        return SUMMARY.matcher(row.cell(row.firstFilled())).matches();
    }

    private boolean isText(Row row) {
        return columns.stream().noneMatch(column -> Row.isValue(row.cell(column.place)))
                || (isSummary(row) && !Row.isValue(row.cell(columns.get(0).place)));
    }

    private void decideAmongNumbers() {
        boolean isRefused = false;
        for (Row row : undecided) {
            if (!isText(row)) {
                offer(row);
                store(row);
            } else if (head.isOtherHeader(row)) {
                refuse(
                        row.number(),
                        "the names or units change, to " + row.quoted()
                                + "; write all blocks alike, or keep one in a file");
            } else if (isBelowHeadings) {
                findings.leaveOut(row, "as the text below a repeated header");
            } else if (!isRefused) {
                refuse(row.number(), row.quoted() + " stands among the numbers; delete the row, or begin it with #");
                isRefused = true;
            }
        }
        undecided.clear();
    }

    private void endWithFooter() {
        for (Row row : undecided) {
            if (isText(row) || isSummary(row)) {
                findings.warn("row " + row.number() + ": the text from here on is left out: " + row.quoted());
                return;
            }
            offer(row);
            store(row);
        }
    }

    private void offer(Row row) {
        columns.forEach(column -> column.offer(row.cell(column.place)));
    }

    /** Of the row that was last offered to the columns. */
    private void store(Row row) {
        if (count == MOST_ROWS) {
            throw findings.refusal("the table has more than the limit of " + Wording.count(MOST_ROWS, "row"));
        }
        if (count == rowNumbers.length) {
            rowNumbers = Arrays.copyOf(rowNumbers, 2 * count);
        }
        if (row.isMarked()) {
            findings.remark(row, "read as numbers, as the comment's mark stands in a column of text");
        }
        if (hasItsCells(row)) {
            for (ColumnValues column : columns) {
                try {
                    column.keep(count);
                } catch (BadInputException unreadable) {
                    refuse(row.number(), column.column.name() + ": " + unreadable.getMessage());
                }
            }
        }
        rowNumbers[count++] = row.number();
        isBelowHeadings = false;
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
}
