package tribopt.studies.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.studies.Cli;
import tribopt.studies.Studies;
import tribopt.studies.report.page.Block;
import tribopt.studies.run.RunResult;
import tribopt.studies.store.Improvement;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.StoredRun;
import tribopt.studies.units.Numbers;

/** What a report says about the problem as posed, and about how far to trust its answer. */
class AnswerReportTest {
    private static final String RING =
            """
title = "A ring"
model = "spherical-joint"
[design]
radius = "1 in"
thickness = { value = "0,5 mm", tolerance = "20 um" }
clearance = "-5 um"
layout = { kind = "ring", from = "60 deg", to = "120 deg" }
material = { modulus = "800 MPa" }
friction = { law = "constant", mu = 0.06 }
[[design.duty]]
load = ["4 kN", 0, 0]
load_amplitude = ["1000 lbf", 0, 0]
axis = [0, 0, 1]
swing = "0.1 rad"
frequency = "30 1/min"
""";

    @TempDir
    Path folder;

    @Test
    void theInputsAreShownAsTheyWereRead() {
        String text = Pages.ofStudy(folder, RING).text();

        // The load swings by 4.448 kN about 4 kN, and the fastest sliding is 0.1 × π rad/s × 25.4 mm.
        assertThat(text.substring(text.indexOf("As given"), text.indexOf("How it was made")))
                .contains(
                        "1 in = 25.4 mm",
                        "0.5 mm ± 20 um",
                        "unilateral the default",
                        "1000 lbf = 4448 N",
                        "30 1/min = 0.5 Hz")
                .contains("duty.0 100% 1 × 2 s", "8448 N 90° off the pole", "7.98 mm/s 18 deg/s")
                .doesNotContain("phase the azimuth");
    }

    @Test
    void theSectionHasTheJointsDimensions() {
        JsonNode section = Pages.ofStudy(folder, RING).figure("section");

        assertThat(section.toString())
                .contains(
                        "SR 25.4 mm", "Ø 50.8 mm", "\"heightText\":\"25.4 mm\"", "0.5 mm thick", "radial preload 5 µm");
        assertThat(Pages.numbers(section.get("angles"))).containsExactly(60, 120);
        assertThat(section.get("left")).isEqualTo(section.get("right")).hasSize(1);
    }

    @Test
    void theSectionCutsAnInsertOnlyWhereThereIsOne() {
        JsonNode section = Pages.ofStudy(
                        folder,
                        RING,
                        "--set",
                        "contact=bilateral",
                        "--set",
                        "layout={kind=\"pads\", count=3, from=\"20 deg\", to=\"70 deg\", width=\"8 mm\"}")
                .figure("section");

        assertThat(section.get("right")).hasSize(1);
        assertThat(section.get("left")).isEmpty();
    }

    @Test
    void theGainOfRelaxingALimitIsThatOfASecondRun() {
        Path study = Cli.EXAMPLES.resolve("lune-pressure.toml");
        Pages page = Pages.ofRun(
                Cli.write(folder.resolve("lune.toml"), Cli.read(study)),
                "--evaluations",
                3000,
                "--set",
                "goal.limits.approach={max=\"1 mm\"}");
        double before = Cli.run("status", page.file().getParent(), "--json")
                .json()
                .at("/best/outputs/peak_pressure")
                .asDouble();
        double after = Cli.run(
                        "run",
                        study,
                        "--out",
                        folder.resolve("relaxed"),
                        "--evaluations",
                        3000,
                        "--json",
                        "--set",
                        "goal.limits.rim_diameter.max=14.14 mm")
                .json()
                .at("/best/outputs/peak_pressure")
                .asDouble();

        assertThat(page.text())
                .contains("at most 14 mm 14 mm yes peak pressure " + Numbers.percent(1 - after / before, 2)
                        + " lower with the limit at 14.14 mm")
                .containsPattern("at most 1000 µm [\\d.]+ µm no [\\d.]+% to spare no gain")
                .doesNotContain("still improving");
    }

    @ParameterizedTest
    @CsvSource({
        "700, 99, ''",
        "900, 99.95, ''",
        "900, 99, became 1% lower in the last fifth",
        "-900, 99, first design that meets the limits"
    })
    void aLateGainIsPointedOut(long evaluations, double last, String said) {
        Path study = Studies.lune(folder, "auto", 1000);
        Pages.ofRun(study);
        try (StoredRun run = StoredRun.open(RunFolder.at(study.resolveSibling(study.getFileName() + ".run")))) {
            RunResult result = new RunResult(run.study(), run.progress(), run.origin(), run.conclusion());
            List<Improvement> steps = List.of(
                    new Improvement(1, evaluations < 0 ? 850 : 10, 0, 100),
                    new Improvement(2, Math.abs(evaluations), 0, last));

            List<Block> notices = Notices.ofConvergence(result, steps);

            assertThat(notices)
                    .hasSize(said.isEmpty() ? 0 : 1)
                    .allMatch(notice -> notice.toString().contains(said)
                            && notice.toString().contains("--evaluations 2000"));
        }
    }

    @Test
    void itOpensWithTheGainOverTheBaselineAndNumbersDesignsAsPickDoes() {
        Path today = Cli.write(
                folder.resolve("today.toml"),
                Pages.JOINT.replaceAll(
                        "(?s)\\[\\[design.layout.choices.*?\\[\\[design.duty",
                        "[design.layout]\nkind = \"cap\"\nto = \"85 deg\"\n[[design.duty"));
        double before = Cli.run("eval", today, "--fine", "--json")
                .json()
                .get("mean_torque")
                .asDouble();
        Pages page =
                Pages.ofRun(Cli.write(folder.resolve("joint.toml"), Pages.JOINT), "--set", "goal.baseline=today.toml");
        String number = page.text().replaceFirst(".*The best design, number (\\d+) .*", "$1");
        Cli.run("pick", page.file().getParent(), number, "--to", folder.resolve("picked.toml"));
        double after = Cli.run("eval", folder.resolve("picked.toml"), "--fine", "--json")
                .json()
                .get("mean_torque")
                .asDouble();

        assertThat(page.text())
                .contains("meets its limit, with mean torque " + Numbers.rounded(after, 4)
                        + " N·m. Against the baseline (today.toml), its mean torque is "
                        + Numbers.percent(1 - after / before, 2) + " lower.")
                .contains("% from " + Numbers.rounded(before, 4) + " N·m", "is the best " + number);
        assertThat(page.figures("gallery").get(0).at("/items/0/name").asText()).isEqualTo("Baseline");
    }

    /** The least of a + 4b with ab ≥ c is 4√c, so 1% off c gains 1 − √0.99, which is 0.5%. */
    @Test
    void aModelOfFormulasHasItsParametersAndItsBindingLimits() {
        String study =
                """
title = "A plate"
model = "formulas"
[parameters]
a = { min = "1 mm", max = "100 mm" }
b = { min = "1 mm", max = "100 mm" }
weight = 4
half = "= a / 2"
[outputs]
edge = "= a + weight * b"
area = "= a * b"
root = "= sqrt(a - 2 mm)"
[goal]
minimize = ["edge"]
limits.area = { min = "400 mm2" }
limits.b = { max = "= a" }
[search]
evaluations = 2000
""";

        assertThat(Pages.ofRun(Cli.write(folder.resolve("plate.toml"), study)).text())
                .contains("with edge 80 mm", "yes edge 0.5% lower with the limit at 396 mm²", "Margin to max (b) 30 mm")
                .containsPattern("half [\\d.]+ mm = a / 2")
                .contains("from 1 mm to 100 mm", "weight 4");
    }

    @Test
    void aFormulaWithoutAValueIsShownWithItsCause() {
        String study = RING.replace("\"-5 um\"", "\"= 1 um * sqrt(x)\"")
                + "[parameters]\nx = { min = -2, max = -1 }\n[goal]\nminimize = [\"mean_torque\"]\n";

        assertThat(Pages.ofRun(Cli.write(folder.resolve("none.toml"), study), "--evaluations", 50)
                        .text())
                .contains("The nearest one fails", "none = 1 um * sqrt(x)");
    }

    @Test
    void aFreeOutlineIsSetBesideTheBestRegularLayout() {
        String study = Pages.JOINT.replaceAll(
                "(?s)\\[\\[design.layout.choices.*?\\[\\[design.duty",
                "[design.layout]\nkind = \"outline\"\nloops = { to = \"80 deg\", pieces = 4, min_width = \"4 mm\", min_gap = \"2 mm\" }\n[[design.duty");
        Pages page = Pages.ofRun(Cli.write(folder.resolve("free.toml"), study), "--evaluations", 300, "--time", "50 s");
        JsonNode items = page.figure("gallery").get("items");
        boolean isFreeBest = items.at("/0/name").asText().equals("free");

        assertThat(page.text())
                .contains("The free outline beside the regular layouts", "min_width 4 mm")
                .contains((isFreeBest ? "% lower than that of" : "No free outline beat")
                        + " the best regular layout cut to the same rules ("
                        + items.at(isFreeBest ? "/1/name" : "/0/name").asText() + ")");
        assertThat(items.at("/0/thumbnail/parts/0/5/0")).hasSizeGreaterThan(6);
    }

    @Test
    void aNamedDutyHasAColumnOfOutputsAndGoesByItsName() {
        Pages page = Pages.ofStudy(
                folder, RING + "name = \"radial\"\n[goal.limits]\n\"radial.travel\" = { max = \"1 mm\" }\n");

        assertThat(page.text())
                .contains("Outputs of each named duty radial mean_torque", "Travel (radial)", "radial 100% 1 × 2 s");
        assertThat(page.figure("player").at("/duties/0/name").asText()).isEqualTo("radial");
    }
}
