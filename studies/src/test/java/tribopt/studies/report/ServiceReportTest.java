package tribopt.studies.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tribopt.studies.Cli;

class ServiceReportTest {
    private static final String CASE = "joint-real-wear-time";

    @TempDir
    Path folder;

    @Test
    void theLifeRunsFromTheNewJointToTheReferencesWornOne() {
        JsonNode expected = Cli.parse(Cli.read(Cli.CASES.resolve(CASE + ".json")));
        Pages page = Pages.ofCase(folder, CASE, "--set", "goal.limits.service_peak_pressure={max=\"45 MPa\"}");

        double[] play = curve(page, "Peak approach");
        double[] pressure = curve(page, "Peak pressure");
        assertThat(play[0]).isCloseTo(1e6 * expected.get("peak_approach").asDouble(), withinPercentage(1));
        assertThat(play[play.length - 1])
                .isCloseTo(1e6 * expected.get("service_peak_approach").asDouble(), withinPercentage(1));
        assertThat(pressure[0]).isCloseTo(1e-6 * expected.get("peak_pressure").asDouble(), withinPercentage(1));
        assertThat(curve(page, "Friction torque")[0])
                .isCloseTo(expected.get("mean_torque").asDouble(), withinPercentage(1));
        assertThat(chart(page, "Peak pressure").at("/marks/0/value").asDouble()).isEqualTo(45);
        JsonNode wear = page.figures("socket").stream()
                .filter(map -> map.at("/scale/name").asText().equals("Depth worn"))
                .findFirst()
                .orElseThrow();
        assertThat(wear.at("/scale/most").asDouble())
                .isCloseTo(1e6 * expected.get("wear_depth").asDouble(), withinPercentage(1));
        assertThat(page.text())
                .contains("Pressure when new", "Pressure when worn", "The depth worn after 150 h")
                .doesNotContain("Temperature over");
    }

    @Test
    void aJointThatWearsOutIsDrawnUpToThen() {
        Pages page = Pages.ofCase(
                folder, CASE, "--set", "material.wear.allowance=20um", "--set", "duty.0.temperature=40degC");

        double[] depth = curve(page, "Depth worn");
        assertThat(depth[depth.length - 1]).isCloseTo(20, withinPercentage(5));
        assertThat(curve(page, "Temperature")).containsOnly(40);
        assertThat(page.figure("player").at("/duties/0/name").asText()).isEqualTo("duty.0, layer at 40 °C");
        assertThat(page.text())
                .contains("This design fails", "fails in service")
                .containsPattern("passes its allowance of 20 µm after [\\d.]+ h");
    }

    @Test
    void aJointThatRunsAwayInHeatSaysSo() {
        Pages page = Pages.ofCase(
                folder,
                CASE,
                "--set",
                "duty.0.temperature=23degC",
                "--set",
                "thermal_resistance=20 K/W",
                "--set",
                "material.temperature_factor={temperatures=[\"23 degC\", \"120 degC\"], factors=[1, 0.01]}");

        assertThat(page.text()).contains("This design fails", "runs away in heat in duty.0", "Section");
    }

    private static double[] curve(Pages page, String name) {
        return Pages.numbers(chart(page, name).at("/series/0/y"));
    }

    private static JsonNode chart(Pages page, String name) {
        return page.figures("chart").stream()
                .filter(chart -> chart.at("/y/name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
