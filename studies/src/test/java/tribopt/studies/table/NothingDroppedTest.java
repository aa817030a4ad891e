package tribopt.studies.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;

/** No row, sign, factor or unit of a table is dropped in silence. In the tables here, a ~ ends a line. */
class NothingDroppedTest {
    private static final Column LOAD = Column.of("load_x", Measure.FORCE, "Fx", "force x");
    private static final List<Column> COLUMNS = List.of(Column.TIME, LOAD);
    private static final Pattern HINT = Pattern.compile("(columns|units) = \\{ (\\w+) = \"([^\"]*)\" }");

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            -Fx [N]          ;               ;          ; -2
            −Fx [N]          ;               ;          ; -2
            - Fx (N)         ;               ;          ; -2
            -Fx_kN           ;               ;          ; -2000
            -1*Fx [N]        ;               ;          ; -2
            Fx*(-1) [N]      ;               ;          ; -2
            Force -X [N]     ;               ;          ; -2
            Force (-X) [N]   ;               ;          ; -2
            Fx- [N]          ;               ;          ; -2
            Fx [-kN]         ;               ;          ; -2000
            neg_Fx [N]       ;               ;          ; -2
            Fx (inverted) [N];               ;          ; -2
            -Fx （kN）       ;               ;          ; -2000
            +Fx [N]          ;               ;          ; 2
            Force - X [N]    ;               ;          ; 2
            F-x [N]          ;               ;          ; 2
            X force [N]      ; X force       ;          ; 2
            Fx [10^3 N]      ;               ;          ; 2000
            Fx [10⁻³ kN]     ;               ;          ; 2
            Fx [kN] (raw)    ;               ;          ; 2000
            Cell 3 [N]       ; -Cell 3       ;          ; -2
            Cell 3 [N]       ; -2            ;          ; -2
            Cell3_kN         ; Cell3_kN      ;          ; 2000
            -Fx [N]          ; Fx            ;          ; -2
            -Fx [N]          ; -Fx           ;          ; -2
            -Fx [N]          ; +Fx           ;          ; 2
            Cell 3           ; Cell 3        ; Cell 3=kN; 2000
            U [V]            ; -U            ; load=2.5 kN/V ; -5000
            Fx x1000 [N]     ; 2             ; load=1000 N   ; 2000
            Fx [kg]          ;               ; load=kgf ; 19.6133
            """)
    void aHeadingsSignAndFactorCount(String heading, String column, String unit, double load) {
        Hints hints = hints(
                column == null ? List.of() : List.of("load_x=" + column), unit == null ? List.of() : List.of(unit));
        assertThat(read("time [s]\t" + heading + "~0\t2~1\t2", hints).values(LOAD))
                .containsExactly(new double[] {load, load}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            time [s],|Fx| [N]~0,2~1,2        ; a function of the load_x ; 2
            time [s],log Fx [N]~0,2~1,2      ; a function of the load_x ; 2
            time,Fx (x1000)~s,N~0,2~1,2      ; has a factor             ; 0.002
            time [s],Fx (10 kN)~0,2~1,2      ; has a factor             ; 0.002
            time [s],Fx [kg]~0,2~1,2         ; for a weight             ; 19.6133
            time [s],Fx~0,2~1,2              ; has no unit              ; 2
            time [s],Fx [N],Fx [N]~0,2,3~1,2,3 ; could each be          ; 2
            """)
    void aRefusalsHintCanBeFollowed(String table, String cause, double load) {
        String message = refusal(table, Hints.NONE);
        Matcher hint = HINT.matcher(message);
        assertThat(message).contains(cause).containsPattern(HINT);
        assertThat(hint.find()).isTrue();
        List<String> entry = List.of(hint.group(2) + "=" + hint.group(3));
        Hints followed = hint.group(1).equals("units") ? hints(List.of(), entry) : hints(entry, List.of());
        assertThat(read(table, followed).values(LOAD)).containsExactly(new double[] {load, load}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mm", "N m", "kg", "MPa"})
    void aGivenUnitCannotOverruleAnotherMeasure(String written) {
        assertThat(refusal("time [s],Fx [" + written + "]~0,2~1,2", hints(List.of(), List.of("load=N"))))
                .contains("cannot be read in N");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            time [s],Fx [N]~0,1~#0.5,9~1,3                       ; row 3: left out, as marked as a comment
            time [s],Fx [N]~#-1,9~0,1~1,3                        ; row 2: left out
            time [s],Fx [N]~0,1~---,---~1,3                      ; row 3: left out, as dashes
            time [s],Fx [N]~+OVL,-OVL~0,1~1,3                    ; row 2: left out
            time [s],Fx [N],T~0,1,20~,,21~1,3,22                 ; row 3: left out, as the columns
            note,time [s],Fx [N]~% a,0,1~// b,1,3                ; rows 2 to 3: read as numbers
            id,time [s],Fx [N]~#1,0,1~#2,1,3                     ; rows 2 to 3: read as numbers
            note,time [s],Fx [N]~a,0,1~b,1,3~max,1,9             ; row 4: the text from here on
            7,8~time [s],Fx [N]~0,1~1,3                          ; row 1: left out, as numbers above
            time,Fx~s,N~0,1~Block,2~Rate,5,Hz~time,Fx~s,N~1,3    ; rows 4 to 5: left out, as the text above
            id,time [s],Fx [N]~1,0,1~Samples,3,3~id,time [s],Fx [N]~2,1,3 ; row 3: left out
            time,Fx (left)~s,N~0,1~1,3                           ; "left" is taken for a remark
            time,Fx [N]~23:59:59.5,1~00:00:00.5,3                ; pass midnight
            """)
    void whatIsLeftOutOrInferredIsNamed(String table, String warning) {
        Readings readings = read(table, Hints.NONE);
        assertThat(readings.values(Column.TIME)).containsExactly(0, 1);
        assertThat(readings.values(LOAD)).containsExactly(1, 3);
        assertThat(String.join("\n", readings.warnings())).contains(warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"OVER,OVER", "NaN,NaN"})
    void lostReadingsAboveATableWithoutNamesAreNamed(String row) {
        Readings readings = read(row + "~0,1~1,3", hints(List.of("time", "-load_x"), List.of("s", "N")));
        assertThat(readings.values(LOAD)).containsExactly(-1, -3);
        assertThat(readings.warnings()).singleElement().asString().contains("row 1: left out");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"#N/D", "#WERT!", "#¡REF!", "#¿NOMBRE?", "#ДЕЛ/0!", "#SAKNAS!", "#YOK", "#NV", "Err:502", "####"
            })
    void aSpreadsheetsErrorIsNoComment(String error) {
        assertThat(refusal("time [s],Fx [N]~0,1~" + error + ",2~1,3", Hints.NONE))
                .contains("row 3: time:");
    }

    @Test
    void blocksInOtherUnitsAreRefused() {
        assertThat(refusal("time,Fx~s,N~0,1~time,Fx~s,kN~1,3", Hints.NONE))
                .contains("row 5: the names or units change");
    }

    /** Whatever spoils a row, it is read, refused or named. */
    @Test
    void noSpoiltRowVanishes() {
        List<String> spoilers =
                List.of("", "#", "# ", "#N/A", "%", "//", "OVER", "-", "---", "NaN", "max", "?", "1", "s");
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            int spoilt = random.nextInt(6);
            boolean hasRemarks = random.nextBoolean();
            StringBuilder table = new StringBuilder(hasRemarks ? "note,time [s],Fx [N]" : "time [s],Fx [N],id");
            for (int row = 0; row < 6; row++) {
                String[] cells = (hasRemarks ? "ok," + row + ",5" : row + ",5," + row).split(",");
                for (int cell = 0; cell < 3 && row == spoilt; cell++) {
                    String spoiler = spoilers.get(random.nextInt(spoilers.size()));
                    cells[cell] =
                            List.of(cells[cell], spoiler, spoiler + cells[cell]).get(random.nextInt(3));
                }
                table.append('~').append(String.join(",", cells));
            }
            String[] spoiltCells = table.toString().split("~")[spoilt + 1].split(",", -1);
            if (!spoiltCells[1].matches("\\d+") && !spoiltCells[2].matches("\\d+")) {
                continue;
            }
            try {
                Readings readings = read(table.toString(), Hints.NONE);
                assertThat(readings.size() == 6
                                || readings.warnings().toString().contains("row " + (spoilt + 2) + ":"))
                        .as("%s: %s", table, readings.warnings())
                        .isTrue();
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage())
                        .as("%s", table)
                        .containsPattern("row " + (spoilt + 2) + "\\b|two units");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"[HH]:MM:SS", "[S]", "h\"時\"mm\"分\"ss\"秒\"", "[$-F400]h:mm:ss AM/PM", "mm:ss.0"})
    void aSheetsTimeFormatsMeanDays(String format) {
        byte[] content = Sheets.write(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Test");
            sheet.value(0, 0, "time [s]");
            sheet.value(0, 1, "Fx [N]");
            for (int row = 1; row < 3; row++) {
                sheet.value(row, 0, row * 90 / 86400.0);
                sheet.style(row, 0).format(format.replace("\"", "&quot;")).set();
                sheet.value(row, 1, 1.234);
            }
        });
        Readings readings =
                Table.open("test.xlsx", content, COLUMNS, Hints.NONE).read(COLUMNS);
        assertThat(readings.values(Column.TIME)).containsExactly(0, 90);
        assertThat(readings.values(LOAD)).containsOnly(1.234);
    }

    @Test
    void aFormulaWithoutAResultIsRefused() {
        byte[] content = Sheets.write(workbook -> {
            Worksheet sheet = workbook.newWorksheet("Test");
            sheet.value(0, 0, "time [s]");
            sheet.value(0, 1, "Fx [N]");
            for (int row = 1; row < 4; row++) {
                sheet.value(row, 0, row);
                sheet.formula(row, 1, "2*A2");
                sheet.value(row, 2, row);
            }
        });
        assertThatThrownBy(() ->
                        Table.open("test.xlsx", content, COLUMNS, Hints.NONE).read(COLUMNS))
                .hasMessageContaining("row 2: load_x: \"=2*A2\" is a formula without its result");
    }

    private static Hints hints(List<String> columns, List<String> units) {
        return new Hints(columns, units, "", "", false, false);
    }

    private static String refusal(String table, Hints hints) {
        try {
            return "no refusal, but " + Arrays.toString(read(table, hints).values(LOAD));
        } catch (BadInputException refusal) {
            return refusal.getMessage();
        }
    }

    private static Readings read(String table, Hints hints) {
        return Table.open("test.csv", table.replace('~', '\n').getBytes(UTF_8), COLUMNS, hints)
                .read(COLUMNS);
    }
}
