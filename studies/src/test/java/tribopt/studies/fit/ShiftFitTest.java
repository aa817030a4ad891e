package tribopt.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.studies.fit.Fits.fit;
import static tribopt.studies.fit.Fits.refusal;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;

/** Curves of one known material at several temperatures give its shift back. */
class ShiftFitTest {
    private static final double[] CELSIUS = {23, 35, 50, 65, 80};
    /** The decades by which time runs slower than at 23 °C. */
    private static final DoubleUnaryOperator WLF = celsius -> -9 * (celsius - 23) / (60 + celsius - 23);

    private static final DoubleUnaryOperator ARRHENIUS =
            celsius -> 120e3 * (1 / (celsius + 273.15) - 1 / 296.15) / 8.314462618 / Math.log(10);
    /** In MPa at 23 °C, and its reciprocal stands for a compliance. */
    private static final DoubleUnaryOperator MODULUS = time -> 300 + 900 / (1 + Math.pow(time / 3e4, 0.3));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"0, 1", "0.003, 6"})
    void oneTableGivesWlfsConstants(double noise, double percent) {
        JsonNode fit = fit("shift", longTable(WLF, noise), "--json").json();
        assertThat(fit.at("/shift/kind").asText()).isEqualTo("wlf");
        assertThat(fit.at("/shift/reference").asDouble()).isCloseTo(296.15, within(1e-9));
        assertThat(fit.at("/shift/c1").asDouble()).isCloseTo(9, withinPercentage(percent));
        assertThat(fit.at("/shift/c2").asDouble()).isCloseTo(60, withinPercentage(percent));
        assertThat(fit.get("rms_error").asDouble()).isLessThan(0.003 + noise);
    }

    @Test
    void anotherReferenceMovesTheConstants() {
        JsonNode fit = fit("shift", longTable(WLF, 0), "--reference", "43 degC", "--json")
                .json();
        assertThat(fit.at("/shift/c1").asDouble()).isCloseTo(9 * 60 / 80.0, withinPercentage(1));
        assertThat(fit.at("/shift/c2").asDouble()).isCloseTo(80, withinPercentage(1));
    }

    @Test
    void aFileForEachCreepTestGivesTheEnergy() {
        List<Object> arguments = new ArrayList<>(List.of("shift", "--stress", "5 MPa", "--json"));
        for (double celsius : new double[] {60, 23, 40}) {
            StringBuilder rows = new StringBuilder("time [s],strain [%]\n");
            times().forEach(time -> rows.append(time + "," + 500 / modulus(ARRHENIUS, celsius, time) + "\n"));
            arguments.addAll(List.of(
                    Cli.write(folder.resolve(celsius + ".csv"), rows.toString()), "--temperatures", celsius + " °C"));
        }
        assertEnergy(fit(arguments.toArray()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"E at %s °C [MPa]", "E (%s°C) [MPa]", "%s degC [MPa]"})
    void aColumnForEachTemperatureGivesTheEnergy(String heading) {
        StringBuilder rows = new StringBuilder("time [s]");
        IntStream.of(-5, 23, 50).forEach(celsius -> rows.append("," + heading.formatted(celsius)));
        times().forEach(time -> {
            rows.append("\n" + time);
            IntStream.of(-5, 23, 50).forEach(celsius -> rows.append("," + modulus(ARRHENIUS, celsius, time)));
        });
        Cli run = fit(
                "shift",
                Cli.write(folder.resolve("wide.csv"), rows.toString()),
                "--json",
                "--plot",
                folder.resolve("a.svg"));
        assertEnergy(run);
        assertThat(Cli.read(folder.resolve("a.svg"))).contains("-5 °C").doesNotContain("NaN");
    }

    /** A hemisphere under an axial load N sinks by 3 N h J(t) / 2πR². */
    @ParameterizedTest
    @ValueSource(strings = {"wlf", "arrhenius"})
    void thePastedMaterialCreepsInAJointAsItDidInTheTests(String law) {
        DoubleUnaryOperator shift = law.equals("wlf") ? WLF : ARRHENIUS;
        StringBuilder rows = new StringBuilder("T [°C],t [s],J [1/MPa]\n");
        for (double celsius : CELSIUS) {
            times().forEach(time -> rows.append(celsius + "," + time + "," + 1 / modulus(shift, celsius, time) + "\n"));
        }
        String material = fit("shift", Cli.write(folder.resolve("creep.csv"), rows.toString()))
                .out();
        assertThat(material).contains("kind = \"" + law + "\"");
        for (double celsius : new double[] {23, 42, 80}) {
            String study =
                    """
                    model = "spherical-joint"
                    [design]
                    radius = "1 m"
                    thickness = "1 mm"
                    friction = { law = "constant", mu = 0.1 }
                    layout = { kind = "cap", to = "90 deg" }
                    duty = [{ load = [0, 0, "1000 kN"], speed = 0, duration = "300 s", temperature = "%s degC" }]
                    """
                            .formatted(celsius);
            Cli run = Cli.run("eval", Cli.write(folder.resolve("joint.toml"), study + material), "--json");
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.json().get("final_approach").asDouble())
                    .isCloseTo(3 * 1e-3 / (2 * Math.PI * modulus(shift, celsius, 300)), withinPercentage(0.5));
        }
    }

    @Test
    void whatCannotBeShiftedIsRefused() {
        assertThat(refusal("relaxation", longTable(WLF, 0))).contains("use `tribopt fit shift`");
        assertThat(refusal("shift", longTable(celsius -> -ARRHENIUS.applyAsDouble(celsius), 0)))
                .contains("not the softer");
        assertThat(refusal("shift", longTable(celsius -> celsius > 30 ? -6 : 0, 0)))
                .contains("23 °C and 35 °C share no stretch");
        assertThat(refusal("shift", "src/test/resources/faults/low-outlier.csv"))
                .contains("nothing shows the temperature");
    }

    private static void assertEnergy(Cli run) {
        assertThat(run.json().at("/shift/kind").asText()).isEqualTo("arrhenius");
        assertThat(run.json().at("/shift/energy").asDouble()).isCloseTo(120e3, withinPercentage(0.5));
        assertThat(run.err()).isEmpty();
    }

    private Path longTable(DoubleUnaryOperator shift, double noise) {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("T [°C],t [s],E [MPa]\n");
        for (double celsius : CELSIUS) {
            times().forEach(time -> rows.append(celsius + "," + time + ","
                    + modulus(shift, celsius, time) * (1 + noise * random.nextGaussian()) + "\n"));
        }
        return Cli.write(folder.resolve("curves.csv"), rows.toString());
    }

    private static DoubleStream times() {
        return IntStream.rangeClosed(0, 30).mapToDouble(step -> Math.pow(10, step / 10.0));
    }

    private static double modulus(DoubleUnaryOperator shift, double celsius, double time) {
        return MODULUS.applyAsDouble(time / Math.pow(10, shift.applyAsDouble(celsius)));
    }
}
