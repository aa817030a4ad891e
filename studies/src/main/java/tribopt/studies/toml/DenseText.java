package tribopt.studies.toml;

import java.util.ArrayList;
import java.util.List;

/**
 * TOML without its blank lines and comment lines. The parser's time grows with the cube of such a run's length, so a
 * thousand lines that are commented out would take it many seconds.
 *
 * @param numbers the line of the original that each line was
 */
record DenseText(String text, List<Integer> numbers) {
    static DenseText of(String original) {
        StringBuilder text = new StringBuilder();
        List<Integer> numbers = new ArrayList<>();
        String open = "";
        int number = 0;
        for (String line : original.lines().toList()) {
            number++;
            if (!open.isEmpty() || !(line.isBlank() || line.stripLeading().startsWith("#"))) {
                text.append(line).append('\n');
                numbers.add(number);
                open = openAfter(line, open);
            }
        }
        return new DenseText(text.toString(), numbers);
    }

    /** Both count from 1. The end of the text counts as its last line. */
    int originalLine(int line) {
        return numbers.isEmpty() ? 1 : numbers.get(Math.min(line, numbers.size()) - 1);
    }

    /** The quotes of the multi-line string that is open at the line's end, or nothing. */
    private static String openAfter(String line, String openBefore) {
        String open = openBefore;
        int at = 0;
        while (at < line.length() && !(open.isEmpty() && line.charAt(at) == '#')) {
            char letter = line.charAt(at);
            if (open.isEmpty() && (letter == '"' || letter == '\'')) {
                String triple = String.valueOf(letter).repeat(3);
                open = line.startsWith(triple, at) ? triple : String.valueOf(letter);
                at += open.length();
            } else if (!open.isEmpty() && line.startsWith(open, at)) {
                at += open.length();
                open = "";
            } else {
                at += letter == '\\' && open.startsWith("\"") ? 2 : 1;
            }
        }
        return open.length() == 3 ? open : "";
    }
}
