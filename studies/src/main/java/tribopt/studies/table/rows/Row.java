package tribopt.studies.table.rows;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import tribopt.studies.text.Wording;

/**
 * One row's cells, without padding.
 *
 * @param number the line of a text file or the row of a sheet, from 1
 * @param line the row as it was written; empty in a sheet
 */
public record Row(int number, List<String> cells, String line) {
    private static final Pattern RULE = Pattern.compile("[-=_:+ ]{3,}+");
    /** What programs write where they have no value. Spreadsheets have their errors in every language. */
    private static final Pattern GAP = Pattern.compile("(?i:[-–—?]*+|[-+]?(?:nan|inf|infinity|∞)|n/?a|null|none|#++"
            + "|#n/a|#[\\p{L}/0]++[!?]|err:\\d++)|#[¡¿]?\\p{Lu}[\\p{Lu}/0._]*+[!?]?");

    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** Whether it is only a line drawn across the table. */
    public boolean isRule() {
        return cells.stream()
                .allMatch(cell -> cell.isEmpty() || RULE.matcher(cell).matches());
    }

    /** Whether it begins like a comment, and not with a spreadsheet's error such as #N/A. */
    public boolean isMarked() {
        String first = cell(0);
        if (first.startsWith("#")) {
            return !isGap(first)
                    || line.stripLeading().startsWith("# ")
                    || width() == 1
                    || cells.stream().skip(1).noneMatch(cell -> isValue(cell) || (!cell.isEmpty() && isGap(cell)));
        }
        return first.startsWith("//") || first.startsWith("%") || first.startsWith("```");
    }

    /** The cells that hold a number or a time stamp. */
    public BitSet numeric() {
        BitSet numeric = new BitSet();
        for (int index = 0; index < cells.size(); index++) {
            numeric.set(index, isValue(cells.get(index)));
        }
        return numeric;
    }

    public int firstFilled() {
        int first = 0;
        while (first < cells.size() && cells.get(first).isEmpty()) {
            first++;
        }
        return first;
    }

    /** For messages. */
    public String quoted() {
        return Wording.quote(String.join(" ", cells).strip());
    }

    /** The cells up to the last that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public static boolean isValue(String cell) {
        return CellNumber.parse(cell) != null || Stamp.looksLike(cell);
    }

    public static boolean isGap(String cell) {
        return GAP.matcher(cell).matches();
    }
}
