package tribopt.studies.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.studies.table.rows.CellNumber;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/**
 * One row of a table of designs.
 *
 * @param line its line in the file, from 1
 * @param decimalMark the point or the comma, as far as the table has shown
 * @param fault why it cannot be read at all; empty for most
 */
record DesignRow(int line, List<String> cells, char decimalMark, String fault) {

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Null for anything else. Throws for one such as 1,250 whose mark is not the table's decimal one. */
    @Nullable
    CellNumber number(int column) {
        CellNumber number = CellNumber.parse(cell(column));
        if (number != null && number.style() == CellNumber.Style.AMBIGUOUS && number.mark() != decimalMark) {
            throw new BadInputException(
                    Wording.quote(cell(column)) + " is ambiguous; write it without a mark for thousands, or with \""
                            + decimalMark + "\" before its decimals");
        }
        return number;
    }
}
