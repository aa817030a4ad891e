package tribopt.studies.present;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import tribopt.studies.model.History;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** Writes a table cell by cell, under headings of {@code name [unit]}. Failures are {@link UncheckedIOException}s. */
public final class Csv implements History {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final Writer writer;
    private List<Column> columns = List.of();
    private boolean atRowStart = true;

    public Csv(Writer writer) {
        this.writer = writer;
    }

    @Override
    public void columns(List<Column> newColumns) {
        columns = newColumns;
        columns.forEach(column -> text(column.unit().heading(column.name())));
        endRow();
    }

    @Override
    public void row(double... values) {
        for (int index = 0; index < values.length; index++) {
            number(values[index], columns.get(index).unit());
        }
        endRow();
    }

    /** An empty cell where the value is not finite. */
    public void number(double si, Unit unit) {
        double value = unit.fromSi(si);
        cell(Double.isFinite(value) ? Numbers.converted(value, unit) : null);
    }

    /** A leading apostrophe keeps a spreadsheet from taking the text for a formula. */
    public void text(@Nullable String text) {
        String bare = text == null ? "" : text.stripLeading();
        boolean risky = !bare.isEmpty() && ("=+-@＝＋－＠".indexOf(bare.charAt(0)) >= 0 || !bare.equals(text));
        cell(risky ? "'" + text : text);
    }

    public void endRow() {
        try {
            FORMAT.println(writer);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        atRowStart = true;
    }

    private void cell(@Nullable String content) {
        try {
            FORMAT.print(content, writer, atRowStart);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        atRowStart = false;
    }
}
