package tribopt.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;

class FrictionFitTest {
    private static final double[] PRESSURES = {1, 2, 5, 10, 20, 40, 60, 80};
    private static final double[] SPEEDS = {0.001, 0.005, 0.02, 0.05, 0.1};
    private static final double[] TIMES = {0, 60, 200, 600};
    private static final Mu HYPERBOLIC = (p, v, t) -> 0.03 + 0.12 / (1 + p / 15);

    /** Of the pressure in MPa, the speed and the time. */
    interface Mu {
        double at(double p, double v, double t);
    }

    @TempDir
    Path folder;

    static Stream<Arguments> laws() {
        return Stream.of(
                arguments("constant", (Mu) (p, v, t) -> 0.08),
                arguments("power", (Mu) (p, v, t) -> 0.1 * Math.pow(p / 10, -0.3)),
                arguments("hyperbolic", HYPERBOLIC),
                arguments("hyperbolic", (Mu) (p, v, t) ->
                        HYPERBOLIC.at(p, v, t) * (1 - 0.4 * Math.exp(-v / 0.01)) * (1.3 - 0.3 * Math.exp(-t / 150))),
                arguments("polynomial", (Mu) (p, v, t) -> 0.12 - 0.002 * p + 2e-5 * p * p + 0.2 * v + 3e-7 * p * t));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("laws")
    void noisyDataGivesBackItsLaw(String law, Mu known) {
        JsonNode fit = Cli.run("fit", "friction", table(known), "--json").json();
        assertThat(fit.get("law").asText()).isEqualTo(law);
        assertThat(fit.get("rms_error").asDouble()).isBetween(0.008, 0.012);
        for (double p : PRESSURES) {
            for (double v : SPEEDS) {
                for (double t : TIMES) {
                    assertThat(mu(fit, p * 1e6, v, t)).isCloseTo(known.at(p, v, t), withinPercentage(1));
                }
            }
        }
    }

    /** Each pasted law gives the reference case's torque, as nearly as that law can follow the data. */
    @ParameterizedTest
    @CsvSource({"hyperbolic, 1", "polynomial, 3", "power, 15", "constant, 25"})
    void eachLawCanBePastedIntoAStudy(String law, double percent) {
        Cli fit = Cli.run("fit", "friction", table(HYPERBOLIC), "--law", law);
        assertThat(fit.out())
                .contains("law = \"" + law + "\"", "#   constant", "#   power", "#   hyperbolic", "#   polynomial");
        String study = Cli.read(Cli.CASES.resolve("joint-pads.toml")).replaceAll("(?s)\\[design.friction].*?\n\n", "");
        Cli run = Cli.run("eval", Cli.write(folder.resolve("joint.toml"), study + fit.out()), "--json");
        double expected = Cli.parse(Cli.read(Cli.CASES.resolve("joint-pads.json")))
                .get("mean_torque")
                .asDouble();
        assertThat(run.json().get("mean_torque").asDouble()).isCloseTo(expected, withinPercentage(percent));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pressure [MPa],mu\n-,-\n", "p;CoF\nMPa;-\n", "Contact pressure (N/mm²)\tµ\n"})
    void headingsAreRecognized(String header) {
        String rows = "1,0.2\n4,0.1\n16,0.05\n64,0.025\n"
                .replace(',', header.contains(";") ? ';' : header.contains("\t") ? '\t' : ',');
        JsonNode fit = Cli.run("fit", "friction", Cli.write(folder.resolve("mu.csv"), header + rows), "--json")
                .json();
        assertThat(mu(fit, 25e6, 0, 0)).isCloseTo(0.04, withinPercentage(0.01));
    }

    @Test
    void tooFewPressuresForALawAreRefused() {
        Path table = Cli.write(folder.resolve("mu.csv"), "p [MPa],mu\n5,0.1\n5,0.11\n20,0.07\n");
        Cli run = Cli.run("fit", "friction", table, "--law", "hyperbolic");
        assertThat(run.err()).contains("three or more pressures");
        assertThat(run.status()).isEqualTo(2);
    }

    private Path table(Mu law) {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("pressure [MPa],speed [m/s],time [s],mu\n");
        for (double p : PRESSURES) {
            for (double v : SPEEDS) {
                for (double t : TIMES) {
                    rows.append(
                            p + "," + v + "," + t + "," + law.at(p, v, t) * (1 + 0.01 * random.nextGaussian()) + "\n");
                }
            }
        }
        return Cli.write(folder.resolve("mu.csv"), rows.toString());
    }

    private static double mu(JsonNode fit, double p, double v, double t) {
        double pressure = p / fit.path("pressure").asDouble(1);
        double mu = fit.path("mu").asDouble()
                        * Math.pow(pressure, -fit.path("exponent").asDouble())
                + (fit.path("mu_low").asDouble() + fit.path("mu_high").asDouble() * pressure) / (1 + pressure);
        for (JsonNode term : fit.path("terms")) {
            mu += term.get("c").asDouble()
                    * Math.pow(pressure, term.path("p").asInt())
                    * Math.pow(v / fit.path("speed").asDouble(1), term.path("v").asInt())
                    * Math.pow(t / fit.path("time").asDouble(1), term.path("t").asInt());
        }
        return mu
                * (1
                        - (1 - fit.path("slow_ratio").asDouble(1))
                                * Math.exp(-v / fit.path("slow_speed").asDouble(1)))
                * (1
                        - (fit.path("run_in_ratio").asDouble(1) - 1)
                                * Math.expm1(-t / fit.path("run_in_time").asDouble(1)));
    }
}
