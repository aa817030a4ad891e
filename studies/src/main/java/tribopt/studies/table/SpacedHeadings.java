package tribopt.studies.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import tribopt.studies.table.rows.Row;

/** Finds the headings in a line of space-separated text, where they may hold spaces themselves: "Load x [kN]". */
final class SpacedHeadings {
    private SpacedHeadings() {}

    /** The first way to part the line that gives a fitting number of cells, or else the last way tried. */
    static List<String> of(Row row, int fewest, int most) {
        List<String> words = row.cells();
        List<String> uncommented = row.cell(0).matches("#++|%|//") ? words.subList(1, words.size()) : words;
        List<String> brackets = joined(uncommented, (left, word) -> isOpen(left));
        List<String> withUnits = joined(brackets, (left, word) -> opens(word) && !closes(left));
        List<String> withAxes = joined(withUnits, (left, word) -> !closes(left) && word.matches("(?i)[xyz](\\W.*)?"));
        List<String> upToUnits = joined(brackets, (left, word) -> !closes(left));
        List<String> aligned =
                List.of(row.line().replaceFirst("^\\s*+[#%]*+", "").strip().split("\\s{2,}+|\\t", -1));
        for (List<String> cells : List.of(withAxes, aligned, upToUnits, withUnits, brackets, words)) {
            if (cells.size() >= fewest && cells.size() <= most) {
                return cells;
            }
        }
        return withAxes;
    }

    private static List<String> joined(List<String> words, BiPredicate<String, String> belongsToLeft) {
        List<String> cells = new ArrayList<>();
        for (String word : words) {
            int last = cells.size() - 1;
            if (last >= 0 && belongsToLeft.test(cells.get(last), word)) {
                cells.set(last, cells.get(last) + " " + word);
            } else {
                cells.add(word);
            }
        }
        return cells;
    }

    private static boolean opens(String word) {
        return word.startsWith("[") || word.startsWith("(");
    }

    private static boolean closes(String word) {
        return (word.endsWith("]") || word.endsWith(")")) && !word.endsWith("(t)");
    }

    private static boolean isOpen(String word) {
        return word.lastIndexOf('[') > word.lastIndexOf(']') || word.lastIndexOf('(') > word.lastIndexOf(')');
    }
}
