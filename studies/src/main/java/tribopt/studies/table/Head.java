package tribopt.studies.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/** Tells the title, the headings and the numbers apart in a table's first rows. */
final class Head {
    private static final int MOST_HEADING_ROWS = 3;

    private final Source source;
    private final List<Row> rows;
    /** The columns that hold numbers in most rows. */
    private final BitSet numeric;

    private final int widest;
    private final List<Row> headingRows = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private int firstData;
    private boolean namesColumns;

    private Head(Source source, List<Row> rows, List<BitSet> patterns, BitSet numeric) {
        this.source = source;
        this.rows = rows;
        this.numeric = numeric;
        firstData = patterns.indexOf(numeric);
        widest = IntStream.range(0, rows.size())
                .filter(index -> patterns.get(index).equals(numeric))
                .map(index -> rows.get(index).cells().size())
                .max()
                .orElse(0);
    }

    /** Empty where no row holds two numbers. */
    static Optional<Head> find(Source source, List<Column> known) {
        List<Row> rows = source.head();
        List<BitSet> patterns = rows.stream().map(Row::numeric).toList();
        Map<BitSet, Integer> counts = new HashMap<>();
        BitSet usual = null;
        int mostValues = 0;
        for (BitSet pattern : patterns) {
            int values = counts.merge(pattern, pattern.cardinality(), Integer::sum);
            if (pattern.cardinality() >= 2 && values >= mostValues) {
                usual = pattern;
                mostValues = values;
            }
        }
        if (usual == null) {
            return Optional.empty();
        }
        Head head = new Head(source, rows, patterns, usual);
        if (head.widest > Source.MOST_COLUMNS) {
            throw new BadInputException(
                    source.name() + ": the table has more than " + Wording.count(Source.MOST_COLUMNS, "column"));
        }
        if (!head.findNames(known, patterns)) {
            head.findOtherHeadings();
        }
        return Optional.of(head);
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

    boolean repeats(Row row) {
        return headingRows.stream()
                .anyMatch(heading -> heading.line().isEmpty()
                        ? heading.cells().equals(row.cells())
                        : heading.line().equals(row.line()));
    }

    BitSet numeric() {
        return numeric;
    }

    List<String> warnings() {
        return warnings;
    }

    /** The first column that holds anything: a sheet's table may stand away from its edge. */
    int firstColumn() {
        int first = 0;
        while (first < numeric.nextSetBit(0) && isEmpty(first)) {
            first++;
        }
        return first;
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

    private boolean isEmpty(int column) {
        return rows.stream().skip(firstData).allMatch(row -> row.cell(column).isEmpty());
    }

    private boolean findNames(List<Column> known, List<BitSet> patterns) {
        int best = -1;
        long bestMatches = 1;
        for (int index = 0; index < patterns.lastIndexOf(numeric) && (best < 0 || index < firstData); index++) {
            if (patterns.get(index).cardinality() >= 2 && patterns.get(index).intersects(numeric)) {
                continue;
            }
            List<Heading> headings = asHeadings(rows.get(index)).cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .map(cell -> new Heading(cell, List.of()))
                    .toList();
            long matches = known.stream()
                    .filter(column -> headings.stream().anyMatch(heading -> heading.match(column) > Heading.NO_MATCH))
                    .count();
            if (matches >= Math.max(2, bestMatches) && (!isProse(rows.get(index)) || index + 1 == firstData)) {
                best = index;
                bestMatches = matches;
            }
        }
        if (best < 0) {
            return false;
        }
        if (best > firstData + MOST_HEADING_ROWS) {
            warnings.add(source.name() + ": the numbers above the names in row "
                    + rows.get(best).number() + " are left out");
        }
        namesColumns = true;
        headingRows.add(requireFitting(asHeadings(rows.get(best))));
        for (firstData = best + 1; firstData < rows.size() && isText(rows.get(firstData)); firstData++) {
            Row row = asHeadings(rows.get(firstData));
            if (headingRows.size() < MOST_HEADING_ROWS && (fits(row) || !source.isSeparatedBy(Separator.SPACES))) {
                headingRows.add(row);
            }
        }
        return true;
    }

    /** A title in space-separated text may well hold the words "time" and "strain". */
    private boolean isProse(Row row) {
        return source.isSeparatedBy(Separator.SPACES)
                && !fits(asHeadings(row))
                && row.cells().stream().noneMatch(cell -> cell.contains("[") || cell.contains("_"));
    }

    private void findOtherHeadings() {
        while (firstData > 0 && isFaultyData(rows.get(firstData - 1))) {
            firstData--;
        }
        for (int index = firstData - 1; index >= 0 && headingRows.size() < 2; index--) {
            Row row = asHeadings(rows.get(index));
            long filled = numeric.stream()
                    .filter(column -> !row.cell(column).isEmpty())
                    .count();
            boolean isUnits = headingRows.isEmpty() && index > 0 && filled >= 1;
            if (!isText(row) || !(fits(row) || (isUnits && row.cells().size() == widest)) || (filled < 2 && !isUnits)) {
                break;
            }
            headingRows.add(0, row);
        }
        if (headingRows.isEmpty()
                && firstData > 0
                && rows.get(firstData - 1).numeric().intersects(numeric)) {
            warnings.add(source.name() + ": row " + rows.get(firstData - 1).number()
                    + " is taken for a title, and the table begins in row " + firstRow());
        }
    }

    /** A row that belongs to the table, though it lacks a value. */
    private boolean isFaultyData(Row row) {
        BitSet values = row.numeric();
        values.and(numeric);
        boolean onlyGaps = numeric.stream().allMatch(column -> values.get(column) || Row.isGap(row.cell(column)));
        return !values.isEmpty()
                && (onlyGaps
                        || values.get(numeric.nextSetBit(0))
                        || (values.cardinality() >= 2 && row.width() == numeric.length()))
                && !isText(row)
                && (row.cells().size() >= 2);
    }

    /** Whether it has words and no numbers where the table has numbers. A 1 or a dash may be the unit of a ratio. */
    private boolean isText(Row row) {
        List<String> cells = numeric.stream().mapToObj(row::cell).toList();
        if (row.isComment() || cells.stream().allMatch("-"::equals)) {
            return true;
        }
        if (cells.contains("1")) {
            List<String> others = cells.stream()
                    .filter(cell -> !cell.equals("1") && !Row.isGap(cell))
                    .toList();
            return others.stream().noneMatch(Row::isValue) && others.stream().anyMatch(Heading::isUnit);
        }
        return cells.stream().noneMatch(Row::isValue)
                && row.cells().stream().anyMatch(cell -> !Row.isGap(cell) && !Row.isValue(cell));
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
            throw new BadInputException(source.name() + ": row " + names.number() + " has "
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
