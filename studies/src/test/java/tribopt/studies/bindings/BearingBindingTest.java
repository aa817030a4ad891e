package tribopt.studies.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.studies.Cli;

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
                "bearing-long-supply | eccentricity=0.01 | 0 | sommerfeld is null: the capacity is not positive",
                "bearing-finite-fixed | speed=1800rpm | 0 | centres = \"fixed\": only the radial force",
                "bearing-finite-fixed | load=2MN | 3 | centres = \"fixed\"",
                "bearing-finite-free | speed=12000rpm | 0 | a rigid rotor whirls from",
                "bearing-finite-free | film=long supply_pressure=30bar load=300N | 0 | whirls",
                "bearing-finite-fixed | rotor_mass=9kg | 2 | free"
            })
    void namesTheCause(String name, String changes, int status, String words) {
        Case.named(name).assertSays(changes, status, words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "viscosity=10cP | 2 | give either viscosity or oil, not both",
                "oil.viscosity_40=46cSt | 2 | give either grade, or viscosity_40 and viscosity_100, not both",
                "oil={viscosity_40='46cSt',inlet_temperature='40degC'} | 2 | go together",
                "oil={viscosity_40='7cSt',viscosity_100='46cSt',inlet_temperature='40degC'} | 2 | thins as it warms",
                "oil.grade=ISOVG46 | 0 | centres",
                "oil.grade=vg\u00a046 | 0 | centres",
                "oil.grade=VG50 | 2 | VG 46, VG 68",
                "oil.inlet_temperature=120degC | 0 | above 120 °C",
                "clearance=300um speed=30000rpm | 0 | Taylor vortices",
                "groove_length=48mm supply_pressure=1bar | 2 | heat cannot be balanced",
                "load=5MN | 3 | take a thicker or cooler oil"
            })
    void namesTheCauseWithAnOil(String changes, int status, String words, @TempDir Path folder) {
        oiled(folder).assertSays(changes, status, words);
    }

    @Test
    void theFilmsViscosityReproducesTheResultOfAnOil(@TempDir Path folder) {
        JsonNode warm = oiled(folder).eval("").json();
        JsonNode byViscosities = oiled(folder)
                .eval("oil={viscosity_40='46cSt',viscosity_100='6.8mm2/s',inlet_temperature='104degF'}")
                .json();
        JsonNode plain = Case.named("bearing-finite-fixed")
                .eval("viscosity=" + warm.get("film_viscosity") + "Pa*s")
                .json();

        plain.fieldNames().forEachRemaining(name -> {
            assertThat(warm.get(name).asDouble()).isCloseTo(plain.get(name).asDouble(), withinPercentage(1e-5));
            assertThat(byViscosities.get(name).asDouble())
                    .isCloseTo(plain.get(name).asDouble(), withinPercentage(1e-5));
        });
        double cooling = plain.get("flow").asDouble() - plain.get("side_flow").asDouble() / 2;
        double rise = plain.get("power_loss").asDouble() / (860 * 2000 * cooling);
        assertThat(warm.get("outlet_temperature").asDouble()).isCloseTo(313.15 + rise, within(1e-4));
    }

    @Test
    void onlyFreeCentresHaveDynamicsAndEachResultSaysWhichItAssumes(@TempDir Path folder) {
        Case fixed = Case.named("bearing-finite-fixed");
        assertThat(fixed.eval("centres=fixed").json().has("whirl_speed")).isFalse();
        assertThat(fixed.eval("centres=free").json().get("stiffness_yx").asDouble())
                .isNegative();
        assertThat(Cli.run("eval", fixed.study()).out()).containsPattern("centres +fixed");

        Cli run = Cli.run(
                "run", Cli.EXAMPLES.resolve("bearing-oil.toml"), "--evaluations=300", "--json", "--out", folder);
        assertThat(run.json().at("/assumptions/centres").asText()).isEqualTo("free");
        assertThat(Cli.read(folder.resolve("report.html")))
                .contains("as in textbooks", "Temperature against clearance", "Loss against clearance");
    }

    /** The reference case with fixed centres, on an oil. */
    private static Case oiled(Path folder) {
        String plain = Cli.read(Case.named("bearing-finite-fixed").study()).replaceFirst("viscosity = .*", "");
        Path study = folder.resolve("oil.toml");
        Cli.write(study, plain + "[design.oil]\ngrade = 'VG 46'\ninlet_temperature = '40 degC'\n");
        return new Case(study);
    }

    @Test
    void theHistoryHoldsTheFilmAndACapacityThatMeetsTheLoadAtTheWearLimit(@TempDir Path folder) {
        Case.Curves curves = Case.named("bearing-limit-clearance").history(folder);
        assertThat(curves.largest("pressure [MPa]")).isCloseTo(13.40964, withinPercentage(0.05));
        assertThat(curves.at("angle [deg]", 0, "pressure [MPa]")).isCloseTo(0.4, within(1e-9));
        assertThat(curves.at("clearance [um]", 134.1629, "capacity [N]")).isCloseTo(25e3, withinPercentage(0.1));
    }
}
