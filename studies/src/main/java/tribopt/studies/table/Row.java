package tribopt.studies.table;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One row's cells, without padding.
 *
 * @param number the line of a text file or the row of a sheet, from 1
 * @param line the row as it was written; empty in a sheet
 */
record Row(int number, List<String> cells, String line) {
    private static final Pattern RULE = Pattern.compile("[-=_:+ ]{3,}+");
    /** What programs write where they have no value. */
    private static final Pattern GAP = Pattern.compile(
            "(?i)[-–—?]*+|[-+]?(?:nan|inf|infinity|∞)|n/?a|null|none|#++|#[\\p{L}/0]++[!?]|#(?:n/a|nv|н/д)");

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** Empty, or only a line drawn across the table. */
    boolean isBlank() {
        for (String cell : cells) {
            if (!cell.isEmpty()
                    && (Character.isDigit(cell.charAt(cell.length() - 1))
                            || !RULE.matcher(cell).matches())) {
                return false;
            }
        }
        return true;
    }

    boolean isComment() {
        String first = cell(0);
        if (first.startsWith("#")) {
            return !isGap(first) || line.stripLeading().startsWith("# ") || cells.size() == 1;
        }
        return first.startsWith("//") || first.startsWith("%") || first.startsWith("```");
    }

    /** The cells that hold a number or a time stamp. */
    BitSet numeric() {
        BitSet numeric = new BitSet();
        for (int index = 0; index < cells.size() && !isComment(); index++) {
            numeric.set(index, isValue(cells.get(index)));
        }
        return numeric;
    }

    /** The cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    static boolean isValue(String cell) {
        return CellNumber.parse(cell) != null || Stamp.looksLike(cell);
    }

    static boolean isGap(String cell) {
        return GAP.matcher(cell).matches();
    }
}
