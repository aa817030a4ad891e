package tribopt.studies.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/** The sheets of an xlsx file. No other class names the library, so it is loaded only for such a file. */
final class Workbook {
    private static final long MEGABYTE = 1 << 20;
    private static final long MOST_UNPACKED = 600 * MEGABYTE;
    /** Sheets of numbers pack some ten to thirty times. */
    private static final int MOST_PACKING = 100;

    private static final long ALWAYS_UNPACKED = 20 * MEGABYTE;

    private enum Shown {
        PLAIN,
        PERCENT,
        CLOCK
    }

    private final String name;
    private final Map<String, Shown> formats = new HashMap<>();

    private Workbook(String name) {
        this.name = name;
    }

    /** The sheet of that name, or all visible ones where it is empty. */
    static List<Source> sheets(String name, byte[] content, String wanted) {
        Workbook workbook = new Workbook(name);
        List<Sheet> sheets = workbook.attempt(() -> workbook.open(content));
        List<Source> chosen = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (wanted.isEmpty()
                    ? sheet.getVisibility() == SheetVisibility.VISIBLE
                    : wanted.strip().equalsIgnoreCase(title(sheet).strip())) {
                String label = sheets.size() == 1 ? name : name + ", sheet " + Wording.quote(title(sheet));
                chosen.add(workbook.new SheetSource(label, sheet));
            }
        }
        if (chosen.isEmpty()) {
            throw new BadInputException(name + ": there is no "
                    + (wanted.isEmpty() ? "visible sheet" : "sheet " + Wording.quote(wanted)) + "; the workbook has "
                    + Wording.all(sheets.stream()
                            .map(sheet -> Wording.quote(title(sheet)))
                            .toList()));
        }
        return chosen;
    }

    private static String title(Sheet sheet) {
        return String.valueOf(sheet.getName());
    }

    /** The workbook lies in memory, so there is nothing to close. */
    private List<Sheet> open(byte[] content) throws IOException {
        boolean hasStyles;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get()) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new BadInputException(name + ": this is an archive, but no xlsx; save the table as xlsx or CSV");
            }
            requireModestSize(zip, content.length);
            hasStyles = zip.getEntry("xl/styles.xml") != null;
        }
        return new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(hasStyles, true))
                .getSheets()
                .toList();
    }

    /** First by the sizes that the archive states, which is instant, and then by unpacking, as they may be false. */
    private void requireModestSize(ZipFile zip, long packed) throws IOException {
        long most = Math.min(MOST_UNPACKED, Math.max(ALWAYS_UNPACKED, MOST_PACKING * packed));
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > (double) most) {
            throw new BadInputException(name + ": the workbook unpacks to more than " + most / MEGABYTE
                    + " MB, the limit for a file of its size; save the table as CSV");
        }
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : entries) {
            try (InputStream stream = zip.getInputStream(entry)) {
                long left = entry.getSize();
                for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                    left -= count;
                    if (left < 0) {
                        throw new IOException("a part is larger than the archive states");
                    }
                }
            }
        }
    }

    /** The library answers a damaged file with exceptions of many kinds. */
    private <T> T attempt(Callable<T> reading) {
        try {
            return reading.call();
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (Exception damaged) {
            throw new BadInputException(name + ": the workbook is damaged or cut short; save it again, as xlsx or CSV");
        }
    }

    private Row convert(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>();
        for (int index = 0; index < Math.min(row.getCellCount(), Source.MOST_COLUMNS); index++) {
            cells.add(text(row.getCell(index)));
        }
        return new Row(row.getRowNum(), cells, "");
    }

    /** A cell as text that reads back to its value: for a formula, the result that was saved with it. */
    private String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return cell == null || cell.getFormula() == null ? "" : "=" + cell.getFormula();
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Separator.trim(cell.getValue().toString());
        }
        String format = cell.getDataFormatString();
        Shown shown = format == null ? Shown.PLAIN : formats.computeIfAbsent(format, Workbook::shownBy);
        if (shown == Shown.CLOCK && number.signum() >= 0 && number.doubleValue() < 1e7) {
            long micros = new BigDecimal(number.doubleValue())
                    .multiply(BigDecimal.valueOf(86_400_000_000L))
                    .setScale(0, RoundingMode.HALF_EVEN)
                    .longValue();
            long seconds = micros / 1_000_000;
            return String.format(
                    Locale.ROOT,
                    "%d:%02d:%02d.%06d",
                    seconds / 3600,
                    seconds / 60 % 60,
                    seconds % 60,
                    micros % 1_000_000);
        }
        String digits = (shown == Shown.PERCENT ? number.scaleByPowerOfTen(2) : number).toString();
        // With an exponent, 1.234 cannot be taken for 1234.
        return digits
                + (digits.contains(".") && !digits.contains("E") ? "E0" : "")
                + (shown == Shown.PERCENT ? "%" : "");
    }

    /** A percentage is stored as a ratio and a time as days, whatever unit the heading gives. */
    private static Shown shownBy(String format) {
        String codes = format.replaceAll("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]]*+\\]", "");
        if (codes.contains("%")) {
            return Shown.PERCENT;
        }
        return codes.matches("(?is).*[ydhms].*") && !codes.matches("(?is).*(standard|#).*") ? Shown.CLOCK : Shown.PLAIN;
    }

    private final class SheetSource implements Source {
        private final String label;
        private final Sheet sheet;

        SheetSource(String label, Sheet sheet) {
            this.label = label;
            this.sheet = sheet;
        }

        @Override
        public String name() {
            return label;
        }

        @Override
        public void visit(Predicate<Row> visitor) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows =
                    attempt(() -> sheet.openStream().iterator());
            while (attempt(rows::hasNext)) {
                Row row = attempt(() -> convert(rows.next()));
                if (!row.isBlank() && !visitor.test(row)) {
                    return;
                }
            }
        }

        @Override
        public boolean isDelimited() {
            return false;
        }

        @Override
        public boolean isSeparatedBy(Separator separator) {
            return false;
        }
    }
}
