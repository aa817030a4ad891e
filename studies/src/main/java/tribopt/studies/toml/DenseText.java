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
    /** After a bracket that is never closed, the parser looks to the end at every fault; so the end is brought near. */
    private static final int LINES_AFTER_A_LONE_BRACKET = 500;

    static DenseText of(String original) {
        List<String> lines = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>();
        Scanner scanner = new Scanner();
        int number = 0;
        int balancedLines = 0;
        for (String line : original.lines().toList()) {
            number++;
            if (!scanner.quotes.isEmpty()
                    || !(line.isBlank() || line.stripLeading().startsWith("#"))) {
                lines.add(line + "\n");
                numbers.add(number);
                scanner.read(line);
                balancedLines = scanner.brackets == 0 ? lines.size() : balancedLines;
            }
        }
        int kept = Math.min(lines.size(), balancedLines + LINES_AFTER_A_LONE_BRACKET);
        return new DenseText(String.join("", lines.subList(0, kept)), numbers.subList(0, kept));
    }

    /** Both count from 1. The end of the text counts as its last line. */
    int originalLine(int line) {
        return numbers.isEmpty() ? 1 : numbers.get(Math.min(line, numbers.size()) - 1);
    }

    /** Follows what is open at the end of each line. */
    private static final class Scanner {
        /** Those of a multi-line string, or nothing. */
        String quotes = "";

        int brackets;

        void read(String line) {
            int at = 0;
            while (at < line.length() && !(quotes.isEmpty() && line.charAt(at) == '#')) {
                at = quotes.isEmpty() ? outsideAString(line, at) : withinAString(line, at);
            }
            quotes = quotes.length() == 3 ? quotes : "";
        }

        private int outsideAString(String line, int at) {
            char letter = line.charAt(at);
            if (letter == '"' || letter == '\'') {
                String triple = String.valueOf(letter).repeat(3);
                quotes = line.startsWith(triple, at) ? triple : String.valueOf(letter);
            } else if (letter == '[' || letter == '{') {
                brackets++;
            } else if (letter == ']' || letter == '}') {
                brackets = Math.max(0, brackets - 1);
            }
            return at + Math.max(1, quotes.length());
        }

        private int withinAString(String line, int at) {
            // A multi-line string may end in a quote of its own.
            if (line.startsWith(quotes, at) && !(quotes.length() == 3 && line.startsWith(quotes, at + 1))) {
                int end = at + quotes.length();
                quotes = "";
                return end;
            }
            return at + (line.charAt(at) == '\\' && quotes.startsWith("\"") ? 2 : 1);
        }
    }
}
