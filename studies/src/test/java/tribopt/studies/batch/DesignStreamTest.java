package tribopt.studies.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.engine.Accuracy;
import tribopt.studies.Cli;
import tribopt.studies.Studies;
import tribopt.studies.run.Runs;
import tribopt.studies.study.Study;

class DesignStreamTest {
    private static final Path PADS = Cli.CASES.resolve("joint-pads.toml");

    @TempDir
    Path folder;

    @Test
    void eachRowHasTheValuesOfASingleEval() {
        Random random = new Random(1);
        List<List<String>> sets = new ArrayList<>();
        StringBuilder table =
                new StringBuilder("clearance [um],layout.count,duty.0.load[0] [kN],friction.law,thickness\n");
        for (int row = 0; row < 8; row++) {
            double clearance = 20 * random.nextDouble();
            int count = 4 + random.nextInt(4);
            double load = random.nextGaussian();
            String thickness = row % 4 == 3 ? "" : (0.02 + 0.01 * random.nextDouble()) + " in";
            table.append(clearance + "," + count + "," + load + ",," + thickness + "\n");
            sets.add(new ArrayList<>(
                    List.of("clearance=" + clearance + "um", "layout.count=" + count, "duty.0.load.0=" + load + "kN")));
            if (!thickness.isEmpty()) {
                sets.get(row).add("thickness=" + thickness);
            }
        }

        List<JsonNode> answers = json(PADS, table.toString(), "--threads", "1");

        for (int row = 0; row < sets.size(); row++) {
            List<Object> command = new ArrayList<>(List.of("eval", PADS, "--json"));
            sets.get(row).forEach(set -> command.add("--set=" + set));
            JsonNode single = Cli.run(command.toArray()).json();
            JsonNode answer = answers.get(row);
            assertThat(single.get("mean_torque").isNumber()).isTrue();
            single.fieldNames()
                    .forEachRemaining(
                            name -> assertThat(answer.get(name)).as(name).isEqualTo(single.get(name)));
        }
    }

    @Test
    void parametersReachTheirFormulasAndTheOrderIsKept() {
        Path study = Cli.write(
                folder.resolve("box.toml"),
                """
                model = "formulas"
                [parameters]
                side = { min = "1 mm", max = "2 mm" }
                count = 3
                [outputs]
                area = "= count * side^2"
                root = "= sqrt(count)"
                """);
        String table = IntStream.rangeClosed(1, 3000)
                .mapToObj(row -> row + "," + (row - 2))
                .collect(Collectors.joining("\n", "side [m],count\n", ""));

        List<JsonNode> answers = json(study, table, "--threads", "4");

        assertThat(answers).hasSize(3000);
        assertThat(answers.get(0).get("cause").asText()).contains("root");
        for (int row = 2; row <= 3000; row++) {
            assertThat(answers.get(row - 1).get("area").asDouble()).isEqualTo((row - 2.0) * row * row);
        }
    }

    @Test
    void aBadRowCostsOnlyThatRow() throws IOException {
        Path table = Cli.write(
                folder.resolve("designs.csv"),
                """
                name,force [N],offset
                first,oops,1 mm
                good,400,1 mm
                negative,-5,1 mm
                bare,400,1
                "open quote,400,1 mm,7
                short,400
                rim,400,90 mm
                doubt,"1,250",1 mm
                =cmd,3200,1 mm
                ,,
                """);

        Cli answer = Cli.run("eval", Studies.lune(folder), "--designs", table);

        List<CSVRecord> rows = rows(answer.out());
        assertThat(rows)
                .map(row -> row.get("status [-]").replace("infeasible", "feasible"))
                .containsExactly(
                        "error",
                        "feasible",
                        "error",
                        "error",
                        "error",
                        "error",
                        "invalid",
                        "error",
                        "feasible",
                        "error");
        assertThat(rows)
                .map(row -> row.get("cause [-]"))
                .anyMatch(cause -> cause.contains("must be above 0"))
                .anyMatch(cause -> cause.contains("has no unit"))
                .anyMatch(cause -> cause.contains("ambiguous"))
                .contains("ball_on_rim");
        assertThat(rows.get(8).get("name")).isEqualTo("'=cmd");
        assertThat(rows.get(2).get("force [N]")).isEqualTo("-5");
        assertThat(Double.parseDouble(rows.get(8).get("peak_pressure [MPa]")))
                .isCloseTo(2 * Double.parseDouble(rows.get(1).get("peak_pressure [MPa]")), withinPercentage(1e-9));
        assertThat(answer.err()).contains("7 of 10 rows", "designs.csv:2");
        assertThat(answer.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "forse [N]|did you mean force",
                "force [mm]|force",
                "force,force|sets it too",
                "400|must name the columns",
                "name|no column names"
            })
    void aFaultyHeaderIsRefusedAtOnce(String header, String words) {
        Cli answer = Cli.run(
                "eval", Studies.lune(folder), "--designs", Cli.write(folder.resolve("t.csv"), header + "\n400\n"));

        assertThat(answer.err()).contains("t.csv:1", words);
        assertThat(answer.out()).isEmpty();
        assertThat(answer.status()).isEqualTo(2);
    }

    @Test
    void aTableReadsAlikeHoweverItWasSaved() throws IOException {
        Path study = Studies.lune(folder);
        List<JsonNode> clean = json(study, "force [N],offset [um]\n400.5,1250\n300.125,900\n");
        Map<String, String> saved = Map.of(
                "\uFEFFsep=;\r\nForce (N);Offset [µm]\r\n400,5;1250\r\n300,125;900\r\n\r\n", "UTF-8",
                "\"force [N]\",\"offset [µm]\"\r400.5, 1250\r300.125, 900", "windows-1252",
                "\uFEFFforce [N]\toffset [µm]\r\n400.5\t1250\r\n300.125\t900\r\n", "UTF-16LE",
                "# made by a script\n# force [N],offset [um]\n4.005e+02,1.25e+03\n3.00125e+02,9e+02\n", "UTF-8");

        for (Map.Entry<String, String> text : saved.entrySet()) {
            Path table =
                    Files.writeString(folder.resolve("saved.csv"), text.getKey(), Charset.forName(text.getValue()));
            assertThat(Cli.run("eval", study, "--designs", table, "--json")
                            .out()
                            .lines()
                            .map(Cli::parse))
                    .as(text.getKey())
                    .containsExactlyElementsOf(clean);
        }
    }

    @Test
    void anExportGivesItsOwnVerdictsBack() throws IOException {
        Path study = Cli.EXAMPLES.resolve("lowest-friction.toml");
        Runs.run(
                study,
                folder.resolve("run"),
                "--set",
                "search={method = \"sample\", evaluations = 30}",
                "--set",
                "goal.minimize=[]");
        String export = Runs.export(folder.resolve("run"));

        List<CSVRecord> answers =
                rows(Cli.run("eval", study, "--designs", Cli.write(folder.resolve("export.csv"), export))
                        .out());

        for (String column : List.of("number [-]", "mean_torque [N m]", "status [-]", "cause [-]")) {
            assertThat(answers)
                    .map(row -> row.get(column))
                    .hasSize(30)
                    .isEqualTo(rows(export).stream().map(row -> row.get(column)).toList());
        }
    }

    @Test
    @Timeout(120)
    void aPipeGetsEachAnswerBeforeItsNextRow() throws IOException, InterruptedException {
        Path file = Studies.lune(folder);
        BlockingQueue<String> answers = new LinkedBlockingQueue<>();
        PipedOutputStream rows = new PipedOutputStream();
        InputStream table = new PipedInputStream(rows);
        DesignStream.Options options = new DesignStream.Options(file, List.of(), Accuracy.STANDARD, 2, false);
        CompletableFuture<DesignStream.Tally> tally = CompletableFuture.supplyAsync(
                () -> DesignStream.solve(Study.read(file, List.of()), "pipe", table, options, answers::add));

        for (String line : List.of("force [N]", "100", "bad", "300")) {
            rows.write((line + "\r\n").getBytes(StandardCharsets.UTF_8));
            rows.flush();
            assertThat(answers.take()).startsWith(line + ",").hasLineCount(1);
        }
        rows.close();

        assertThat(tally.join().rows()).isEqualTo(3);
    }

    private List<JsonNode> json(Path study, String table, String... more) {
        List<Object> command = new ArrayList<>(
                List.of("eval", study, "--json", "--designs", Cli.write(folder.resolve("table.csv"), table)));
        command.addAll(List.of(more));
        Cli answer = Cli.run(command.toArray());
        assertThat(answer.status()).as(answer.err()).isZero();
        return answer.out().lines().map(Cli::parse).toList();
    }

    private static List<CSVRecord> rows(String csv) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();
    }
}
