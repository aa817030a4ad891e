package tribopt.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.studies.fit.Fits.fit;
import static tribopt.studies.fit.Fits.refusal;
import static tribopt.studies.fit.Fits.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.studies.Cli;

/** A pin of 20 mm² under 50 N at 0.5 m/s, with a wear factor of 2e-6 mm³/(N m), loses 0.1 mm³ or 5 µm a kilometre. */
class WearFitTest {
    private static final double FACTOR = 2e-15;

    @TempDir
    Path folder;

    /** The scales are those of the two columns for one kilometre. */
    @ParameterizedTest
    @CsvSource({
        "Sliding distance [km], Wear volume [mm3], 1, 0.1, --load 50N",
        "distance [m], wear [µm], 1000, 5, --pressure 2.5MPa",
        "distance [m], Penetration depth [µm], 1000, -5, --load 50N --area 20mm2",
        "distance [m], depth [mm], 1000, 0.005, --load 50N --diameter 5.04627mm",
        "time [min], mass loss [mg], 33.3333, 0.22, --load 50N --speed 0.5m/s --density 2.2g/cm3",
        "cycles, volume loss [mm³], 10000, 0.1, --pressure 2.5MPa --area 20mm2 --stroke 100mm"
    })
    void aCurveGivesItsSteadySlope(String along, String worn, double stride, double loss, String flags) {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder(along + "," + worn + "\n");
        for (int row = 0; row <= 100; row++) {
            double kilometres = row / 10.0;
            double wear = kilometres - 3 * Math.expm1(-kilometres / 0.5) + 0.02 * random.nextGaussian();
            rows.append(stride * kilometres + "," + loss * (row == 70 ? 0 : wear) + "\n");
        }
        Cli run = fit(with(flags, "wear", write(rows), "--json", "--plot", folder.resolve("wear.svg")));
        assertThat(run.json().get("factor").asDouble()).isCloseTo(FACTOR, withinPercentage(1));
        assertThat(run.out()).contains("of running-in (rows 2 to");
        assertThat(run.err().lines()).singleElement().asString().contains("row 72: left out");
        assertThat(Cli.read(folder.resolve("wear.svg"))).doesNotContain("NaN");
    }

    @Test
    void testsAtSeveralTemperaturesGiveTheirFactors() {
        Path table = write(
                """
                specimen,temperature [°C],load [N],distance [km],wear volume [mm3]
                A,23,50,10,0.9
                B,23,100,10,2.2
                C,23,25,20,1.0
                D,23,50,5,0.5
                E,23,50,5,25
                F,80,50,10,2.9
                G,80,100,5,3.1
                H,-20,50,10,0.5
                """);
        Cli run = fit("wear", table, "--json", "--plot", folder.resolve("wear.svg"));
        assertThat(run.json().get("factor").asDouble()).isCloseTo(FACTOR, withinPercentage(0.01));
        assertThat(run.json().at("/temperature_factor/factors"))
                .extracting(JsonNode::asDouble)
                .containsExactly(0.5, 1.0, 3.0);
        assertThat(run.json().at("/temperature_factor/temperatures/2").asDouble())
                .isCloseTo(353.15, withinPercentage(1e-9));
        assertThat(run.err()).contains("row 6: left out");
    }

    /** With a constant μ, the volume worn is the factor times the work of friction, over μ. */
    @Test
    void thePastedFactorsWearAJoint() {
        Path table = write("T [°C],distance [km],volume [mm3]\n23,10,1\n83,10,3\n");
        String study =
                """
                model = "spherical-joint"
                [design]
                radius = "25 mm"
                thickness = "1 mm"
                friction = { law = "constant", mu = 0.1 }
                layout = { kind = "cap", to = "60 deg" }
                service = { time = "10 h" }
                duty = [{ load = [0, 0, "5 kN"], axis = [1, 0, 0], speed = "1 rad/s", duration = "1 s", temperature = "53 degC" }]
                [design.material]
                modulus = "800 MPa"
                """;
        String wear =
                fit("wear", table, "--load", "50N", "--allowance", "0.5mm").out();
        Cli run = Cli.run("eval", Cli.write(folder.resolve("joint.toml"), study + wear), "--json");
        assertThat(run.status()).as(run.err()).isZero();
        double work = run.json().get("service_mean_torque").asDouble() * 36_000;
        assertThat(run.json().get("wear_volume").asDouble()).isCloseTo(2 * FACTOR * work / 0.1, withinPercentage(0.5));
    }

    @Test
    void stepsOfLoadInOneRunAreEachASlope() {
        StringBuilder rows = new StringBuilder("distance [km],load [N],volume [mm3]\n");
        double volume = 0.4;
        for (int row = 0; row < 60; row++) {
            double load = 50 * (1 + row / 20);
            volume += 2e-3 * load;
            rows.append(row + "," + (row == 30 ? 0 : load) + "," + volume + "\n");
        }
        JsonNode fit = fit("wear", write(rows), "--json").json();
        assertThat(fit.get("tests")).hasSize(3);
        assertThat(fit.get("factor").asDouble()).isCloseTo(FACTOR, withinPercentage(0.1));
    }

    @Test
    void eachHintLeadsOn() {
        Path table = write("time [h],mass loss [mg]\n1,0.396\n2,0.792\n3,1.188\n");
        assertThat(refusal("wear", table)).contains("--density");
        assertThat(refusal(with("--density 2.2g/cm3", "wear", table))).contains("--speed");
        assertThat(refusal(with("--density 2.2g/cm3 --speed 0.5m/s", "wear", table)))
                .contains("--load");
        assertThat(fit(with("--density 2.2g/cm3 --speed 0.5m/s --load 50N --json", "wear", table))
                        .json()
                        .get("factor")
                        .asDouble())
                .isCloseTo(FACTOR, withinPercentage(0.01));
    }

    @Test
    void wearThatHasNotSettledOrDoesNotShowIsSaid() {
        StringBuilder rows = new StringBuilder("distance [km],volume [mm3]\n");
        IntStream.range(0, 40).forEach(row -> rows.append(row + "," + -Math.expm1(-row / 12.0) + "\n"));
        assertThat(fit("wear", write(rows), "--load", "50N").err()).contains("still changing");
        assertThat(refusal(
                        "wear",
                        write("distance [km],volume [mm3]\n1,0.1\n2,-0.1\n3,0.1\n4,-0.1\n5,0.1\n"),
                        "--load",
                        "50N"))
                .contains("no wear stands out");
    }

    private Path write(CharSequence rows) {
        return Cli.write(folder.resolve("wear.csv"), rows.toString());
    }
}
