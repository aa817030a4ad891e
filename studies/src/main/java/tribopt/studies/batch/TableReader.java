package tribopt.studies.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tribopt.studies.study.Study;
import tribopt.studies.table.Table;
import tribopt.studies.table.rows.CellNumber;
import tribopt.studies.table.rows.Separator;
import tribopt.studies.table.xlsx.Workbook;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.EncodedText;
import tribopt.studies.text.InputFiles;
import tribopt.studies.text.Wording;

/** Hands over a table's header and then each row, as soon as it has arrived. */
final class TableReader {
    /** Takes what is read. */
    interface Listener {
        void header(Header header);

        void row(DesignRow row);

        /** All that has arrived is handed over, and the rest may take a while. */
        void pause();
    }

    private final String name;
    private final Study study;
    private final Listener listener;
    private @Nullable Header header;
    /** A sheet leaves out the empty cells at a row's end. */
    private boolean isText;

    private char markSeen;
    private Separator separator = Separator.COMMA;

    TableReader(String name, Study study, Listener listener) {
        this.name = name;
        this.study = study;
        this.listener = listener;
    }

    void read(InputStream input) {
        try {
            PushbackInputStream stream = new PushbackInputStream(input, 2);
            byte[] first = stream.readNBytes(2);
            stream.unread(first);
            if (name.toLowerCase(Locale.ROOT).matches(".*\\.xls[xm]?") && EncodedText.startsWith(first, 'P', 'K')) {
                readSheet(stream);
            } else {
                isText = true;
                readText(new Lines(stream, listener::pause));
            }
        } catch (IOException failure) {
            throw new BadInputException(name + ": " + InputFiles.reason(failure));
        }
        if (header == null) {
            throw new BadInputException(
                    name + ": the table is empty; its first row names the columns, as in clearance [um]");
        }
    }

    private void readSheet(InputStream stream) throws IOException {
        byte[] content = stream.readNBytes((Table.MOST_MEGABYTES << 20) + 1);
        if (content.length > Table.MOST_MEGABYTES << 20) {
            throw new BadInputException(name + ": the workbook is larger than the limit of " + Table.MOST_MEGABYTES
                    + " MB; save it as CSV");
        }
        Workbook.sheets(name, content, "").get(0).visit(row -> {
            take(row.number(), row.cells(), "");
            return true;
        });
    }

    private void readText(Lines lines) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (line.length() > Lines.LONGEST) {
                take(
                        lines.number(),
                        List.of(),
                        "the line is longer than the limit of " + Wording.count(Lines.LONGEST, "character"));
            } else if (header == null) {
                readHead(line.strip(), line, lines.number());
            } else if (!line.isBlank() && !line.startsWith("# ") && !line.equals("\u001A")) {
                take(lines.number(), separator.split(line), "");
            }
        }
    }

    /** NumPy and Dakota write the header as a comment, so a comment that is a sound header counts as one. */
    private void readHead(String bare, String line, int number) {
        if (bare.isEmpty() || bare.matches("(?i)\"?sep=.?\"?")) {
            return;
        }
        boolean isComment = bare.startsWith("#") || bare.startsWith("%");
        String text = isComment ? bare.substring(1) : line;
        separator = Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA)
                .filter(candidate -> candidate.split(text).size() > 1)
                .findFirst()
                .orElse(text.strip().matches("[\\w.]+( +[\\w.]+)+") ? Separator.SPACES : Separator.COMMA);
        try {
            take(number, separator.split(text), "");
        } catch (BadInputException refusal) {
            if (!isComment) {
                throw refusal;
            }
        }
    }

    private void take(int line, List<String> cells, String fault) {
        int filled = cells.size();
        while (filled > 0 && cells.get(filled - 1).isEmpty()) {
            filled--;
        }
        if (header == null) {
            String place = name + ":" + line + ": ";
            if (!fault.isEmpty()) {
                throw new BadInputException(place + fault);
            }
            header = Header.of(cells.subList(0, filled), study, place);
            listener.header(header);
            return;
        }
        int width = header.columns().size();
        String reason = fault;
        if (fault.isEmpty() && filled == 0) {
            reason = "the row is empty";
        } else if (fault.isEmpty() && (filled > width || (isText && cells.size() < width))) {
            reason = "the row has " + Wording.count(cells.size(), "cell") + ", and the header " + width;
        }
        listener.row(new DesignRow(line, cells, decimalMark(header, cells), reason));
    }

    /** That of the first number that leaves no doubt. Until then, semicolons suggest the comma. */
    private char decimalMark(Header known, List<String> cells) {
        boolean mayBeComma = isText && separator != Separator.COMMA;
        for (int index = 0;
                mayBeComma
                        && markSeen == 0
                        && index < Math.min(cells.size(), known.columns().size());
                index++) {
            CellNumber number = known.columns().get(index).isText() ? null : CellNumber.parse(cells.get(index));
            if (number != null && number.style() == CellNumber.Style.DECIMAL) {
                markSeen = number.mark();
            }
        }
        return markSeen != 0 ? markSeen : separator == Separator.SEMICOLON ? ',' : '.';
    }
}
