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
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tribopt.engine.Accuracy;
import tribopt.studies.Cli;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Exhibit;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Study;

class DesignReportTest {
    @TempDir
    Path folder;

    /** A hemisphere without clearance has p = 3N cos θ / (2πR²), and a torque of (4/π) μNR. */
    @Test
    void aHemisphereIsDrawnWithItsClosedForms() throws IOException {
        Pages page = Pages.ofCase(folder, "joint-cap-elastic", "--set", "clearance=0um", "--set", "layout.to=90deg");
        JsonNode player = page.figure("player");
        JsonNode duty = player.at("/duties/0");
        double peak = 3 * 30e3 / (2 * Math.PI * 25 * 25);
        double[] rows = numbers(player.at("/parts/0/3"));
        int columns = player.at("/parts/0/4").asInt();
        byte[] shades = duty.at("/fields/3").binaryValue();

        assertThat(player.at("/scale/most").asDouble()).isCloseTo(peak, withinPercentage(0.1));
        assertThat(shades).hasSize(rows.length * columns);
        for (int sample = 0; sample < shades.length; sample++) {
            assertThat(Math.max(0, (shades[sample] & 0xFF) - 1) / 254.0)
                    .isCloseTo(Math.cos(Math.toRadians(rows[sample / columns] / 100)), within(0.005));
        }
        assertThat(Arrays.stream(numbers(duty.at("/charts/0/series/0/y"))))
                .hasSizeGreaterThan(16)
                .allSatisfy(
                        torque -> assertThat(torque).isCloseTo(4 / Math.PI * 0.06 * 30 * 25, withinPercentage(0.2)));
        assertThat(duty.at("/towards/3/0").asDouble()).isZero();
        assertThat(numbers(duty.at("/axes/3"))).containsExactly(90, 0);
    }

    @Test
    void theJointsCurvesAndMapsReachTheReferencePeaks() {
        Pages page = Pages.ofCase(folder, "joint-pads");
        JsonNode duties = page.figure("player").get("duties");
        JsonNode expected = reference("joint-pads");
        List<String> outputs = List.of("peak_torque", "peak_approach", "peak_pressure");
        double[] units = {1, 1e-6, 1e6};

        for (int chart = 0; chart < outputs.size(); chart++) {
            String path = "/charts/" + chart + "/series/0/y";
            assertThat(Math.max(most(duties.get(0).at(path)), most(duties.get(1).at(path))) * units[chart])
                    .isCloseTo(expected.get(outputs.get(chart)).asDouble(), withinPercentage(0.5));
        }
        assertThat(page.figures("socket").get(2).at("/scale/most").asDouble() * 1e6)
                .isCloseTo(expected.get("peak_pv").asDouble(), withinPercentage(0.5));
        assertThat(page.text()).contains("Wear map", "Plain against fine accuracy", "radius = \"25 mm\"");
    }

    @Test
    void theOtherModelsMarkTheirReferenceValues() {
        JsonNode torque =
                Pages.ofCase(folder, "coupling-offset").figures("chart").get(0);
        double[] plateau = numbers(torque.at("/bands/0/span"));
        assertThat(torque.get("series")).hasSize(6);
        assertThat(Math.toRadians(plateau[1] - plateau[0]))
                .isCloseTo(reference("coupling-offset").get("plateau_width").asDouble(), withinPercentage(0.1));

        JsonNode ellipse = Pages.ofCase(folder, "lune-cone").figures("chart").get(1);
        assertThat(most(ellipse.at("/series/0/x")) / 1e3)
                .isCloseTo(reference("lune-cone").get("semi_major").asDouble(), withinPercentage(0.1));
        assertThat(most(ellipse.at("/series/0/y")) / 1e3)
                .isCloseTo(reference("lune-cone").get("semi_minor").asDouble(), withinPercentage(0.1));

        JsonNode capacity =
                Pages.ofCase(folder, "bearing-limit-clearance").figures("chart").get(1);
        assertThat(capacity.at("/marks/2/value").asDouble() / 1e6)
                .isCloseTo(
                        reference("bearing-limit-clearance")
                                .get("limit_clearance")
                                .asDouble(),
                        withinPercentage(1));

        JsonNode speeds = Pages.ofCase(folder, "needle-published").figure("bars");
        assertThat(speeds.at("/series/0/values/1").asDouble()).isCloseTo(1.64, within(0.005));
    }

    @Test
    void aModelWithoutAViewHasItsHistoryPlottedByUnit() {
        Study study = Study.read(Cli.CASES.resolve("needle-published.toml"), List.of());
        Exhibit exhibit = new Exhibit(Evaluation.of(study, study.onlyDesign(), Accuracy.FINE));

        List<Block> blocks = new HistoryView("needle-cam").blocks(exhibit);

        assertThat(blocks)
                .extracting("title")
                .containsExactly("Force against time", "Position against time", "Speed against time");
        JsonNode force = Cli.parse(((Block.Figure) blocks.get(0)).data().toString());
        assertThat(force.at("/x/unit").asText() + force.at("/y/unit").asText()).isEqualTo("msN");
        assertThat(force.get("series").findValuesAsText("name"))
                .containsExactly("Closed form force", "Simulated force");
    }

    @Test
    void aLongTableKeepsItsOnePeakOnASmallPage() throws IOException {
        StringBuilder table = new StringBuilder("time [s],load_x [N],load_y [N],load_z [kN],angle [deg]\n");
        for (int row = 0; row < 5000; row++) {
            table.append(String.format(Locale.ROOT, "%d,0,0,%d,%d\n", row, row == 3457 ? 30 : 10 + row % 3, row % 2));
        }
        Cli.write(folder.resolve("long.csv"), table.toString());
        String cap = Cli.read(Cli.CASES.resolve("joint-cap-elastic.toml"));
        Path study = Cli.write(
                folder.resolve("long.toml"),
                cap.substring(0, cap.indexOf("load = ")) + "table = \"long.csv\"\naxis = [1, 0, 0]\n");

        assertThat(Cli.run("report", study).out().strip()).endsWith("long.html");

        Pages page = new Pages(folder.resolve("long.html"));
        JsonNode duty = page.figure("player").at("/duties/0");
        assertThat(Files.size(page.file())).isLessThan(2_500_000);
        assertThat(duty.get("times").get(duty.get("peak").asInt()).asDouble()).isEqualTo(3457);
        assertThat(most(duty.at("/charts/2/series/0/y")) * 1e6)
                .isCloseTo(reference("joint-cap-elastic").get("peak_pressure").asDouble(), withinPercentage(0.5));
    }

    @Test
    void aMillionCyclesAreDrawnInPartAndSaySo() {
        Pages page = Pages.ofCase(folder, "joint-pads", "--set", "duty.0.cycles=1000000");

        assertThat(page.figure("player").at("/duties/0/name").asText())
                .matches("duty.0, the first .* of 1,000,000 cycles.*");
        assertThat(page.text()).contains("first cycles only");
    }

    @Test
    void aDesignThatFailsIsDrawnUpToItsFailure() {
        Path page = folder.resolve("page.html");
        String overload = "duty.1.load_amplitude=[\"0 N\", \"60 kN\", \"0 N\"]";

        Cli report = Cli.run("report", Cli.CASES.resolve("joint-pads.toml"), "--to", page, "--set", overload);

        assertThat(report.status()).isEqualTo(3);
        assertThat(new Pages(page).text()).contains("cannot carry the load in duty.1", "ends where the joint fails");
        assertThat(new Pages(page).figure("player").at("/duties/1/end").asDouble())
                .isLessThan(0.5);
    }

    @Test
    void warningsAreShown() {
        assertThat(Pages.ofCase(folder, "needle-rebound").text()).contains("Warning speed_margin is 0.406");
    }

    @Test
    void badInputIsRefusedAndNothingIsOverwritten() {
        String lune = Cli.read(Cli.CASES.resolve("lune-cone.toml"));
        Path study = Cli.write(folder.resolve("lune.html"), lune);

        assertThat(Cli.run("report", study).err()).contains("would overwrite the input");
        assertThat(Cli.run("report", folder).err()).contains("no run is stored there");
        assertThat(Cli.run("report", folder.resolve("none")).status()).isEqualTo(2);
        assertThat(Cli.run("report", study, "--set", "offset=9mm", "--to", folder.resolve("page"))
                        .status())
                .isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("lune.html");
        assertThat(study).hasContent(lune);
    }

    private static double most(JsonNode array) {
        return Arrays.stream(numbers(array)).max().orElseThrow();
    }

    private static JsonNode reference(String name) {
        return Cli.parse(Cli.read(Cli.CASES.resolve(name + ".json")));
    }

    @Test
    void largeValuesHaveSuitableUnitsAndNoiseIsZero() {
        String page = Pages.ofStudy(folder, Pages.BRIDGE).text();
        String printed = Cli.run("eval", folder.resolve("study.toml")).out();

        assertThat(page)
                .contains("125.3 kN·m", "last cycle 0 µm", "approach_ripple [µm] 0 0 none")
                .doesNotContainPattern("\\de-\\d+ µm");
        assertThat(printed).contains("125.3 kN·m", "approach_ripple  0 µm", "0.2027 m²", "0.01465 kPa·m/s");
    }
}
