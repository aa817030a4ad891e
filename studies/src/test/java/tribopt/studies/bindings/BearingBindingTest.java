package tribopt.studies.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BearingBindingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bearing-finite-fixed | load=2MN | 3 | the film cannot carry the load",
                "bearing-finite-free | load=10N supply_pressure=4bar | 3 | lower supply_pressure",
                "bearing-finite-fixed | eccentricity=0.5 | 2 | give either load or eccentricity, not both",
                "bearing-half-sommerfeld | eccentricity=1 | 2 | at most 0.99",
                "bearing-short | supply_pressure=1bar | 2 | a short film cannot take a supply pressure",
                "bearing-finite-fixed | groove_length=50mm | 2 | it can be 48 mm at most",
                "bearing-finite-fixed | groove_length=48mm supply_pressure=1bar | 0 | flow is null: a groove under pressure",
                "bearing-finite-fixed | film_limit=30um | 0 | limit_clearance is null: no clearance gives",
                "bearing-finite-fixed | film_limit=13um | 0 | below film_limit",
                "bearing-short | film_limit=8um | 0 | still above its limit at a clearance of 800",
                "bearing-short | length=60mm | 0 | the short film overstates the capacity",
                "bearing-half-sommerfeld | eccentricity=0 | 0 | attitude_angle is null: the film has no force",
                "bearing-long-supply | eccentricity=0.01 | 0 | sommerfeld is null: the capacity is not positive"
            })
    void namesTheCause(String name, String changes, int status, String words) {
        Case.named(name).assertSays(changes, status, words);
    }

    @Test
    void theHistoryHoldsTheFilmAndACapacityThatMeetsTheLoadAtTheWearLimit(@TempDir Path folder) {
        Case.Curves curves = Case.named("bearing-limit-clearance").history(folder);
        assertThat(curves.largest("pressure [MPa]")).isCloseTo(13.40964, withinPercentage(0.05));
        assertThat(curves.at("angle [deg]", 0, "pressure [MPa]")).isCloseTo(0.4, within(1e-9));
        assertThat(curves.at("clearance [um]", 134.1629, "capacity [N]")).isCloseTo(25e3, withinPercentage(0.1));
    }
}
