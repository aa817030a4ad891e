package tribopt.studies.table.rows;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The number in a cell.
 *
 * @param value where the cell is ambiguous, with its mark taken as the decimal one
 * @param mark the point or comma that the style speaks of, or a space where it has neither
 * @param unit what follows the number, if anything
 */
public record CellNumber(double value, Style style, char mark, String unit) {
    /** What a cell shows about the use of a mark in its file. */
    public enum Style {
        SILENT,
        DECIMAL,
        THOUSANDS,
        /** As in 1,234. */
        AMBIGUOUS
    }

    private static final int LONGEST = 80;
    private static final Pattern DRESSED =
            Pattern.compile("'?([-+]?) ?([\\d.,](?:[\\d.,'’]|\\s(?=\\d))*+)(?:[eEdD]([-+]?\\d++))?"
                    + " ?((?:[\\p{L}°%]|1?/\\p{L})[\\p{L}°%/^*·²³\\d-]{0,12})?");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([ '’.,])\\d{3}(?:\\2\\d{3})*+)(?:(?!\\2)[.,](\\d++))?");

    /** Null for anything but a finite number. */
    public static @Nullable CellNumber parse(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST) {
            return null;
        }
        CellNumber number = plain(cell, "");
        // 1/MPa is a unit, and not one of them.
        if (number == null
                && !Character.isLetter(cell.charAt(0))
                && !cell.startsWith("1/")
                && !cell.startsWith("1 /")) {
            number = dressed(cell);
        }
        return number != null && Double.isFinite(number.value) ? number : null;
    }

    /** A sign, digits with at most one mark, and an exponent. Nearly all cells are such, so no pattern is used. */
    private static @Nullable CellNumber plain(String text, String unit) {
        int start = afterSign(text, 0);
        int wholeEnd = afterDigits(text, start);
        boolean hasMark = text.startsWith(".", wholeEnd) || text.startsWith(",", wholeEnd);
        char mark = hasMark ? text.charAt(wholeEnd) : ' ';
        int digitsEnd = hasMark ? afterDigits(text, wholeEnd + 1) : wholeEnd;
        int wholes = wholeEnd - start;
        int decimals = hasMark ? digitsEnd - wholeEnd - 1 : 0;
        if (wholes + decimals == 0 || (mark == ',' && decimals == 0) || !isExponent(text, digitsEnd)) {
            return null;
        }
        boolean mayGroup =
                decimals == 3 && wholes >= 1 && wholes <= 3 && text.charAt(start) != '0' && digitsEnd == text.length();
        Style style = !hasMark ? Style.SILENT : mayGroup ? Style.AMBIGUOUS : Style.DECIMAL;
        return new CellNumber(NumberInput.parseDouble(text.replace(',', '.'), true), style, mark, unit);
    }

    /** Whether the rest is an exponent or nothing. */
    private static boolean isExponent(String text, int from) {
        if (from == text.length()) {
            return true;
        }
        int start = afterSign(text, from + 1);
        return Character.toLowerCase(text.charAt(from)) == 'e'
                && start < text.length()
                && afterDigits(text, start) == text.length();
    }

    private static int afterSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** With typographic signs, groups of thousands, Fortran's exponent or a unit. */
    private static @Nullable CellNumber dressed(String cell) {
        Matcher parts = DRESSED.matcher(inAscii(cell));
        if (!parts.matches()) {
            return null;
        }
        String sign = parts.group(1);
        String exponent = parts.group(3) == null ? "" : "e" + parts.group(3);
        String unit = parts.group(4) == null ? "" : parts.group(4);
        CellNumber ungrouped = plain(sign + parts.group(2) + exponent, unit);
        Matcher grouped = GROUPED.matcher(parts.group(2));
        if (ungrouped != null || !grouped.matches()) {
            return ungrouped;
        }
        String decimals = grouped.group(3) == null ? "" : "." + grouped.group(3);
        double value = Double.parseDouble(sign + grouped.group(1).replace(grouped.group(2), "") + decimals + exponent);
        char mark = grouped.group(2).charAt(0);
        return new CellNumber(value, mark == '.' || mark == ',' ? Style.THOUSANDS : Style.SILENT, mark, unit);
    }

    /** Unicode's own normal forms will not do: they turn 10² into 102. */
    private static String inAscii(String cell) {
        char[] letters = cell.toCharArray();
        for (int index = 0; index < letters.length; index++) {
            char letter = letters[index];
            if (letter >= '！' && letter <= '～') {
                letters[index] = (char) (letter - '！' + '!');
            } else if (letter == '−' || letter == '–') {
                letters[index] = '-';
            } else if (Character.isSpaceChar(letter)) {
                letters[index] = ' ';
            }
        }
        return new String(letters);
    }
}
