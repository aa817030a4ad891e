package tribopt.studies.table.rows;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.EncodedText;
import tribopt.studies.text.Wording;

/** The rows of delimited text. It is decoded line by line, as a long recording would not fit in memory twice. */
public final class TextSource implements Source {
    private static final int LONGEST_LINE = 100_000;
    private static final int MOST_LINES_OF_A_CELL = 10;

    private final String name;
    private final EncodedText text;
    private final Separator separator;

    private TextSource(String name, EncodedText text, Separator separator) {
        this.name = name;
        this.text = text;
        this.separator = separator;
    }

    /** Takes the separator under which the first rows hold the most numbers and the least else. */
    public static TextSource of(String name, byte[] content) {
        EncodedText text = EncodedText.of(name, content);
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
    public String name() {
        return name;
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        Iterator<String> lines = text.lines(LONGEST_LINE);
        List<String> ahead = new ArrayList<>();
        for (int number = 1; !ahead.isEmpty() || lines.hasNext(); ) {
            String line = ahead.isEmpty() ? lines.next() : ahead.remove(0);
            if (line.length() > LONGEST_LINE) {
                throw new BadInputException(name + ": row " + number + " is longer than the limit of "
                        + Wording.count(LONGEST_LINE, "character"));
            }
            int more = line.indexOf('"') >= 0 && hasOpenQuote(line) ? linesToClosingQuote(lines, ahead) : 0;
            if (more > 0) {
                line += "\n" + String.join("\n", ahead.subList(0, more));
                ahead.subList(0, more).clear();
            }
            Row row = new Row(number, separator.split(line), line);
            if (row.width() > 0 && !visitor.test(row)) {
                return;
            }
            number += 1 + more;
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
        return values < 2 ? 0 : (row.isMarked() ? 1e-3 : 1) * values * values / filled;
    }

    private boolean hasOpenQuote(String line) {
        int quotes = 0;
        for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
            quotes++;
        }
        return quotes % 2 == 1 && separator.split(line).stream().anyMatch(cell -> cell.startsWith("\""));
    }

    /** Reads ahead as far as it must. A quote that would enclose a row of numbers is a stray one, and gives 0. */
    private int linesToClosingQuote(Iterator<String> lines, List<String> ahead) {
        for (int index = 0; index + 1 < MOST_LINES_OF_A_CELL && (index < ahead.size() || lines.hasNext()); index++) {
            if (index == ahead.size()) {
                ahead.add(lines.next());
            }
            String line = ahead.get(index);
            int quote = line.indexOf('"');
            List<String> enclosed = separator.split(quote < 0 ? line : line.substring(0, quote));
            if (line.length() > LONGEST_LINE
                    || enclosed.stream().filter(Row::isValue).count() >= 2) {
                break;
            }
            if (quote >= 0) {
                return index + 1;
            }
        }
        return 0;
    }
}
