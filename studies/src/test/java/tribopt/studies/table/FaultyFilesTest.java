package tribopt.studies.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySource;

/** Synthetic look-alikes of files from rigs and spreadsheets, each of which was once misread or refused. */
class FaultyFilesTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"hash-remark.csv", "clock-format.xlsx", "strict.xlsx", "iso-date.xlsx", "line-break-heading.xlsx"
            })
    void readsLikeTheCleanFile(String file) {
        JsonNode outputs = eval(file).json();
        assertThat(outputs.get("mean_torque").asDouble()).isCloseTo(66.62, withinPercentage(0.1));
        assertThat(outputs.get("peak_torque").asDouble()).isCloseTo(137.2, withinPercentage(0.1));
        assertThat(outputs.get("peak_pv").asDouble()).isCloseTo(0.1218e6, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            error-in-time.csv    | 2 | row 11: time: "#¡DIV/0!" is not a number
            error-in-time.csv    | 2 | row 14: time: "#N/B" is not a number
            over-range-first.csv | 0 | rows 2 to 3: left out
            number-only-rows.csv | 0 | rows 9 to 19: left out
            number-only-rows.csv | 0 | left out: column 1 ("id")
            uncalculated.xlsx    | 2 | row 2: the formulas of column 2 ("load_x [kN]") were never calculated
            """)
    void whatIsNotReadIsNamed(String file, int status, String message) {
        Cli run = eval(file);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"minus-heading.toml, 26.48", "blocks.toml, 25"})
    void givesItsTorque(String study, double torque) {
        assertThat(Cli.run("eval", FAULTS.resolve(study), "--json")
                        .json()
                        .get("mean_torque")
                        .asDouble())
                .isCloseTo(torque, withinPercentage(0.1));
    }

    @Test
    void anglesAreNotReadAsSpeedsAndTheHintLeadsToThem() throws IOException {
        Cli refused = Cli.run("eval", FAULTS.resolve("angles-as-speeds.toml"));
        assertThat(refused.err())
                .contains("holds an angle", "remove spin from columns and units", "sequence = \"zxy\"");
        assertThat(refused.status()).isEqualTo(2);

        Files.copy(FAULTS.resolve("angles-as-speeds.csv"), folder.resolve("angles-as-speeds.csv"));
        String bare = Cli.read(FAULTS.resolve("angles-as-speeds.toml")).replaceAll("(?m)^(columns|units).*\n", "");
        assertThat(Cli.run("eval", Cli.write(folder.resolve("a.toml"), bare)).err())
                .contains("needs the key sequence");
        Cli followed = Cli.run("eval", Cli.write(folder.resolve("a.toml"), bare + "sequence = \"zxy\"\n"));
        assertThat(followed.status()).as(followed.err()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "table.toml, loads.csv, uncalculated.xlsx",
        "table.toml, loads.csv, error-in-time.csv",
        "angles-as-speeds.toml, angles-as-speeds.csv, angles-as-speeds.csv"
    })
    void aRunThatWasStoredWithSuchAFileStillOpens(String study, String name, String file) throws IOException {
        Study stored = Study.read(new StudySource(
                study,
                Cli.read(FAULTS.resolve(study)),
                List.of(),
                Map.of(name, Files.readAllBytes(FAULTS.resolve(file)))));
        assertThat(stored.warnings())
                .anyMatch(warning -> warning.matches(".*(never calculated|left out|cannot be read in).*"));
    }

    private static Cli eval(String table) {
        return Cli.run("eval", FAULTS.resolve("table.toml"), "--set", "duty.0.table=" + table, "--json");
    }
}
