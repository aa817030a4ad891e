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
 * @param hasDecimalCommas whether the table is parted by semicolons, so that 1,250 is no thousand
 * @param fault why it cannot be read at all; empty for most
 */
record DesignRow(int line, List<String> cells, boolean hasDecimalCommas, String fault) {

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Null for anything else, also for a number whose mark is in doubt: the study's reader then says what is wrong. */
    @Nullable
    CellNumber number(int column) {
        CellNumber number = CellNumber.parse(cell(column));
        if (number == null || number.style() != CellNumber.Style.AMBIGUOUS) {
            return number;
        }
        if (number.mark() == ',') {
            return hasDecimalCommas ? number : null;
        }
        if (hasDecimalCommas && cells.stream().anyMatch(cell -> cell.matches("[-+]?[\\d.]*\\d,\\d+"))) {
            throw new BadInputException(Wording.quote(cell(column))
                    + " is ambiguous beside a decimal comma; write it without a mark for thousands");
        }
        return number;
    }
}
