package tribopt.studies.present;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-2+3", "@SUM(A1)", "\t=1", "\r=1", " =1", "＝1"})
    void textCannotBecomeAFormula(String text) throws IOException {
        assertThat(readBack(text)).isEqualTo("'" + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"petals", "a, \"b\"", "two\nlines", "#..#/####", "x=1"})
    void otherTextStaysAsItIs(String text) throws IOException {
        assertThat(readBack(text)).isEqualTo(text);
    }

    private static String readBack(String text) throws IOException {
        StringWriter written = new StringWriter();
        Csv csv = new Csv(written);
        csv.text(text);
        csv.endRow();
        return CSVParser.parse(written.toString(), CSVFormat.RFC4180)
                .getRecords()
                .get(0)
                .get(0);
    }
}
