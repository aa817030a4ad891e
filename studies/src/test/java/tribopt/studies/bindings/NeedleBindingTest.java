package tribopt.studies.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeedleBindingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "decrement=6.3 | 2 | does not oscillate; it must be below 2 pi",
                "speed=400rpm | 0 | above 329.2 rpm the butt may leave the cam",
                "damping=9000/s | 0 | separation_speed is null: damping keeps the butt on the cam"
            })
    void namesTheCause(String changes, int status, String words) {
        Case.named("needle-published").assertSays(changes, status, words);
    }

    @Test
    void theHistoryShowsTheFlightThatTheClosedFormCannot(@TempDir Path folder) {
        Case.Curves curves = Case.named("needle-rebound").history(folder);
        assertThat(curves.at("time [ms]", 0.2820956, "closed_form_force [N]"))
                .isCloseTo(53.8982, withinPercentage(0.01));
        assertThat(Arrays.stream(curves.column("closed_form_force [N]")).min().orElseThrow())
                .isNegative();
        assertThat(Arrays.stream(curves.column("simulated_force [N]")).min().orElseThrow())
                .isZero();
        assertThat(curves.column("position [mm]")[0]).isCloseTo(-4.8 / (0.352 * 53.1), within(1e-9));
    }
}
