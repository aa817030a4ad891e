package tribopt.studies.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;

class TableTest {
    private static final Column LOAD = Column.of("load", Measure.FORCE);
    private static final Column STRAIN = Column.of("strain", Measure.NUMBER);

    /** A ~ ends a line. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            time [s];load [N]~0;1,5~2;1,250                          | 1.5    | 1.25
            time [s];load [N]~0;1.200,5~2;1.250                      | 1200.5 | 1250
            time [s],load [N]~0,"1,200.5"~2,"1,250"                  | 1200.5 | 1250
            time [s];load [N]~0;1 200,5~2;1 250                      | 1200.5 | 1250
            time [s],load [N]~0,1.5D+02~2,+.25e1                     | 150    | 2.5
            time_s,load_kN~0,1~2,3                                   | 1000   | 3000
            time / min;load, lbf~0;1~0,033333333333;2                | 4.4482216152605 | 8.896443230521
            time,load~0 s,1 kN~2 s,3 kN                              | 1000   | 3000
            time,load [N]~23:59:58.5,1~24:00:00.5,3                  | 1      | 3
            time,load [N]~2031-12-31 23:59:59,1~2032-01-01 00:00:01,3 | 1     | 3
            "Rig 4~time [s],load [N],note~0,1,5" bolt~2,3,ok         | 1      | 3
            time [s],load [N]~0,1~2,3~mean,2                         | 1      | 3
            time [s],load [N]~-,-~0,1~2,3                            | 1      | 3
            """)
    void readsNumbersAsTheyAreWritten(String text, double first, double second) {
        Readings readings = read(text, LOAD, Hints.NONE);
        assertThat(readings.values(Column.TIME)).containsExactly(new double[] {0, 2}, within(1e-9));
        assertThat(readings.values(LOAD)).containsExactly(new double[] {first, second}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            time [s];load [N]~0;1,200~2;1,250                 | is ambiguous
            time [s],load [N]~0,1 kN~2,3 kN                   | another unit
            time [s],load [N]~s,kN~0,1~2,3                    | two units
            time [s],load [N],load [N]~0,1,1~2,3,3            | could each be load
            time,load [N]~01/02/2031 10:00:00,1~01/02/2031 10:00:02,3 | which is the day
            time,load [N]~10:00,1~10:02,3                     | hours and minutes or minutes and seconds
            time [s],load [N]~0,1,5~2,3,5                     | decimal commas
            time [s],load [N]~0,1e200~2,3                     | too large
            time [s],load [N]~1,about 4~2,3~3,5               | row 2: load: "about 4" is not a number
            """)
    void refusesWhatItCannotBeSureOf(String text, String message) {
        assertThatThrownBy(() -> read(text, LOAD, Hints.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"comma, 1.25", "point, 1250"})
    void theUserSettlesTheDecimalMark(String mark, double load) {
        Hints hints = new Hints(List.of(), List.of(), "", mark, false, false);
        assertThat(read("time [s];load [N]~0;1,250~2;1,250", LOAD, hints).values(LOAD))
                .containsOnly(load);
    }

    @ParameterizedTest
    @CsvSource({"-, 0.5", "1, 0.5", "%, 0.005", "mm/mm, 0.5"})
    void aRatioMayHaveAUnit(String unit, double strain) {
        assertThat(read("time,strain~s," + unit + "~0,0.5~2,0.5", STRAIN, Hints.NONE)
                        .values(STRAIN))
                .containsExactly(strain, strain);
    }

    @Test
    void aSheetsPercentagesAndClockTimesAreReadAsShown() {
        byte[] content = Sheets.write(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Test");
            sheet.value(2, 1, "Time [s]");
            sheet.value(2, 2, "Strain [%]");
            for (int row = 0; row < 2; row++) {
                sheet.value(3 + row, 1, row * 90 / 86400.0);
                sheet.style(3 + row, 1).format("[h]:mm:ss").set();
                sheet.value(3 + row, 2, 0.0125);
                sheet.style(3 + row, 2).format("0.00%").set();
            }
        });
        Readings readings = read(content, STRAIN, Hints.NONE);
        assertThat(readings.values(Column.TIME)).containsExactly(0, 90);
        assertThat(readings.values(STRAIN)).containsExactly(new double[] {0.0125, 0.0125}, within(1e-15));
    }

    @Test
    void workbooksThatCannotBeUsedSayWhy() throws IOException {
        String table = "time [s],load [N]\n0,1\n2,3";
        assertRefused(Sheets.of(table, table), "more than one sheet");
        assertRefused(Arrays.copyOf(Sheets.of(table), 900), "damaged or cut short");
        assertRefused(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}, "old xls");

        ByteArrayOutputStream swollen = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(swollen)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.write(new byte[21 << 20]);
        }
        assertRefused(swollen.toByteArray(), "unpacks to more than 20 MB");
    }

    @Test
    void tablesPastTheLimitsAreRefused() {
        assertRefused(
                ("time [s],load [N]\n" + "1,1\n".repeat(Body.MOST_ROWS + 1)).getBytes(UTF_8),
                "limit of 2,000,000 rows");
        assertRefused("1,".repeat(60_000).getBytes(UTF_8), "limit of 100,000 characters");
        assertRefused("1,".repeat(3000).getBytes(UTF_8), "more than 2,000 columns");
    }

    private static void assertRefused(byte[] content, String message) {
        assertThatThrownBy(() -> read(content, LOAD, Hints.NONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static Readings read(String text, Column column, Hints hints) {
        return read(text.replace('~', '\n').getBytes(UTF_8), column, hints);
    }

    private static Readings read(byte[] content, Column column, Hints hints) {
        List<Column> columns = List.of(Column.TIME, column);
        return Table.open("test.csv", content, columns, hints).read(columns);
    }
}
