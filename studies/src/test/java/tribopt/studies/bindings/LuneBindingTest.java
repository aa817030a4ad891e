package tribopt.studies.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LuneBindingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lune-groove | lune_radius=5mm | 2 | lune_radius, 5 mm, must be larger than ball_radius, 6 mm",
                "lune-sphere | lune_radius=5mm | 2 | the ball does not fit its lune",
                "lune-cone | offset=4mm | 2 | below ball_radius * sin(cone_angle) = 3.536 mm",
                "lune-cone | cone_angle=90deg | 2 | below 90 deg",
                "lune-cone | lune_radius=6mm | 2 | for shape groove or sphere",
                "lune-cone | offset=3.5mm | 0 | over the rim",
                "lune-groove | lune_radius=6.006mm | 0 | Hertz's theory fails"
            })
    void namesTheCause(String name, String changes, int status, String words) {
        Case.named(name).assertSays(changes, status, words);
    }

    @Test
    void onlyAConeHasAnEdgeMargin() {
        assertThat(Case.named("lune-groove").eval("").json().has("edge_margin")).isFalse();
        assertThat(Case.named("lune-cone").eval("").json().get("edge_margin").asDouble())
                .isCloseTo(5e-3 - Math.sqrt(2) * 1e-3 - 1.845685e-4, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "lune-cone, 3.535534, -3.535534, 2322.591",
        "lune-groove, 0, -6, 1351.827",
        "lune-sphere, 0, -5, 1046.177"
    })
    void theHistoryHoldsThePressureAndAWallThatTouchesTheBall(
            String name, double sideways, double height, double pressure, @TempDir Path folder) {
        Case.Curves curves = Case.named(name).history(folder);
        assertThat(curves.largest("pressure [MPa]")).isCloseTo(pressure, withinPercentage(1e-4));
        assertThat(curves.at("sideways [mm]", sideways, "wall_height [mm]")).isCloseTo(height, within(1e-5));
    }
}
