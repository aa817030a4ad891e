package tribopt.studies.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;

/** The reference case joint-table, with its table saved in every way that people save one. */
class DutyTableTest {
    private static final String STUDY = Cli.read(Cli.CASES.resolve("joint-table.toml"));
    private static final String CSV = Cli.read(Cli.CASES.resolve("joint-table.csv"));
    private static final String HEADER = CSV.lines().findFirst().orElseThrow();
    private static final String BODY = CSV.substring(HEADER.length() + 1);
    private static final String NAMES = "time,load_x,load_y,load_z,spin_x,spin_y,spin_z\n";
    private static final String UNITS = "s,kN,kN,kN,deg/s,deg/s,deg/s\n";
    private static final String EUROPEAN = CSV.replace(',', ';').replace('.', ',');
    private static final JsonNode CLEAN =
            Cli.run("eval", Cli.CASES.resolve("joint-table.toml"), "--json").json();

    @TempDir
    Path folder;

    static Stream<Arguments> forms() {
        String russian = "Испытание шарнира\n"
                + EUROPEAN.replace("time [s]", "Время [с]").replace("kN", "кН");
        return Stream.of(
                form("UTF-8 with a mark", "\uFEFF" + CSV),
                arguments("UTF-16LE with a mark", ("\uFEFF" + CSV.replace(',', '\t')).getBytes(UTF_16LE), ""),
                arguments("UTF-16BE with a mark", ("\uFEFF" + CSV).getBytes(UTF_16BE), ""),
                arguments("UTF-16 without one", CSV.getBytes(UTF_16LE), ""),
                arguments(
                        "Windows-1252",
                        ("Prüfstand\n" + CSV.replace("deg", "°")).getBytes(Charset.forName("cp1252")),
                        ""),
                arguments("Windows-1251", russian.getBytes(Charset.forName("cp1251")), ""),
                form("tabs", CSV.replace(',', '\t')),
                form("spaces", CSV.replace(',', ' ')),
                form("aligned", eachLine(CSV, line -> "  " + line.replace(",", "    "))),
                form("semicolons and decimal commas", EUROPEAN),
                form("spaces and decimal commas", EUROPEAN.replace(';', ' ')),
                form("quoted decimal commas", eachLine(EUROPEAN, line -> '"' + line.replace(";", "\",\"") + '"')),
                form("mixed line ends", CSV.replace("1\n", "1\r\n").replace("7\n", "7\r")),
                form("padding", CSV.replace(",", " ,\u00A0 ")),
                form("trailing separators", CSV.replace("\n", ",,\n")),
                form("empty rows", "\n" + CSV.replace("\n", "\n\n,,,,,,\n")),
                form("metadata", "Rig 4, second run\nDate,2031-02-03\nRate,20,Hz\n\n" + CSV),
                form("comments", "# rig 4\n" + CSV.replace("\n0.5,", "\n# halfway\n0.5,")),
                form(
                        "capitals and spaces",
                        CSV.replace("load_", "LOAD ").replace("spin_", "Spin ").replace("time", "Time")),
                form("round brackets", CSV.replace('[', '(').replace(']', ')')),
                form("a row of units", NAMES + UNITS + BODY),
                form("a row of units in brackets", NAMES + UNITS.replaceAll("[^,\n]+", "[$0]") + BODY),
                form("reversed columns", eachLine(CSV, DutyTableTest::reversed)),
                form(
                        "extra columns",
                        "Remark," + HEADER + ",T [°C]\n" + eachLine(BODY, line -> "ok," + line + ",21.5")),
                form("typographic minus", CSV.replace('-', '−')),
                form("a later start", HEADER + "\n" + eachLine(BODY, line -> "100" + line)),
                form("a header repeated by page", CSV.replace("\n0.5,", "\n" + HEADER + "\n0.5,")),
                arguments("units from the study", (NAMES + BODY).getBytes(UTF_8), "units = " + list(UNITS)),
                arguments(
                        "units by name",
                        (NAMES + BODY).getBytes(UTF_8),
                        "units = { time = 's', load = 'kN', spin = 'deg/s' }"),
                arguments(
                        "names and units from the study",
                        BODY.getBytes(UTF_8),
                        "columns = " + list(NAMES) + "\nunits = " + list(UNITS)),
                arguments(
                        "another heading",
                        CSV.replace("load_z", "Cell 3").getBytes(UTF_8),
                        "columns = { load_z = 'Cell 3' }"),
                arguments("xlsx", Sheets.of(CSV), ""),
                arguments(
                        "xlsx behind a sheet of notes",
                        Sheets.of("Notes\nrig,4", "Title\n\n" + NAMES + UNITS + BODY),
                        ""),
                arguments("one of two sheets", Sheets.of(CSV.replace("kN", "N"), CSV), "sheet = 'Sheet 2'"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void everyFormGivesTheSameResult(String form, byte[] table, String keys) throws IOException {
        assertClose(eval(table, keys), CLEAN, 1e-4);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(CSV.replace("0.1,2.53,", "0.1,,"), "row 4: load_x: the cell is empty"),
                arguments(CSV.replace("0.1,2.53,", "0.1,"), "row 4: a cell is missing"),
                arguments(CSV.replace("0.1,2.53,", "0.1,2,53,"), "row 4: the row has 8 cells"),
                arguments(CSV.replace("2.53", "NaN"), "row 4: load_x: \"NaN\" is not a number"),
                arguments(CSV.replace("\n0,1,", "\nabout 0,1,"), "row 2: time: \"about 0\" is not a number"),
                arguments(CSV.replace("\n0.15,", "\n0.07,"), "row 5: time runs backwards"),
                arguments(CSV.replace("\n0.5,", "\npause\n0.5,"), "row 12: \"pause\" stands among the numbers"),
                arguments(NAMES + BODY, "the load_x, has no unit"),
                arguments(BODY, "no row of names"),
                arguments(CSV.replace("load_x [kN]", "load_x [mm]"), "the load_x"),
                arguments(CSV.replace("load_y", "load_x"), "no column is named load_y"),
                arguments(
                        NAMES.replace(',', ';') + UNITS.replace(',', ';') + "0;0;0;1,000;1;0;0\n1;0;0;2,000;1;0;0\n",
                        "row 3: load_z: \"1,000\" is ambiguous"),
                arguments(HEADER + "\n0,0,0,1,1,0,0\n", "two or more times"),
                arguments("", "the file is empty"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aFaultIsNamedWithItsRow(String table, String message) throws IOException {
        Cli run = eval(table.getBytes(UTF_8), "");
        assertThat(run.err()).contains("joint-table.csv", message);
        assertThat(run.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "cp1252", "cp1251"})
    void aStudyFileIsReadInEachEncoding(String charset) throws IOException {
        String title = charset.equals("cp1251") ? "Шаровой шарнир" : "Kugelgelenk für Prüfstand";
        String text = (charset.startsWith("UTF") ? "\uFEFF" : "")
                + STUDY.replace("Load and motion from a table", title)
                        .replace(" um", " µm")
                        .replace(" deg", "°")
                        .replace("\n", "\r\n");
        Cli.write(folder.resolve("joint-table.csv"), CSV);
        Path study = Files.write(folder.resolve("study.toml"), text.getBytes(charset));
        assertThat(Cli.run("eval", study).out()).startsWith(title);
        assertClose(Cli.run("eval", study, "--json"), CLEAN, 1e-9);
    }

    /** Rows that lie on the line between their neighbours add nothing to the duty. */
    @Test
    void unevenStepsDescribeTheSameDuty() throws IOException {
        String sparse = "0,0,0,10,20,0,0\n1,4,0,30,40,0,0\n3,0,0,10,20,0,0\n";
        String uneven = sparse.replace("\n1,", "\n0.01,0.04,0,10.2,20.2,0,0\n0.75,3,0,25,35,0,0\n1,");
        JsonNode expected = eval((NAMES + UNITS + sparse).getBytes(UTF_8), "").json();
        assertClose(eval((NAMES + UNITS + uneven).getBytes(UTF_8), ""), expected, 0.5);
    }

    /** An elastic cap under a steady load has one torque whenever it moves, so rests and gaps must not dilute it. */
    @Test
    void restsAndUnloadingFollowTheClosedForm() {
        Cli.write(
                folder.resolve("joint-table.csv"),
                "time [s],load_z [kN],angle [deg]\n0,10,0\n1,10,20\n5,10,20\n6,0,20\n9,0,20\n10,10,20\n12,10,0\n");
        Path study = Cli.write(
                folder.resolve("study.toml"),
                """
                model = "spherical-joint"
                [design]
                radius = "25 mm"
                thickness = "0.5 mm"
                material = { modulus = "800 MPa" }
                friction = { law = "constant", mu = 0.1 }
                layout = { kind = "cap", to = "90 deg" }
                [[design.duty]]
                table = "joint-table.csv"
                columns = { load_x = "none", load_y = "none" }
                axis = [0, 0, 1]
                """);
        JsonNode outputs = Cli.run("eval", study, "--json").json();
        // p = p₀ cos θ with p₀ = 3N / 2πR², and spin about the pole gives M = μNR.
        assertThat(outputs.get("mean_torque").asDouble()).isCloseTo(0.1 * 10e3 * 0.025, withinPercentage(0.3));
        assertThat(outputs.get("peak_pressure").asDouble())
                .isCloseTo(3 * 10e3 / (2 * Math.PI * 0.025 * 0.025), withinPercentage(0.3));
    }

    @Test
    void oneRowOfALongRecordingSetsThePeak() throws IOException {
        String rows = IntStream.range(0, 20_000)
                .mapToObj(
                        row -> String.format(Locale.ROOT, "%.2f,0,0,%d,30,0,0\n", row / 100.0, row == 12_345 ? 40 : 20))
                .collect(Collectors.joining());
        String elastic = "material.kernel={ kind = 'none' }";
        double spiked = eval((NAMES + UNITS + rows).getBytes(UTF_8), "", "--set", elastic)
                .json()
                .get("peak_pressure")
                .asDouble();
        double steady = eval(
                        (NAMES + UNITS + "0,0,0,40,30,0,0\n1,0,0,40,30,0,0\n").getBytes(UTF_8), "", "--set", elastic)
                .json()
                .get("peak_pressure")
                .asDouble();
        assertThat(spiked).isCloseTo(steady, withinPercentage(0.5));
    }

    @Test
    void aRunKeepsItsTable() throws IOException {
        Path table = Cli.write(folder.resolve("joint-table.csv"), CSV);
        Path study = Cli.write(
                folder.resolve("study.toml"),
                STUDY.replace("\"20 um\"", "{ choices = [\"20 um\", \"0 um\"] }")
                        + "[goal]\nminimize = [\"mean_torque\"]\n[search]\nmethod = \"sweep\"\n");
        Path results = folder.resolve("results");
        assertThat(Cli.run("run", study, "--out", results).status()).isZero();

        Cli.write(table, CSV.replace("30.88", "31.88"));
        Cli changed = Cli.run("run", study, "--out", results);
        assertThat(changed.err()).contains("different study", "duty.0.table");
        assertThat(changed.status()).isEqualTo(2);

        Files.delete(table);
        assertClose(Cli.run("eval", results.resolve("best.toml"), "--json"), CLEAN, 1e-9);
    }

    private Cli eval(byte[] table, String keys, Object... more) throws IOException {
        Files.write(folder.resolve("joint-table.csv"), table);
        Path study = Cli.write(folder.resolve("study.toml"), STUDY + keys + "\n");
        return Cli.run(Stream.concat(Stream.of("eval", study, "--json"), Stream.of(more))
                .toArray());
    }

    private static void assertClose(Cli run, JsonNode expected, double percent) {
        assertThat(run.status()).as(run.err()).isZero();
        for (String output : List.of("mean_torque", "peak_torque", "peak_pressure", "final_approach", "peak_pv")) {
            assertThat(run.json().get(output).asDouble())
                    .as(output)
                    .isCloseTo(expected.get(output).asDouble(), withinPercentage(percent));
        }
    }

    private static Arguments form(String name, String text) {
        return arguments(name, text.getBytes(UTF_8), "");
    }

    private static String eachLine(String text, UnaryOperator<String> change) {
        return text.lines().map(change).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String reversed(String line) {
        List<String> cells = new ArrayList<>(List.of(line.split(",")));
        Collections.reverse(cells);
        return String.join(",", cells);
    }

    private static String list(String row) {
        return "['" + row.strip().replace(",", "', '") + "']";
    }
}
