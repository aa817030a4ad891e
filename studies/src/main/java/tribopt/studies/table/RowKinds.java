package tribopt.studies.table;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tribopt.studies.table.rows.Row;

/** Tells kinds of row apart, by what they hold in the columns where the table has its numbers. */
final class RowKinds {
    private final BitSet numeric;

    RowKinds(BitSet numeric) {
        this.numeric = numeric;
    }

    /** The set of two or more columns of numbers that accounts for the most cells. */
    static Optional<BitSet> usualPattern(List<Row> rows) {
        Map<BitSet, Integer> counts = new HashMap<>();
        BitSet usual = null;
        int mostValues = 0;
        for (Row row : rows) {
            BitSet pattern = row.numeric();
            int values = counts.merge(pattern, pattern.cardinality(), Integer::sum);
            if (pattern.cardinality() >= 2 && values >= mostValues) {
                usual = pattern;
                mostValues = values;
            }
        }
        return Optional.ofNullable(usual);
    }

    /** A remark in a first column of text may begin like a comment. Its row has all the numbers of the others. */
    boolean isComment(Row row) {
        return row.isMarked()
                && (numeric.get(0) || !numeric.stream().allMatch(column -> Row.isValue(row.cell(column))));
    }

    boolean hasUnits(Row row) {
        List<String> cells = numeric.stream().mapToObj(row::cell).toList();
        return cells.stream().noneMatch(cell -> Row.isValue(cell) && !cell.equals("1"))
                && cells.stream().anyMatch(cell -> !Row.isGap(cell) && Heading.isUnit(cell));
    }

    /** Gaps, or one word such as OVER, in all columns of numbers. */
    boolean isLostReading(Row row) {
        List<String> cells = numeric.stream().mapToObj(row::cell).distinct().toList();
        return !isComment(row)
                && !cells.contains("")
                && !cells.contains("-")
                && (cells.stream().allMatch(Row::isGap) || (cells.size() == 1 && !Heading.isUnit(cells.get(0))));
    }

    /** A row that belongs to the table, though it lacks a value. */
    boolean isFaultyData(Row row) {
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
    boolean isText(Row row) {
        List<String> cells = numeric.stream().mapToObj(row::cell).toList();
        if (isComment(row) || cells.stream().allMatch("-"::equals)) {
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
}
