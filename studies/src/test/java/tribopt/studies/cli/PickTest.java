package tribopt.studies.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;
import tribopt.studies.Sql;
import tribopt.studies.Studies;
import tribopt.studies.design.Field;
import tribopt.studies.run.PickedDesign;
import tribopt.studies.run.Runs;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.StoredRun;

class PickTest {
    @TempDir
    Path folder;

    /** The fixtures hold choices among tables, whole numbers, free cells, a recording, a front and scattered parts. */
    @ParameterizedTest
    @ValueSource(strings = {"joint", "cells", "front", "tolerance"})
    void aPickedDesignHasTheOutputsThatWereStoredForIt(String name) throws IOException {
        Path run = Files.createDirectory(folder.resolve("run"));
        Files.copy(Path.of("src/test/resources/format-1", name, "results.db"), run.resolve("results.db"));
        Path file = folder.resolve("elsewhere/picked.toml");
        List<CSVRecord> rows = rows(Cli.run("export", run, "--numbers").out()).stream()
                .filter(row -> row.get("status [-]").endsWith("feasible"))
                .toList();

        for (int index : List.of(0, rows.size() / 2, rows.size() - 1)) {
            String number = rows.get(index).get("number [-]");
            Cli picked = Cli.run("pick", run, number, "--to", file);
            assertThat(picked.status()).as(picked.err()).isZero();

            JsonNode outputs = Cli.run("eval", file, "--json").json();
            String output = (String) Sql.first(run, "SELECT name FROM columns WHERE role = 'output' ORDER BY position");
            double stored =
                    ((Number) Sql.first(run, "SELECT " + output + " FROM designs WHERE id = " + number)).doubleValue();
            // The fixtures were solved by an earlier release, whose mesh may differ.
            assertThat(outputs.get(output).asDouble()).as(output).isCloseTo(stored, withinPercentage(0.6));
        }
    }

    @Test
    void everyStoredDesignGivesItsValuesBack() {
        Path run = folder.resolve("run");
        String sample = "search={method = \"sample\", evaluations = 40}";
        for (String study : List.of("lowest-friction.toml", "free-form.toml")) {
            Runs.run(Cli.EXAMPLES.resolve(study), run, "--set", sample, "--set", "goal={}", "--fresh");
            try (StoredRun stored = StoredRun.open(new RunFolder(run))) {
                List<Field> fields = stored.study().variables();
                stored.forEachDesign(design -> {
                    double[] point = PickedDesign.numbered(stored, new RunFolder(run), design.id())
                            .point();
                    for (int index = 0; index < fields.size(); index++) {
                        assertThat(fields.get(index).text(point)).isEqualTo(design.text(index));
                        assertThat(Double.valueOf(fields.get(index).number(point)))
                                .isEqualTo(Double.valueOf(design.number(index)));
                    }
                });
                assertThat(stored.progress().stored()).isEqualTo(40);
            }
        }
    }

    @Test
    void theNumbersOfTheFrontAndTheBestCanBePicked() throws IOException {
        Path run = folder.resolve("run");
        JsonNode result = Runs.run(Studies.lune(folder, "front", 600), run, "--set", "search.keep=10", "--json")
                .json();
        List<CSVRecord> front = rows(Cli.read(run.resolve("front.csv")));
        JsonNode last = result.get("front").get(front.size() - 1);

        Path file = Cli.write(
                folder.resolve("last.toml"),
                Cli.run("pick", run, front.get(front.size() - 1).get("number [-]"))
                        .out());

        assertThat(Cli.run("eval", file, "--json").json()).isEqualTo(last.get("outputs"));
        assertThat(Cli.read(file)).startsWith("# Design " + last.get("number") + " of");
        assertThat(Cli.run("pick", run, "best").out().lines().skip(1))
                .containsExactlyElementsOf(
                        Cli.read(run.resolve("best.toml")).lines().skip(1).toList());
        assertThat(Cli.run("pick", run, 99_999).err()).contains("no stored design has the number 99999");
        assertThat(Cli.run("pick", run, "first").status()).isEqualTo(2);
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
