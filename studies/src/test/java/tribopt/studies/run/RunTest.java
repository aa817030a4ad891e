package tribopt.studies.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;
import tribopt.studies.Sql;
import tribopt.studies.Studies;

class RunTest {
    private static final Path LOWEST_FRICTION = Cli.EXAMPLES.resolve("lowest-friction.toml");

    @TempDir
    Path folder;

    /** A separate solver and search give 55.4 N·m for the best cap, and 50.9 as the best known. */
    @Test
    void theMainJobFindsALayoutFarBelowTheBestCap() {
        JsonNode run = run(LOWEST_FRICTION, "out", "--json").json();
        JsonNode fine = Cli.run("eval", folder.resolve("out/best.toml"), "--fine", "--json")
                .json();

        assertThat(run.get("status").asText()).isEqualTo("finished");
        assertThat(run.at("/best/outputs")).isEqualTo(fine);
        assertThat(fine.get("mean_torque").asDouble()).isBetween(50.0, 52.3);
        assertThat(fine.get("peak_pressure").asDouble()).isLessThanOrEqualTo(60e6);
        assertThat(fine.get("peak_approach").asDouble()).isLessThanOrEqualTo(55e-6);
        assertThat(run.at("/bound/mean_torque").asDouble()).isCloseTo(38.8, withinPercentage(0.5));
        assertThat(run.get("families"))
                .hasSize(5)
                .filteredOn(family -> family.get("option").asText().equals("cap"))
                .singleElement()
                .satisfies(cap ->
                        assertThat(cap.at("/outputs/mean_torque").asDouble()).isCloseTo(55.4, withinPercentage(0.4)));
    }

    @Test
    void aJointSearchIsTheSameOnAnyNumberOfThreads() {
        run(LOWEST_FRICTION, "one", "--evaluations", 4000, "--threads", 1);
        run(LOWEST_FRICTION, "three", "--evaluations", 4000, "--threads", 3);

        assertThat(folder.resolve("three/best.toml")).hasSameBinaryContentAs(folder.resolve("one/best.toml"));
        assertThat(export("three")).hasSize(4001).isEqualTo(export("one"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "genetic", "cmaes", "bobyqa", "sweep", "sample", "front"})
    void theBestDesignEvaluatesToWhatTheRunReported(String method) {
        JsonNode run = run(Studies.lune(folder, method, 3000), "out", "--json").json();
        JsonNode eval = Cli.run("eval", folder.resolve("out/best.toml"), "--json", "--fine")
                .json();

        assertThat(run.at("/best/outputs")).isEqualTo(eval);
        assertThat(eval.get("rim_diameter").asDouble()).isLessThanOrEqualTo(14e-3);
        assertThat(Cli.run("status", folder.resolve("out"), "--json").json().get("best"))
                .isEqualTo(run.get("best"));
        assertThat(export("out")).hasSize(run.get("evaluations").asInt() + 1);
    }

    @Test
    void aFrontIsWrittenAndExported() {
        JsonNode run = run(Studies.lune(folder, "front", 3000), "out", "--json").json();

        String front = Cli.run("export", folder.resolve("out"), "--front").out();

        assertThat(folder.resolve("out/front.csv")).hasContent(front);
        assertThat(front.lines()).hasSize(run.get("front").size() + 1).hasSizeGreaterThan(20);
        assertThat(front.lines().findFirst().orElseThrow()).contains("ball_radius [mm]", "peak_pressure [MPa]");
    }

    @Test
    void aSurveyWithoutAGoalHasNoBest() {
        String study = Studies.LUNE.replaceAll("(?s)\\[goal].*\\[search]", "[search]\nmethod = \"sample\"");

        Cli run = run(Cli.write(folder.resolve("sample.toml"), study), "out", "--json");

        assertThat(run.status()).isZero();
        assertThat(run.json().get("best").isNull()).isTrue();
    }

    @Test
    void withNothingFeasibleTheNearestDesignIsShown() {
        Cli run = run(Studies.lune(folder), "out", "--set", "goal.limits.rim_diameter.max=1mm", "--json");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().get("status").asText()).isEqualTo("infeasible");
        assertThat(run.json().at("/best/missed_limits").findValuesAsText("name"))
                .isNotEmpty();
        assertThat(Cli.read(folder.resolve("out/best.toml"))).startsWith("# No design met the goal");
    }

    @Test
    void pastKeepOnlyImprovementsAreStored() {
        run(Studies.lune(folder), "all", "--evaluations", 20_000);
        run(Studies.lune(folder), "few", "--evaluations", 20_000, "--set", "search.keep=100");

        String least = "SELECT min(peak_pressure) FROM designs WHERE status = 'feasible'";
        assertThat(Sql.count(folder.resolve("few"), "SELECT count(*) FROM designs"))
                .isBetween(100L, 400L);
        assertThat(Sql.count(folder.resolve("few"), "SELECT sum(count) FROM tally"))
                .isEqualTo(20_000);
        assertThat(Sql.first(folder.resolve("few"), least)).isEqualTo(Sql.first(folder.resolve("all"), least));
    }

    @Test
    void aFailedStudyDoesNotStopItsBatch() {
        Path broken = Cli.write(folder.resolve("broken.toml"), "model = 7");

        Cli batch = Cli.run(
                "run", Studies.lune(folder), broken, Studies.lune(folder, "sample", 500), "--out", folder, "--json");

        assertThat(batch.status()).isEqualTo(2);
        assertThat(batch.out().lines().map(line -> Cli.parse(line).get("status").asText()))
                .containsExactly("finished", "failed", "finished");
        assertThat(folder.resolve("lune/best.toml")).exists();
        assertThat(folder.resolve("sample/best.toml")).exists();
    }

    private Cli run(Path study, String out, Object... more) {
        return Runs.run(study, folder.resolve(out), more);
    }

    private List<String> export(String out) {
        return Runs.export(folder.resolve(out)).lines().toList();
    }
}
