package tribopt.studies.cli;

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
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import tribopt.studies.Cli;
import tribopt.studies.Studies;
import tribopt.studies.model.Models;
import tribopt.studies.study.Study;

class CommandsTest {
    @TempDir
    Path folder;

    static List<String> models() {
        return Models.names();
    }

    static Stream<String> commands() {
        return Main.COMMANDS.stream()
                .map(command -> new CommandLine(command).getCommandName())
                .filter(name -> !name.equals("help"));
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Cli.EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aNewStudyEvaluatesAndRuns(String model) {
        Path study = Cli.write(folder.resolve("new.toml"), Cli.run("new", model).out());

        Cli eval = Cli.run("eval", study, "--json");
        Cli run = Cli.run("run", study, "--evaluations", 300, "--out", folder.resolve("out"), "--json");

        assertThat(eval.status()).as(eval.err()).isZero();
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().at("/best/feasible").asBoolean()).isTrue();
        eval.json().fieldNames().forEachRemaining(output -> assertThat(
                        Cli.run(model.equals("formulas") ? "new" : "models", model)
                                .out())
                .contains(output));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleReadsWithoutAWarning(Path example) {
        assertThat(Study.read(example, List.of()).warnings()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpShowsExamples(String command) {
        Cli help = Cli.run(command, "--help");

        assertThat(help.status()).isZero();
        assertThat(help.out()).contains("Examples:", "  tribopt " + command);
    }

    @Test
    void aMistypedCommandOrModelGetsTheNearestOne() {
        assertThat(Cli.run("evl", "x.toml").err()).contains("eval");
        assertThat(Cli.run("new", "spherical").err()).contains("spherical-joint");
        assertThat(Cli.run().status()).isEqualTo(2);
    }

    @Test
    void aLoadThatCannotBeCarriedGivesStatusThree() {
        Cli eval = Cli.run("eval", Cli.CASES.resolve("joint-pads.toml"), "--set", "duty.0.load.2=-30kN", "--json");

        assertThat(eval.status()).isEqualTo(3);
        assertThat(eval.err()).startsWith("error:");
        assertThat(eval.json().get("mean_torque").isNull()).isTrue();
    }

    @Test
    void aHistoryIsNeverWrittenOverItsStudy() {
        Path study = Studies.lune(folder);

        assertThat(Cli.run("eval", study, "--history", study).status()).isEqualTo(2);
        assertThat(study).hasContent(Studies.LUNE);
    }

    @Test
    void benchMeasuresEachThreadCount() {
        JsonNode bench = Cli.run("bench", Studies.lune(folder), "--threads", 3, "--seconds", 0.02, "--json")
                .json();

        assertThat(bench.get("kernel").asText()).matches("vector-\\d+|scalar");
        assertThat(bench.findValuesAsText("threads")).containsExactly("1", "2", "3");
        assertThat(bench.findValues("designs_per_second")).allMatch(rate -> rate.asDouble() > 0);
    }

    @Test
    void benchAlsoCoversServiceOutlinesAndVibration() {
        JsonNode others = Cli.run("bench", "--threads", 1, "--seconds", 0.001, "--json")
                .json()
                .get("others");

        assertThat(others.findValuesAsText("study").toString()).contains("service", "outlines", "vibration");
        assertThat(others.findValues("designs_per_second")).hasSize(3).allMatch(rate -> rate.asDouble() > 0);
    }
}
