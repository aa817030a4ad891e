package tribopt.studies.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.studies.table.rows.CellNumber;
import tribopt.studies.table.rows.Row;
import tribopt.studies.table.rows.Separator;
import tribopt.studies.table.rows.Source;
import tribopt.studies.text.Wording;

/** Tells the title, the headings and the numbers apart in a table's first rows. */
final class Head {
    private static final int MOST_HEADING_ROWS = 3;

    private final Source source;
    private final List<Row> rows;
    private final List<Column> known;
    /** The columns that hold numbers in most rows. */
    private final BitSet numeric;

    private final RowKinds kinds;
    private final int widest;
    private final List<Row> headingRows = new ArrayList<>();
    private final Findings findings;
    private final int firstColumn;
    private int firstData;
    private boolean namesColumns;

    private Head(Source source, List<Row> rows, BitSet numeric, List<Column> known, Findings findings) {
        this.source = source;
        this.rows = rows;
        this.numeric = numeric;
        kinds = new RowKinds(numeric);
        this.known = known;
        this.findings = findings;
        List<BitSet> patterns = rows.stream()
                .map(row -> isComment(row) ? new BitSet() : row.numeric())
                .toList();
        firstData = patterns.indexOf(numeric);
        widest = IntStream.range(0, rows.size())
                .filter(index -> patterns.get(index).equals(numeric))
                .map(index -> rows.get(index).cells().size())
                .max()
                .orElse(0);
        if (widest > Source.MOST_COLUMNS) {
            throw findings.refusal("the table has more than " + Wording.count(Source.MOST_COLUMNS, "column"));
        }
        if (!findNames(patterns)) {
            findOtherHeadings();
        }
        firstColumn = IntStream.range(0, numeric.nextSetBit(0))
                .filter(column -> !isEmpty(column))
                .findFirst()
                .orElse(numeric.nextSetBit(0));
    }

    /** Empty where no row holds two numbers. */
    static Optional<Head> find(Source source, List<Column> known, Hints hints) {
        List<Row> rows = new ArrayList<>(source.head());
        List<Row> rules = rows.stream().filter(Row::isRule).toList();
        rows.removeIf(Row::isRule);
        Optional<Head> head = RowKinds.usualPattern(
                        rows.stream().filter(row -> !row.isMarked()).toList())
                .or(() -> RowKinds.usualPattern(rows.stream()
                        .filter(row -> row.cell(0).matches("[#%/]++\\s*+[^#%/\\s].*"))
                        .toList()))
                .map(usual -> new Head(source, rows, usual, known, new Findings(source.name(), hints.isStored())));
        head.ifPresent(found -> found.noteRules(rules));
        return head;
    }

    Source source() {
        return source;
    }

    /** Whether a row names two or more of the known columns. */
    boolean namesColumns() {
        return namesColumns;
    }

    /** The number of the first row that is read as data. */
    int firstRow() {
        return firstData < rows.size()
                ? rows.get(firstData).number()
                : rows.get(firstData - 1).number() + 1;
    }

    @Nullable
    Row nameRow() {
        return headingRows.isEmpty() ? null : headingRows.get(0);
    }

    /** The text above the headings. */
    String title() {
        int end = headingRows.isEmpty() ? firstRow() : headingRows.get(0).number();
        return rows.stream()
                .filter(row -> row.number() < end)
                .map(row -> String.join(" ", row.cells()))
                .collect(Collectors.joining("\n"));
    }

    /** Whether it is the row of names or of units once more. A row of dashes may as well be one of lost readings. */
    boolean repeats(Row row) {
        for (Row heading : headingRows) {
            if (heading.line().isEmpty()
                    ? heading.cells().equals(row.cells())
                    : heading.line().equals(row.line()) || heading.cells().equals(row.cells())) {
                return !row.cells().stream().allMatch(Row::isGap);
            }
        }
        return false;
    }

    /** Of a row of text that repeats no heading: whether it holds other names or units. */
    boolean isOtherHeader(Row row) {
        Row headings = asHeadings(row);
        return matches(headings) >= 2 || (headings.width() >= numeric.length() && kinds.hasUnits(headings));
    }

    boolean isComment(Row row) {
        return kinds.isComment(row);
    }

    BitSet numeric() {
        return numeric;
    }

    Findings findings() {
        return findings;
    }

    /** The first column that holds anything: a sheet's table may stand away from its edge. */
    int firstColumn() {
        return firstColumn;
    }

    /** One for each column, with empty text where the file has none. */
    List<Heading> headings() {
        List<Heading> headings = new ArrayList<>();
        Row names = nameRow();
        for (int index = 0; index < Math.max(widest, names == null ? 0 : names.width()); index++) {
            List<String> below = new ArrayList<>();
            for (Row row : headingRows) {
                below.add(row.cell(index));
            }
            // A lone row without known names may be one of units.
            boolean mayBeUnits = below.size() == 1 && !namesColumns;
            headings.add(new Heading(
                    below.isEmpty() ? "" : below.get(0),
                    mayBeUnits ? below : below.stream().skip(1).toList()));
        }
        return headings;
    }

    /** Whether it holds nothing in the first rows of numbers. */
    boolean isEmpty(int column) {
        return !numeric.get(column)
                && rows.stream()
                        .skip(firstData)
                        .allMatch(row -> row.cell(column).isEmpty() || repeats(row));
    }

    /** The size of a number from the middle of the first rows; 1 where there is none. */
    double typicalSize(int column) {
        CellNumber number =
                CellNumber.parse(rows.get((firstData + rows.size() - 1) / 2).cell(column));
        return number == null ? 1 : Math.abs(number.value());
    }

    private long matches(Row names) {
        List<Heading> headings = names.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(Heading::new)
                .toList();
        long columns = known.stream()
                .filter(column -> headings.stream().anyMatch(heading -> heading.match(column) > Heading.NO_MATCH))
                .count();
        return Math.min(columns, headings.size());
    }

    private boolean findNames(List<BitSet> patterns) {
        int best = -1;
        long bestMatches = 1;
        int last = patterns.lastIndexOf(numeric);
        for (int index = 0; index < last && (best < 0 || index < firstData); index++) {
            if (patterns.get(index).cardinality() >= 2 && patterns.get(index).intersects(numeric)) {
                continue;
            }
            long matches = matches(asHeadings(rows.get(index)));
            if (matches >= Math.max(2, bestMatches) && (!isProse(rows.get(index)) || index + 1 == firstData)) {
                best = index;
                bestMatches = matches;
            }
        }
        if (best < 0) {
            return false;
        }
        for (int index = 0; index < best; index++) {
            if (patterns.get(index).equals(numeric)) {
                findings.leaveOut(rows.get(index), "as numbers above the row of names");
            }
        }
        namesColumns = true;
        headingRows.add(requireFitting(asHeadings(rows.get(best))));
        for (firstData = best + 1; firstData < rows.size() && kinds.isText(rows.get(firstData)); firstData++) {
            takeBelowNames(asHeadings(rows.get(firstData)));
        }
        return true;
    }

    private void takeBelowNames(Row row) {
        boolean hasUnits = kinds.hasUnits(row);
        boolean isTaken = headingRows.size() < MOST_HEADING_ROWS
                && (fits(row) || !source.isSeparatedBy(Separator.SPACES))
                && (hasUnits || row.cells().stream().allMatch(Row::isGap))
                && headingRows.add(row);
        if (!(isTaken && hasUnits)
                && !repeats(row)
                && (!isComment(row) || row.numeric().intersects(numeric))) {
            findings.leaveOut(row, "as neither numbers nor known units stand there");
        }
    }

    /** One line under the headings is an ornament. More are a logger's lost readings. */
    private void noteRules(List<Row> rules) {
        int top = headingRows.isEmpty() ? 0 : headingRows.get(0).number();
        rules.stream()
                .filter(rule -> rule.number() > top && rule.number() < firstRow() && rule.width() > 1)
                .skip(1)
                .forEach(rule -> findings.leaveOut(rule, "as dashes stand in place of numbers"));
    }

    /** A title in space-separated text may well hold the words "time" and "strain". */
    private boolean isProse(Row row) {
        return source.isSeparatedBy(Separator.SPACES)
                && !fits(asHeadings(row))
                && row.cells().stream().noneMatch(cell -> cell.contains("[") || cell.contains("_"));
    }

    private void findOtherHeadings() {
        int top = extendUpwards();
        for (int index = top - 1; index >= 0 && headingRows.size() < 2; index--) {
            Row row = asHeadings(rows.get(index));
            long filled = numeric.stream()
                    .filter(column -> !row.cell(column).isEmpty())
                    .count();
            boolean isUnits = headingRows.isEmpty() && index > 0 && filled >= 1;
            if (!kinds.isText(row)
                    || !(fits(row) || (isUnits && row.cells().size() == widest))
                    || (filled < 2 && !isUnits)) {
                break;
            }
            headingRows.add(0, row);
            if (!row.isMarked()
                    && numeric.stream().mapToObj(row::cell).anyMatch(cell -> cell.matches("\\p{L}{3}.* [\\[(].*"))) {
                // These are names with their units, so what stands above is a title.
                break;
            }
        }
        if (headingRows.isEmpty()
                && firstData > 0
                && !isComment(rows.get(firstData - 1))
                && rows.get(firstData - 1).numeric().intersects(numeric)) {
            findings.warn("row " + rows.get(firstData - 1).number()
                    + " is taken for a title, and the table begins in row " + firstRow());
        }
    }

    /** Takes in the faulty rows above the first sound one, and returns the index of the topmost. */
    private int extendUpwards() {
        while (firstData > 0 && kinds.isFaultyData(rows.get(firstData - 1))) {
            firstData--;
        }
        int top = firstData;
        while (top > 0 && kinds.isLostReading(rows.get(top - 1))) {
            top--;
        }
        rows.subList(top, firstData).forEach(row -> findings.leaveOut(row, "as no numbers stand there"));
        return top;
    }

    private Row asHeadings(Row row) {
        return source.isSeparatedBy(Separator.SPACES)
                ? new Row(row.number(), SpacedHeadings.of(row, numeric.length(), widest), row.line())
                : row;
    }

    private boolean fits(Row headings) {
        int count = headings.cells().size();
        return !source.isDelimited()
                || (count >= numeric.length() && (count <= widest || !source.isSeparatedBy(Separator.SPACES)));
    }

    private Row requireFitting(Row names) {
        if (!fits(names)) {
            String cause = source.isSeparatedBy(Separator.COMMA)
                    ? "if the numbers have decimal commas, part the columns with semicolons"
                    : "give each column one name, without spaces or in quotes";
            throw findings.refusal("row " + names.number() + " has "
                    + Wording.count(names.cells().size(), "name") + ", but the rows below have "
                    + Wording.count(
                            Math.max(
                                    numeric.length(),
                                    Math.min(widest, names.cells().size())),
                            "cell") + "; " + cause);
        }
        return names;
    }
}
