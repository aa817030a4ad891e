package tribopt.studies.table;

import java.util.List;
import java.util.function.Predicate;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.DecodedText;
import tribopt.studies.text.Wording;

/** The rows of delimited text. */
record TextSource(String name, String text, Separator separator) implements Source {
    private static final int LONGEST_LINE = 100_000;
    private static final int MOST_LINES_OF_A_CELL = 10;

    /** Takes the separator under which the first rows hold the most numbers and the least else. */
    static TextSource of(String name, byte[] content) {
        String text = DecodedText.of(name, content).text();
        TextSource best = new TextSource(name, text, Separator.COMMA);
        double bestScore = 0;
        for (Separator separator : Separator.values()) {
            TextSource candidate = new TextSource(name, text, separator);
            double score =
                    candidate.head().stream().mapToDouble(candidate::score).sum();
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        int number = 1;
        for (int at = 0; at < text.length(); ) {
            int end = lineEnd(at);
            if (end - at > LONGEST_LINE) {
                throw new BadInputException(name + ": row " + number + " is longer than the limit of "
                        + Wording.count(LONGEST_LINE, "character"));
            }
            String line = text.substring(at, end);
            int lines = 1;
            if (line.indexOf('"') >= 0 && hasOpenQuote(line)) {
                end = quotedEnd(end);
                line = text.substring(at, end);
                lines += (int) line.chars().filter(letter -> letter == '\n').count();
            }
            if (!line.isEmpty()) {
                Row row = new Row(number, separator.split(line), line);
                if (!row.isBlank() && !visitor.test(row)) {
                    return;
                }
            }
            number += lines;
            at = end + 1;
        }
    }

    @Override
    public boolean isDelimited() {
        return true;
    }

    @Override
    public boolean isSeparatedBy(Separator other) {
        return separator == other;
    }

    private double score(Row row) {
        int filled = 0;
        int values = 0;
        for (String cell : row.cells()) {
            filled += cell.isEmpty() ? 0 : 1;
            // Cut at its commas, "0,5 100,5" would show a number with a space between its thousands.
            boolean isTwo = separator == Separator.COMMA && cell.length() < 20 && cell.matches("\\d+ +\\d+");
            values += !isTwo && Row.isValue(cell) ? 1 : 0;
        }
        return values < 2 || row.isComment() ? 0 : (double) values * values / filled;
    }

    private int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private boolean hasOpenQuote(String line) {
        int quotes = 0;
        for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
            quotes++;
        }
        return quotes % 2 == 1 && separator.split(line).stream().anyMatch(cell -> cell.startsWith("\""));
    }

    /** The end of the line that closes a quoted cell. A quote that would enclose a row of numbers is a stray one. */
    private int quotedEnd(int firstEnd) {
        int end = firstEnd;
        for (int count = 1; count < MOST_LINES_OF_A_CELL && end < text.length(); count++) {
            int start = end + 1;
            end = lineEnd(start);
            if (end - start > LONGEST_LINE) {
                break;
            }
            String line = text.substring(start, end);
            int quote = line.indexOf('"');
            List<String> enclosed = separator.split(quote < 0 ? line : line.substring(0, quote));
            if (enclosed.stream().filter(Row::isValue).count() >= 2) {
                break;
            }
            if (quote >= 0) {
                return end;
            }
        }
        return firstEnd;
    }
}
