package tribopt.studies.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;

class OverridesTest {
    private static final Path PADS = Cli.CASES.resolve("joint-pads.toml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    clearance=30um                 | "20 um"       | "30 um"
                    design.clearance="30 um"       | "20 um"       | "30 um"
                    layout.count = 6               | count = 8     | count = 6
                    duty.1.load.2=20kN             | "24 kN"       | "20 kN"
                    duty[1].weight=0.5             | weight = 0.3  | weight = 0.5
                    material.kernel.alpha=0.4      | alpha = 0.3   | alpha = 0.4
                    layout.count={min=3,max=9}     | count = 8     | count = { min = 3, max = 9 }
                    """)
    void anOverrideIsTheSameAsEditingTheFile(String override, String before, String after) {
        Path edited = Cli.write(folder.resolve("edited.toml"), Cli.read(PADS).replace(before, after));

        assertThat(Study.read(PADS, List.of(override)).fingerprint())
                .isEqualTo(Study.read(edited, List.of()).fingerprint())
                .isNotEqualTo(Study.read(PADS, List.of()).fingerprint());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024", "1.10", "2024-01-31", "true", "1e3", "007"})
    void aKeyThatTakesTextTakesItAsTyped(String text) {
        assertThat(Study.read(PADS, List.of("title=" + text)).title()).isEqualTo(text);
    }

    @Test
    void aParameterKeepsItsDimension() {
        Path rodEnd = Cli.EXAMPLES.resolve("recipes/rod-end.toml");

        assertThat(Cli.run("eval", rodEnd, "--set", "ring_width=9").err()).contains("9 has no unit", "\"9 mm\"");
        assertThat(Cli.run("eval", rodEnd, "--set", "ring_wdth=9mm").err()).contains("did you mean ring_width?");
        assertThat(Study.read(rodEnd, List.of("radial_load=0")).fingerprint())
                .isEqualTo(Study.read(rodEnd, List.of("radial_load=0 kN")).fingerprint());
    }

    @Test
    void aKindPicksOneOfTheChoices() {
        Study study = Study.read(Cli.EXAMPLES.resolve("lowest-friction.toml"), List.of("layout=ring"));

        assertThat(study.variables())
                .extracting(field -> field.name())
                .containsExactlyInAnyOrder("clearance", "layout.from", "layout.to");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    clearance          | expected PATH=VALUE
                    clearence=3um      | unknown key
                    clearance=3        | has no unit
                    duty.7.weight=1    | from 0 to 1
                    radius.inner=1mm   | is a single value
                    """)
    void aMistakenOverrideIsNamed(String override, String words) {
        Cli eval = Cli.run("eval", PADS, "--set", override);

        assertThat(eval.err()).contains("--set", words);
        assertThat(eval.status()).isEqualTo(2);
    }
}
