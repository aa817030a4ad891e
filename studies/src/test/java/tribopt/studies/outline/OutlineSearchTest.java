package tribopt.studies.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tomlj.Toml;
import org.tomlj.TomlTable;
import tribopt.engine.Kernel;
import tribopt.optimize.PoolRunner;
import tribopt.optimize.Recorder;
import tribopt.optimize.Round;
import tribopt.optimize.Runner;
import tribopt.optimize.Search;
import tribopt.studies.Cli;
import tribopt.studies.run.Runs;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySearch;

class OutlineSearchTest {
    private static final String STUDY =
            """
            model = "spherical-joint"
            [goal]
            minimize = ["mean_torque"]
            limits = { peak_pressure = { max = "60 MPa" } }
            [search]
            evaluations = 400
            [design]
            radius = "25 mm"
            thickness = "0.5 mm"
            material = { modulus = "800 MPa" }
            friction = { law = "hyperbolic", mu_low = 0.15, mu_high = 0.03, pressure = "15 MPa" }
            [design.layout]
            kind = "outline"
            loops = { to = "84 deg", pieces = 6, min_width = "4 mm", min_gap = "2 mm" }
            [[design.duty]]
            load = ["0 kN", "0 kN", "30 kN"]
            axis = [1, 0, 0]
            swing = "15 deg"
            frequency = "0.5 Hz"
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"25, 0, 30, 4, ''", "12, 2, 7, 3, y", "40, 0, 90, 10, x"})
    void theAnswerKeepsItsRulesAndBeatsTheRegularLayouts(
            double radius, double side, double load, double width, String mirror) {
        String text = STUDY.replace("25 mm", radius + " mm")
                .replace("[\"0 kN\", \"0 kN\", \"30 kN\"]", "[\"%s kN\", \"0 kN\", \"%s kN\"]".formatted(side, load))
                .replace(
                        "\"4 mm\"",
                        "\"" + width + " mm\"" + (mirror.isEmpty() ? "" : ", mirror = [\"" + mirror + "\"]"));
        Path run = folder.resolve("run");
        Cli search = Runs.run(Cli.write(folder.resolve("study.toml"), text), run);
        List<double[][]> loops = loops(run.resolve("best.toml"));
        JsonNode best = Cli.run("status", run, "--json").json().get("best");

        assertThat(search.status()).as(search.err()).isZero();
        RuleCheck.assertKept(loops, Math.toRadians(84), 6, width / radius, 2 / radius);
        assertThat(RuleCheck.asymmetry(loops, mirror.equals("x") ? -1 : 1, mirror.equals("y") ? -1 : 1))
                .isLessThan(1e-4);
        assertThat(search.out())
                .containsPattern("Best of each layout.loops\\s+free ")
                .contains("cap ", "layout up to 84");
        assertThat(Cli.run("eval", run.resolve("best.toml"), "--json", "--fine").json())
                .isEqualTo(best.get("outputs"));
        assertThat(best.get("outputs").get("peak_pressure").asDouble()).isLessThanOrEqualTo(60e6 * (1 + 1e-9));
    }

    /** {@code -Danswers=a/best.toml,b/best.toml} holds other answers to the example against its rules. */
    @Test
    void theExamplesAnswerKeepsItsRules() {
        for (String answer :
                System.getProperty("answers", "examples/four-lobes.toml").split(",", -1)) {
            RuleCheck.assertKept(loops(Path.of(answer)), Math.toRadians(84), 6, 4.0 / 25, 2.0 / 25);
        }
    }

    @Test
    void threadsAndCheckpointsChangeNothing() {
        Path file = Cli.write(folder.resolve("study.toml"), STUDY.replace("400", "240"));
        StudySearch plan = StudySearch.of(Study.read(file, List.of()), Kernel.best());
        Search unbroken = plan.start();
        Search resumed = plan.start();
        try (Runner one = new PoolRunner(plan.problem(), 1, () -> Recorder.NONE, () -> false);
                Runner three = new PoolRunner(plan.problem(), 3, () -> Recorder.NONE, () -> false)) {
            for (Optional<Round> round = unbroken.nextRound(); round.isPresent(); round = unbroken.nextRound()) {
                unbroken.merge(one.run(round.get()));
                resumed.merge(three.run(resumed.nextRound().orElseThrow()));
                resumed = plan.restore(resumed.checkpoint());
            }
        }
        byte[] damaged = unbroken.checkpoint();
        damaged[damaged.length / 2] ^= 1;

        assertThat(unbroken.evaluations()).isBetween(230L, 240L);
        assertThat(resumed.checkpoint()).isEqualTo(unbroken.checkpoint());
        assertThatThrownBy(() -> plan.restore(damaged)).hasMessageContaining("damaged");
    }

    @Test
    void aRunCanBeExtendedAndAnyDesignOfItPicked() {
        Path file = Cli.write(folder.resolve("study.toml"), STUDY);
        Path run = folder.resolve("run");
        Runs.run(file, run, "--evaluations", 100);
        JsonNode extended = Runs.run(file, run, "--evaluations", 200, "--json").json();
        List<String> rows = Runs.export(run).lines().toList();
        String[] row = rows.stream()
                .filter(line -> line.contains("free:") && line.contains(",feasible,"))
                .reduce((first, last) -> last)
                .orElseThrow()
                .split(",", -1);
        Cli.run("pick", run, row[row.length - 3], "--to", folder.resolve("picked.toml"));
        int torque = List.of(rows.get(0).split(",", -1)).indexOf("mean_torque [N m]");

        assertThat(extended.get("evaluations").asLong()).isBetween(190L, 200L);
        assertThat(Cli.run("eval", folder.resolve("picked.toml"), "--json")
                        .json()
                        .get("mean_torque")
                        .asDouble())
                .isEqualTo(Double.parseDouble(row[torque]));
    }

    @Test
    void aFrontAndAChoiceAmongLayoutsAreSearchedToo() {
        String front = STUDY.replace("[\"mean_torque\"]", "[\"mean_torque\", \"peak_approach\"]");
        String choice = STUDY.replace(
                "[design.layout]",
                "[[design.layout.choices]]\nkind = \"cap\"\nto = \"80 deg\"\n[[design.layout.choices]]");
        Cli fronts = Runs.run(
                Cli.write(folder.resolve("front.toml"), front),
                folder.resolve("front"),
                "--evaluations",
                300,
                "--json");
        Cli choices = Runs.run(
                Cli.write(folder.resolve("choice.toml"), choice),
                folder.resolve("choice"),
                "--evaluations",
                300,
                "--json");

        assertThat(fronts.json().get("front").size()).as(fronts.err()).isGreaterThan(3);
        assertThat(Runs.export(folder.resolve("front"))).contains("free:");
        assertThat(choices.json().at("/best/variables/layout").asText())
                .as(choices.err())
                .isEqualTo("outline");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pieces = 6, | | layout.loops.pieces: missing",
                "min_gap | min_gaps | min_gap",
                "84 deg | 170 deg | 160 deg at most",
                "\"4 mm\" | 4 | has no unit",
                "\"2 mm\" | \"-2 mm\" | must not be negative",
                "pieces = 6 | pieces = 6, mirror = [\"z\"] | x or y",
                "{ to.*} | [{ polar = [0, 0, 0], azimuth = [0, 0, 0] }] | loops.0 encloses nothing",
                "{ to.*} | [{ polar = [0, 0, 0], azimuth = [0, 0, 0, 0] }] | give one for each",
                "{ to.*} | { polar = [\"1 rad\", \"1 rad\", \"1 rad\", \"1 rad\"], azimuth = [0, \"180 deg\", \"90 deg\", \"270 deg\"] } | loops.0 crosses or touches itself at the pole",
                "loops = .* | | give either loops or drawing"
            })
    void badLoopsAreRefusedWithTheirCause(String pattern, String replacement, String cause) {
        String text = STUDY.replaceFirst(pattern.replace("{", "\\{"), replacement == null ? "" : replacement);
        Cli refused = Cli.run("eval", Cli.write(folder.resolve("study.toml"), text));

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
    }

    /** Read from the file by the TOML library alone. */
    private static List<double[][]> loops(Path study) {
        List<double[][]> loops = new ArrayList<>();
        for (Object loop : Toml.parse(Cli.read(study))
                .getArrayOrEmpty("design.layout.loops")
                .toList()) {
            TomlTable table = (TomlTable) loop;
            loops.add(IntStream.range(0, table.getArrayOrEmpty("polar").size())
                    .mapToObj(corner -> new double[] {angle(table, "polar", corner), angle(table, "azimuth", corner)})
                    .toArray(double[][]::new));
        }
        return loops;
    }

    private static double angle(TomlTable loop, String key, int corner) {
        return Math.toRadians(
                Double.parseDouble(loop.getArrayOrEmpty(key).getString(corner).replace(" deg", "")));
    }
}
