package tribopt.studies.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes xlsx files. */
public final class Sheets {
    private Sheets() {}

    /** One sheet for each comma-separated text. */
    public static byte[] of(String... tables) {
        return write(workbook -> {
            for (int index = 0; index < tables.length; index++) {
                fill(
                        workbook.newWorksheet("Sheet " + (index + 1)),
                        tables[index].lines().toList());
            }
        });
    }

    static byte[] write(Consumer<Workbook> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            content.accept(workbook);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<String> lines) {
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("-?[\\d.]+")) {
                    sheet.value(row, column, Double.parseDouble(cells[column]));
                } else {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }
}
