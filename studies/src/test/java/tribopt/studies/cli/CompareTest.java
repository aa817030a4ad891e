package tribopt.studies.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tribopt.studies.Cli;
import tribopt.studies.Sql;
import tribopt.studies.Studies;
import tribopt.studies.run.Runs;
import tribopt.studies.study.Baseline;
import tribopt.studies.study.Study;

/** Hertz's pressure goes with the cube root of the force, so eight times the force doubles it. */
class CompareTest {
    @TempDir
    Path folder;

    @Test
    void twoDesignsShowWhatDiffersInAndOut() {
        Path light = Studies.lune(folder);
        Path heavy = Cli.write(
                folder.resolve("heavy.toml"),
                Studies.LUNE
                        .replace("\"400 N\"", "\"3.2 kN\"")
                        .replace("210 GPa", "210000 MPa")
                        .replace("A lune", "<script>x</script>"));
        Path page = folder.resolve("page.html");

        JsonNode json = Cli.run("compare", light, heavy, "--json", "--to", page).json();

        assertThat(json.get("inputs").fieldNames()).toIterable().containsExactly("force");
        assertThat(json.at("/inputs/force/b").asDouble()).isEqualTo(3200);
        assertThat(json.at("/outputs/peak_pressure/change").asDouble()).isCloseTo(1, within(1e-9));
        assertThat(Cli.run("compare", light, heavy).out())
                .containsPattern("force +400 N ± 20 N +3200 N ± 20 N +\\+700%")
                .containsPattern("peak_pressure .* \\+100%")
                .containsPattern("rim_diameter .* same");
        assertThat(Cli.read(page)).contains("+700%", "&lt;script&gt;x").doesNotContain("<script>x");
        assertThat(Cli.run("compare", light, Cli.CASES.resolve("needle-published.toml"))
                        .err())
                .contains("one model");
    }

    @Test
    void parametersAreComparedAndALimitThatIsAFormulaHoldsForAFixedBaseline() {
        String study =
                """
                model = "formulas"
                [parameters]
                width = %s
                depth = "2 in"
                [outputs]
                area = "= width * depth"
                [goal.limits]
                depth = { max = "= width" }
                """;
        Path narrow = Cli.write(folder.resolve("narrow.toml"), study.formatted("\"1 in\""));
        Path open = Cli.write(
                folder.resolve("open.toml"), study.formatted("{ min = \"1 in\", max = \"4 in\", start = \"3 in\" }"));

        assertThat(Cli.run("compare", narrow, open).out()).containsPattern("\n  width +1 in +3 in +\\+200%");
        assertThat(Baseline.of(Study.read(open, List.of("goal.baseline=narrow.toml")))
                        .orElseThrow()
                        .isFeasible())
                .isFalse();
    }

    @Test
    void aRunStandsForItsBestOrANumberedDesign() {
        Path run = folder.resolve("run");
        JsonNode best = Runs.run(Studies.lune(folder, "auto", 300), run, "--json")
                .json()
                .get("best");

        JsonNode json = Cli.run("compare", run + ":7", run, "--json").json();

        assertThat(json.at("/b/outputs")).isEqualTo(best.get("outputs"));
        assertThat(json.at("/inputs/ball_radius/a").asDouble())
                .isEqualTo(Sql.first(run, "SELECT ball_radius FROM designs WHERE id = 7"));
    }

    @Test
    void theBaselineIsTheNamedStudyOrElseTheStart() throws IOException {
        Path study = Studies.lune(folder, "auto", 300);
        Path run = folder.resolve("run");
        Path today = Cli.write(
                Files.createDirectory(folder.resolve("old")).resolve("today.toml"),
                Studies.LUNE.replace("400 N", "3200 N"));
        JsonNode start = Cli.run("eval", study, "--json").json();

        JsonNode plain = Runs.run(study, run, "--json").json();
        Cli named = Runs.run(study, run, "--set", "goal.baseline=old/today.toml");
        Files.delete(today);
        JsonNode stored = Cli.run("status", run, "--json").json().get("baseline");

        double pressure = start.get("peak_pressure").asDouble();
        assertThat(plain.at("/baseline/outputs")).isEqualTo(start);
        assertThat(plain.at("/baseline/gain/peak_pressure").asDouble())
                .isCloseTo(1 - plain.at("/best/outputs/peak_pressure").asDouble() / pressure, within(1e-12));
        assertThat(named.out()).contains("Beside the baseline, old/today.toml");
        assertThat(stored.at("/outputs/peak_pressure").asDouble()).isCloseTo(2 * pressure, withinPercentage(1e-6));
        assertThat(Runs.run(study, run, "--set", "goal.baseline=old/today.toml").err())
                .contains("goal.baseline", "no such file");
    }

    @Test
    void aBaselineIsJudgedByTheStudysFormulas() {
        Cli.write(folder.resolve("today.toml"), Studies.LUNE.replace("start = \"5 mm\"", "start = \"4 mm\""));
        Path study = Cli.write(
                folder.resolve("new.toml"),
                Studies.LUNE.replace("edge_margin = {", "ball_radius = { min = \"= 4.5 * offset\" }\nedge_margin = {")
                        + """
                [parameters]
                price = 3
                extra = { min = 1, max = 2, start = 1 }
                [outputs]
                total = "= 2 * cost"
                cost = "= price * ball_radius / (1 mm)"
                other = "= extra * cost"
                """);

        Baseline baseline = Baseline.of(Study.read(study, List.of("goal.baseline=today.toml")))
                .orElseThrow();

        assertThat(baseline.evaluation().value("total")).isCloseTo(24, within(1e-9));
        assertThat(baseline.evaluation().value("other")).isNaN();
        assertThat(baseline.missedLimits())
                .anyMatch(limit -> limit.subject().name().startsWith("ball_radius"));
    }

    @Test
    void aBaselineBringsItsOwnTablesAndMustBeOneDesignOfTheModel() throws IOException {
        Path old = Files.createDirectory(folder.resolve("old"));
        Path today = Files.copy(Cli.CASES.resolve("joint-table.toml"), old.resolve("today.toml"));
        Files.copy(Cli.CASES.resolve("joint-table.csv"), old.resolve("joint-table.csv"));
        Path study = Files.copy(Cli.CASES.resolve("joint-cap-elastic.toml"), folder.resolve("joint.toml"));

        Study read = Study.read(
                Study.read(study, List.of("goal.baseline=old/today.toml")).source());

        assertThat(Baseline.of(read).orElseThrow().evaluation().value("mean_torque"))
                .isEqualTo(Cli.run("eval", today, "--fine", "--json")
                        .json()
                        .get("mean_torque")
                        .asDouble());
        Studies.lune(folder);
        assertThat(Cli.run("eval", study, "--set", "goal.baseline=lune.toml").err())
                .contains("is a study of a ball-lune");
        Files.copy(Cli.EXAMPLES.resolve("free-form.toml"), folder.resolve("open.toml"));
        assertThat(Cli.run("eval", study, "--set", "goal.baseline=open.toml").err())
                .contains("goal.baseline", "is left open");
    }
}
