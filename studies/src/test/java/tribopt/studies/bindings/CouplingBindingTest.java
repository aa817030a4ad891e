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

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "coupling-load | twist=3deg | 2 | give either twist or load, not both",
                "coupling-load | load=2kN*m | 3 | cannot carry the load of 2000 N·m: its springs give 983.4 N·m at most",
                "coupling-load | load=700N*m | 0 | the overload ratio is only 1.4, below 1.5",
                "coupling-load | load=0 | 0 | overload_ratio is null: the working torque is zero",
                "coupling-load | sets=3 | 0 | the unloaded coupling rests at -1.373 deg",
                "coupling-load | vibration={from='1Hz',to='2Hz',ripple='1N*m',damping='1N*m*s'} | 2 | needs the inertia",
                "coupling-vibration-large | vibration.to=3Hz | 2 | the band is empty",
                "coupling-vibration-large | vibration.damping=0 | 3 | cannot carry the ripple",
                "coupling-vibration-small | corrector_preload=7.2mm | 0 | the worst motion at 8 Hz is unstable",
                "coupling-exact | corrector_stiffness=0 main_preload=30mm twist=26deg | 0 | so the coupling can snap through"
            })
    void namesTheCauseUnderALoadOrAVibration(String name, String changes, int status, String words) {
        Case.named(name).assertSays(changes, status, words);
    }

    @Test
    void theHistoryHoldsTheResponseCurve(@TempDir Path folder) {
        Case.Curves curves = Case.named("coupling-vibration-large").history(folder);
        assertThat(curves.largest("transmissibility [-]")).isCloseTo(6.888877, withinPercentage(0.1));
        assertThat(curves.largest("twist_amplitude [deg]")).isCloseTo(Math.toDegrees(0.101883), withinPercentage(0.1));
        assertThat(Arrays.stream(curves.column("fold [-]")).sum()).isEqualTo(2);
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
