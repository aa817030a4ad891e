package tribopt.studies.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CouplingBindingTest {
    private final Case published = Case.named("coupling-exact");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "twist=-27deg | 2 | closes a main spring; it must stay below atan(main_length / main_radius) = 26.57 deg",
                "corrector_offset=-85deg | 2 | turns the corrector over",
                "outer_radius=80mm | 2 | outer_radius, 80 mm, must be above inner_radius, 90 mm",
                "main_preload=-30mm | 2 | no free length; its preload must be above -30 mm",
                "corrector_preload=-31mm | 2 | no free length",
                "corrector_offset=30deg | 0 | centre_stiffness is null: a main spring closes at 26.57 deg",
                "corrector_preload=9mm | 0 | plateau_from is null: there is no plateau",
                "sets=1 | 0 | the stiffness falls to -57.6"
            })
    void namesTheCause(String changes, int status, String words) {
        published.assertSays(changes, status, words);
    }

    @Test
    void theFrequencyComesOnlyWithAnInertia() {
        assertThat(published.eval("").json().has("natural_frequency")).isFalse();
        assertThat(published
                        .eval("inertia=2kg*m2")
                        .json()
                        .get("natural_frequency")
                        .asDouble())
                .isCloseTo(Math.sqrt(1369.229 / 2) / (2 * Math.PI), within(1e-5));
        assertThat(published
                        .eval("inertia=2kg*m2 twist=0")
                        .json()
                        .get("natural_frequency")
                        .asDouble(-1))
                .isZero();
    }

    @Test
    void theHistoryHoldsBothKinematics(@TempDir Path folder) {
        Case.Curves curves = published.history(folder);
        assertThat(curves.at("twist [deg]", 10, "exact_torque [N m]")).isCloseTo(87.57189, withinPercentage(0.05));
        assertThat(curves.at("twist [deg]", 10, "approximate_stiffness [N m/rad]"))
                .isCloseTo(1221.975, withinPercentage(0.05));
        assertThat(curves.at("twist [deg]", 10, "approximate_main_torque [N m]"))
                .isCloseTo(720 * Math.tan(Math.toRadians(10)), withinPercentage(0.05));
    }
}
