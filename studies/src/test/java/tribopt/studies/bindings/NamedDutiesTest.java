package tribopt.studies.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.studies.Cli;

class NamedDutiesTest {
    private static final String STUDY = Cli.read(Cli.CASES.resolve("joint-duties-named.toml"));
    /** An elastic, bilateral whole sphere has the stiffness (4π/3) R² E / h in every direction. */
    private static final String SPHERE =
            """
            model = "spherical-joint"
            [design]
            radius = "15 mm"
            thickness = "1 mm"
            contact = "bilateral"
            layout = { kind = "cap", to = "180 deg" }
            material = { modulus = "3000 MPa" }
            friction = { law = "constant", mu = 0.1 }
            [[design.duty]]
            load = [0, 0, "1 kN"]
            axis = [1, 0, 0]
            swing = "5 deg"
            frequency = "1 Hz"
            [[design.duty]]
            name = "push"
            weight = 0
            load = ["1 kN", 0, 0]
            load_amplitude = ["5 kN", 0, 0]
            swing = 0
            frequency = "1 Hz"
            [outputs]
            stiffness = "= 2 * duty.1.load_amplitude.0 / push.travel"
            """;

    private static final double STIFFNESS = 4 * Math.PI / 3 * 0.015 * 0.015 * 3e9 / 1e-3;

    @TempDir
    Path folder;

    @Test
    void aDutysOutputsAreThoseThatItHasAlone() {
        JsonNode both = eval(STUDY).json();
        JsonNode alone = eval(STUDY.replaceFirst("(?s)\\[\\[design.duty]].*?(?=\\[\\[)", "")
                        .replace("name = \"radial\"", ""))
                .json();

        for (String output : List.of("mean_torque", "peak_torque", "peak_pressure", "approach_ripple", "peak_pv")) {
            assertThat(both.get("radial." + output).asDouble())
                    .as(output)
                    .isCloseTo(alone.get(output).asDouble(), withinPercentage(0.5));
        }
        assertThat(alone.fieldNames()).toIterable().noneMatch(name -> name.contains(".") || name.equals("travel"));
        assertThat(both.has("radial.wear_life")).isFalse();
    }

    @Test
    void travelIsTheLoadsRangeOverTheStiffness() {
        Cli eval = eval(SPHERE);

        assertThat(eval.json().get("stiffness").asDouble()).isCloseTo(STIFFNESS, withinPercentage(0.1));
        assertThat(eval.json().get("push.mean_torque").isNull()).isTrue();
        assertThat(eval.err()).contains("push.mean_torque is null: this duty does not move the ball");
    }

    @Test
    void aLimitOnOneDutyDecidesASearch() {
        String study = SPHERE.replace("\"1 mm\"", "{ min = '0.5 mm', max = '2 mm' }")
                + "[goal]\nmaximize = ['thickness']\nlimits.push.travel = { max = '5 um' }\n[search]\nevaluations = 150\n";
        Path out = folder.resolve("out");
        JsonNode best = Cli.run("run", Cli.write(folder.resolve("study.toml"), study), "--out", out, "--json")
                .json()
                .get("best");

        assertThat(best.at("/variables/thickness").asDouble())
                .isCloseTo(1e-3 * 5e-6 * STIFFNESS / 10e3, withinPercentage(0.2));
        assertThat(Cli.run("export", out).out()).contains("push.travel [um]");
        assertThat(Cli.run("eval", out.resolve("best.toml"), "--fine").out()).contains("at most 5 µm: met");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    name = "running"  | duty.0 and duty.1 are both named "running"
                    name = "a.b"      | duty.1.name: a name has up to 64 letters
                    name = ""         | duty.1.name: a name has up to 64 letters
                    name = "design"   | choose another name
                    name = "axial"    | did you mean axial.travel?
                    """)
    void aMistakenNameIsRefused(String name, String words) {
        Cli eval = eval(STUDY.replace("name = \"radial\"", name) + "[goal.limits]\nradial.travel = { max = '9 um' }\n");

        assertThat(eval.err()).contains(words);
        assertThat(eval.status()).isEqualTo(2);
    }

    private Cli eval(String study) {
        return Cli.run("eval", Cli.write(folder.resolve("study.toml"), study), "--json");
    }
}
