package tribopt.studies.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;
import tribopt.studies.Sql;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Model;
import tribopt.studies.model.Models;
import tribopt.studies.model.Output;
import tribopt.studies.run.Runs;

/** Runs as format 1 stored them. Users have such folders, so these must never be made anew. */
class FormatOneTest {
    private static final Path FIXTURES = Path.of("src/test/resources/format-1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"joint", "cells", "front", "cmaes", "sensitivity", "tolerance"})
    void aStoredRunOpensWholeAndGoesOn(String name) throws IOException {
        try (Stream<Path> files = Files.list(FIXTURES.resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        assertThat(Sql.count(folder, "PRAGMA user_version")).isEqualTo(1);
        JsonNode then = Cli.parse((String) Sql.first(folder, "SELECT result FROM run"));
        String designs = Cli.read(folder.resolve("export.csv"));

        JsonNode status = Cli.run("status", folder, "--json").json();
        for (String key : List.of("status", "evaluations", "best", "front", "families", "sensitivity", "tolerance")) {
            assertThat(status.path(key)).as(key).isEqualTo(then.path(key));
        }
        assertThat(Runs.export(folder)).isEqualTo(designs);
        assertThat(Cli.run("report", folder).status()).isZero();

        int budget = 2 * then.get("evaluations").asInt();
        Cli resumed = Runs.run(folder.resolve("study.toml"), folder, "--evaluations", budget, "--json");

        assertThat(resumed.status()).as(resumed.err()).isZero();
        assertThat(resumed.json().get("evaluations").asInt()).isEqualTo(budget);
        assertThat(Runs.export(folder)).startsWith(designs).hasLineCount(budget + 1);
    }

    @Test
    void everyModelStillHasItsOutputsAndCauses() throws IOException {
        for (String line : Files.readAllLines(FIXTURES.resolve("outputs.txt"))) {
            List<String> names = List.of(line.split(" "));
            Model model = Models.named(names.get(0));

            assertThat(model.outputs()).map(Output::name).containsAll(names.subList(1, names.size()));
            assertThat(Stream.concat(model.causes().stream(), Stream.of(Cause.OUT_OF_BOUNDS)))
                    .map(Cause::name)
                    .containsAll(FormatOne.causes(model.name()));
        }
    }
}
