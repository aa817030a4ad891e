package tribopt.studies.table.rows;

import java.util.ArrayList;
import java.util.List;

/**
 * What parts the cells of a line, the likelier first. A CSV library is not used here: these files mix free text with
 * their rows, and a stray quote in a title or a remark must not swallow the rows after it.
 */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** Stops one cell past the limit on columns. */
    public List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        int at = 0;
        while (at <= line.length() && cells.size() <= Source.MOST_COLUMNS) {
            while (at < line.length() && isPadding(line.charAt(at)) && (this == SPACES || line.charAt(at) != mark)) {
                at++;
            }
            if (this == SPACES && at == line.length()) {
                break;
            }
            int close = closingQuote(line, at);
            int end = cellEnd(line, close < 0 ? at : close);
            if (close >= 0 && trim(line.substring(close + 1, end)).isEmpty()) {
                cells.add(trim(line.substring(at + 1, close).replace("\"\"", "\"")));
            } else {
                cells.add(trim(line.substring(at, end)));
            }
            at = end + 1;
        }
        return cells;
    }

    public static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isPadding(char letter) {
        return letter <= ' '
                || (letter >= 0xA0 && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT));
    }

    private int cellEnd(String line, int from) {
        if (this != SPACES) {
            int end = line.indexOf(mark, from);
            return end < 0 ? line.length() : end;
        }
        int end = from;
        while (end < line.length() && !isPadding(line.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Of a quote that opens there, or -1. */
    private static int closingQuote(String line, int open) {
        if (!line.startsWith("\"", open)) {
            return -1;
        }
        int close = line.indexOf('"', open + 1);
        while (close >= 0 && line.startsWith("\"", close + 1)) {
            close = line.indexOf('"', close + 2);
        }
        return close;
    }
}
