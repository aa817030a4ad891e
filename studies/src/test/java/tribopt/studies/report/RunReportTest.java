package tribopt.studies.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.studies.report.Pages.numbers;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;
import tribopt.studies.Studies;
import tribopt.studies.units.Numbers;

class RunReportTest {
    /** Hertz's pressure in a sphere goes as the cube root of force · modulus², whatever else is so. */
    private static final String SPHERE =
            """
            title = "A sphere"
            model = "ball-lune"
            [design]
            shape = "sphere"
            ball_radius = "5 mm"
            lune_radius = "10 mm"
            poisson = 0
            """;

    @TempDir
    Path folder;

    @Test
    void itOpensWithTheBestDesignAndItsGainOverEachFamily() {
        Pages page = Pages.ofRun(Cli.write(folder.resolve("joint.toml"), Pages.JOINT));
        JsonNode best =
                Cli.run("status", page.file().getParent(), "--json").json().get("best");
        double torque = best.at("/outputs/mean_torque").asDouble();
        JsonNode families = page.figure("gallery").get("items");
        double next = Double.parseDouble(families.at("/1/remark").asText().replace(" N·m", ""));

        assertThat(page.text())
                .contains("meets its limit, with mean torque " + Numbers.rounded(torque, 4) + " N·m")
                .contains(Numbers.percent(1 - torque / next, 2) + " lower than with the next best")
                .contains("at most 60 MPa: met", "auto, seed 1", "designs a second", "p99", "infeasible peak_pressure")
                .contains("it would wear 0.1 mm deep in "
                        + Numbers.rounded(best.at("/outputs/wear_life").asDouble() / 3600, 3) + " h");
        assertThat(families.at("/0/name").asText())
                .isEqualTo(best.at("/variables/layout").asText());
        double[] convergence = numbers(page.figure("chart").at("/series/0/y"));
        assertThat(convergence[convergence.length - 1]).isCloseTo(torque, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "cmaes", "sweep", "sample", "sensitivity", "tolerance", "front"})
    void theCommandWritesThePageThatTheRunLeft(String method) {
        Pages page = Pages.ofRun(Studies.lune(folder, method, 600));
        Path again = folder.resolve("again.html");

        assertThat(Cli.run("report", page.file().getParent(), "--to", again).status())
                .isZero();

        assertThat(new Pages(again).markup()).isEqualTo(page.markup());
        assertThat(page.text()).doesNotContain("NaN", "null", "Infinity");
    }

    @Test
    void theFrontHasTheRowsOfFrontCsv() {
        Pages page = Pages.ofRun(Studies.lune(folder, "front", 2000));
        List<String> rows =
                Cli.read(page.file().resolveSibling("front.csv")).lines().toList();
        int column = List.of(rows.get(0).split(",")).indexOf("peak_pressure [MPa]");
        double[] pressures = numbers(page.figure("front").at("/objectives/0/values"));

        assertThat(pressures).hasSize(rows.size() - 1).hasSizeGreaterThan(5);
        for (int index = 0; index < pressures.length; index++) {
            assertThat(pressures[index])
                    .isCloseTo(Double.parseDouble(rows.get(index + 1).split(",")[column]), withinPercentage(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 150})
    void aHeatMapSpansBothRangesAndFollowsHertz(int levels) {
        Pages page = sphere("force = { min = \"1 N\", max = \"150 N\" }\n"
                + "modulus = { min = \"51 GPa\", max = \"200 GPa\" }\n[search]\nmethod = \"sweep\"\nlevels = "
                + levels);
        JsonNode heat = page.figure("heat");
        double[] forces = numbers(heat.at("/x/values"));
        double[] moduli = numbers(heat.at("/y/values"));
        double[] pressures = numbers(heat.at("/outputs/2/values"));

        assertThat(heat.at("/outputs/2/name").asText()).isEqualTo("Peak pressure");
        assertThat(forces).hasSize((int) Math.pow(Math.min(levels, 81), 2)).contains(1, 150);
        assertThat(moduli).contains(51, 200);
        for (int cell = 0; cell < forces.length; cell++) {
            assertThat(pressures[cell]).isCloseTo(hertz(forces[cell], moduli[cell]), withinPercentage(0.02));
        }
    }

    @Test
    void aHistogramPutsTheRightShareBeyondItsLimit() {
        // A uniform force from 90 to 110 N passes 105 N in a quarter of the parts.
        Pages page = sphere("modulus = \"200 GPa\"\n"
                + "force = { value = \"100 N\", tolerance = \"10 N\", distribution = \"uniform\" }\n"
                + "[goal.limits]\npeak_pressure = { max = \"" + hertz(105, 200) + " MPa\" }\n"
                + "[search]\nmethod = \"tolerance\"\nevaluations = 1024");
        JsonNode chart = page.figures("chart").get(0);
        double limit = chart.at("/marks/0/value").asDouble();
        double[] edges = numbers(chart.at("/series/0/x"));
        double[] shares = numbers(chart.at("/series/0/y"));
        double beyond = 0;
        for (int bin = 0; bin < shares.length; bin++) {
            beyond += edges[bin] + edges[bin + 1] > 2 * limit ? shares[bin] : 0;
        }

        assertThat(limit).isCloseTo(hertz(105, 200), within(1e-6));
        assertThat(Arrays.stream(shares).sum()).isCloseTo(100, within(0.01));
        assertThat(beyond).isCloseTo(25, within(0.2));
    }

    @Test
    void aSearchWithAYieldShowsItsParts() {
        Pages page = Pages.ofRun(Studies.lune(folder, "auto", 200), "--set", "goal.yield=0.9");

        assertThat(page.text()).contains("Yield", "at least 90%: met", "2,000 parts of this design");
        assertThat(page.figures("chart").get(0).at("/series/0/style").asText()).isEqualTo("bins");
    }

    @Test
    void sensitivityBarsRankTheVariablesAndExplainWhatIsMissing() {
        // Over equal narrow ranges, the shares are as the squares of the exponents 2/3 and 1/3.
        Pages page = sphere(
                "force = { min = \"99 N\", max = \"101 N\" }\n"
                        + "modulus = { min = \"198 GPa\", max = \"202 GPa\" }\n[search]\nmethod = \"sensitivity\"\nevaluations = 4096");
        JsonNode bars = page.figures("bars").get(2);

        assertThat(bars.get("names").toString()).isEqualTo("[\"modulus\",\"force\"]");
        assertThat(numbers(bars.at("/series/1/values"))).containsExactly(new double[] {80, 20}, within(1.0));
        assertThat(bars.at("/series/1/low/0").asDouble())
                .isLessThan(bars.at("/series/1/high/0").asDouble());
        assertThat(page.text()).contains("lune_radius has no indices, as it is the same in every design");
    }

    @Test
    void withNothingFeasibleItShowsTheNearestDesignAndItsMiss() {
        Pages page = Pages.ofRun(Studies.lune(folder), "--set", "goal.limits.edge_margin.min=1m");

        assertThat(page.text())
                .contains("No design meets the goal", "misses the limit", "The nearest design", "missed by")
                .doesNotContain("The best design");
    }

    @Test
    void aStoppedRunSaysSo() {
        Pages page = Pages.ofRun(Studies.lune(folder, "sample", 2_000_000_000), "--time", "0.2s");

        assertThat(page.text()).contains("The run is not finished", "of 2,000,000,000 evaluations");
    }

    @Test
    void aShortTimeLimitLeavesTheFrontOutlinedUntilAReportIsAskedFor() {
        String study = Pages.JOINT.replace("[\"mean_torque\"]", "[\"mean_torque\", \"peak_pressure\"]");
        Pages page = Pages.ofRun(Cli.write(folder.resolve("front.toml"), study), "--time", "59s", "--evaluations", 60);
        JsonNode outline = page.figure("front").at("/designs/0/thumbnail");

        Cli.run("report", page.file().getParent());

        JsonNode thumbnail = page.figure("front").at("/designs/0/thumbnail");
        assertThat(outline.at("/parts/0/1")).isNotEmpty().isEqualTo(thumbnail.at("/parts/0/1"));
        assertThat(outline.has("field")).isFalse();
        assertThat(thumbnail.has("field")).isTrue();
    }

    @Test
    void aUsersTextStaysText() {
        Path study = Studies.lune(folder);
        Cli.write(study, "# " + Pages.HOSTILE + "\n" + Cli.read(study).replace("A lune", Pages.HOSTILE));
        Pages page = Pages.ofRun(study);

        assertThat(Cli.read(page.file())).doesNotContain("<img src=x");
        assertThat(page.text()).contains("finished " + Pages.HOSTILE, "# " + Pages.HOSTILE);
    }

    @Test
    void aReportThatCannotBeWrittenLeavesTheRunWhole() throws IOException {
        Path out = folder.resolve("out");
        Files.createDirectories(out.resolve(".report.html.part/in the way"));

        Cli run = Cli.run("run", Studies.lune(folder), "--out", out, "--json");

        assertThat(run.status()).isZero();
        assertThat(run.json().get("status").asText()).isEqualTo("finished");
        assertThat(run.err()).contains("its report is not written");
        assertThat(out.resolve("best.toml")).exists();
    }

    @Test
    void aRunsOwnFilesAreNotOverwritten() {
        Path run = Pages.ofRun(Studies.lune(folder)).file().getParent();

        for (String file : List.of("results.db", "best.toml")) {
            assertThat(Cli.run("report", run, "--to", run.resolve(file)).err()).contains("would overwrite");
        }
        assertThat(Cli.run("report", run, "--set", "force=1N").status()).isEqualTo(2);
    }

    private Pages sphere(String rest) {
        return Pages.ofRun(Cli.write(folder.resolve("sphere.toml"), SPHERE + rest + "\n"));
    }

    /** In MPa: ∛(6 P E*² / (π³ R²)), with E* = E/2 and a relative radius of 10 mm. */
    private static double hertz(double newtons, double gigapascals) {
        return Math.cbrt(6 * newtons * Math.pow(500 * gigapascals, 2) / (Math.pow(Math.PI, 3) * 100));
    }
}
