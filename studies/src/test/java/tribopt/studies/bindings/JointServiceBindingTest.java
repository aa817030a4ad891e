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

class JointServiceBindingTest {
    private static final Path WEARING = Cli.CASES.resolve("joint-real-wear-allowance.toml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
    joint-pads                | service={}                     | needs a wear law
    joint-real-wear-time      | service={}                     | has no end
    joint-pads                | material.youngs_modulus=600MPa | not both
    joint-pads                | material.poisson=0.5           | 0.49
    joint-pads                | thermal_resistance=1K/W        | give every duty a temperature
    joint-real-wear-allowance | duty.0.temperature=23degC      | duty.1 has no temperature
    """)
    void keysThatDoNotGoTogetherAreRefused(String study, String change, String cause) {
        Cli eval = Cli.run("eval", Cli.CASES.resolve(study + ".toml"), "--set", change);
        assertThat(eval.status()).isEqualTo(2);
        assertThat(eval.err()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
    joint-real-edges | layout.width=2mm           | a piece is only about 2 mm wide
    joint-real-edges | thickness=4mm              | no longer thin
    joint-real-heat  | duty.0.temperature=110degC | material.temperature_factor runs only from
    """)
    void aModelPastItsRangeWarns(String study, String change, String warning) {
        Cli eval = Cli.run("eval", Cli.CASES.resolve(study + ".toml"), "--set", change);
        assertThat(eval.status()).as(eval.err()).isZero();
        assertThat(eval.err()).contains(warning);
    }

    /** The dense solver reaches the allowance after 776,153 s, which is 216 h. */
    @Test
    void aFailureInServiceSaysWhen() {
        Cli eval = Cli.run("eval", WEARING, "--set", "service.time=300h", "--json");
        assertThat(eval.status()).isEqualTo(3);
        assertThat(eval.err()).containsPattern("passes its allowance of 100 µm after 21[56] h of service");
        assertThat(eval.json().get("service_life").asDouble()).isCloseTo(776152.6, withinPercentage(2));
    }

    @Test
    void theHistoryEndsWithTheLife() {
        Path history = folder.resolve("history.csv");
        assertThat(Cli.run("eval", WEARING, "--history", history).status()).isZero();
        List<String> lines = Cli.read(history).lines().toList();
        List<String> headings = List.of(lines.get(0).split(","));
        String[] last = lines.get(lines.size() - 1).split(",");
        assertThat(Double.parseDouble(last[headings.indexOf("service_time [h]")]))
                .isCloseTo(215.6, withinPercentage(2));
        assertThat(Double.parseDouble(last[headings.indexOf("wear_depth [um]")]))
                .isCloseTo(100, withinPercentage(2));
    }

    @Test
    void theBoundIsWithheldOnlyWithFrictionInTheBalance() {
        Path study = Cli.EXAMPLES.resolve("for-life.toml");
        JsonNode pushed = Cli.run("run", study, "--evaluations", 40, "--json", "--out", folder.resolve("pushed"))
                .json();
        assertThat(pushed.has("bound")).isFalse();
        assertThat(pushed.get("no_bound").asText()).contains("friction in the balance");
        JsonNode ideal = Cli.run(
                        "run",
                        study,
                        "--evaluations",
                        40,
                        "--json",
                        "--out",
                        folder.resolve("ideal"),
                        "--set",
                        "friction.in_balance=false")
                .json();
        // At 60 MPa the bound is 38.8 N·m, and μ at 65 MPa is 3% lower.
        assertThat(ideal.get("bound").get("service_mean_torque").asDouble()).isBetween(35.0, 38.8);
    }
}
