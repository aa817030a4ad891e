package tribopt.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.studies.fit.Fits.fit;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;

/** Curves from known constants go in; what comes out is judged by formulas and by the joint, never by the fit's own. */
class MaterialFitTest {
    private static final DoubleUnaryOperator PRONY_MODULUS = time ->
            1200e6 * (0.4 + 0.25 * Math.exp(-time / 0.8) + 0.2 * Math.exp(-time / 30) + 0.15 * Math.exp(-time / 900));
    private static final DoubleUnaryOperator PRONY_COMPLIANCE = time ->
            (2 - 0.3 * Math.exp(-time / 0.8) - 0.3 * Math.exp(-time / 30) - 0.4 * Math.exp(-time / 900)) / 1200e6;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void noisyRelaxationGivesBackItsCurve(int seed) {
        JsonNode fit = fit("relaxation", table("modulus [Pa]", PRONY_MODULUS, 0.01, seed), "--json")
                .json();
        assertThat(fit.at("/kernel/weights")).hasSize(3).allMatch(weight -> weight.asDouble() > 0);
        assertSameCurve(time -> modulus(fit, time), PRONY_MODULUS);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void noisyCreepGivesBackItsCurveInAJoint(int seed) {
        String material = fit("creep", table("compliance [1/Pa]", PRONY_COMPLIANCE, 0.01, seed))
                .out();
        assertSameCurve(time -> complianceInAJoint(material, time), PRONY_COMPLIANCE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void noisyRzhanitsynCurvesAreGivenBack(int seed) {
        DoubleUnaryOperator relaxation = time -> rzhanitsynModulus(800e6, 0.04, 0.3, 0.05, time);
        JsonNode fit = fit("relaxation", table("E [Pa]", relaxation, 0.01, seed), "--kernel", "rzhanitsyn", "--json")
                .json();
        assertSameCurve(time -> modulus(fit, time), relaxation);

        DoubleUnaryOperator creep = time -> rzhanitsynCompliance(800e6, 0.04, 0.3, 0.05, time);
        String material = fit("creep", table("J [1/Pa]", creep, 0.01, seed), "--kernel", "rzhanitsyn")
                .out();
        assertSameCurve(time -> complianceInAJoint(material, time), creep);
    }

    /** A standard solid that creeps to twice its first strain in the time T relaxes to half its stress in T/2. */
    @ParameterizedTest
    @CsvSource({"compliance [1/GPa], 1,", "strain [%], 0.5, 5 MPa", "strain, -0.005, 5 MPa", "creep modulus [GPa], 0,"})
    void creepIsConvertedToRelaxation(String heading, double scale, String stress) {
        DoubleUnaryOperator creep = time -> 2 - Math.exp(-time / 50);
        Path table = table(
                heading, time -> scale == 0 ? 1 / creep.applyAsDouble(time) : scale * creep.applyAsDouble(time), 0, 0);
        JsonNode fit = (stress == null
                        ? fit("creep", table, "--json")
                        : fit("creep", table, "--json", "--stress", stress))
                .json();
        assertThat(fit.get("modulus").asDouble()).isCloseTo(1e9, withinPercentage(0.1));
        assertThat(fit.at("/kernel/weights")).hasSize(1);
        assertThat(fit.at("/kernel/weights/0").asDouble()).isCloseTo(0.5, withinPercentage(0.1));
        assertThat(fit.at("/kernel/times/0").asDouble()).isCloseTo(25, withinPercentage(0.2));
    }

    @Test
    void aMasterCurveOfThirtyDecadesIsFollowed() {
        DoubleUnaryOperator curve = time -> 80e6 + 1600e6 / (1 + Math.pow(time / 1e15, 0.15));
        StringBuilder rows = new StringBuilder("t,E_relax\ns, Pa\n");
        for (double time = 1e-3; time < 1e27; time *= 1.5) {
            rows.append(time + "," + curve.applyAsDouble(time) + "\n");
        }
        JsonNode fit = fit("relaxation", Cli.write(folder.resolve("master.csv"), rows.toString()), "--json")
                .json();
        for (double time = 2e-3; time < 1e26; time *= 7) {
            assertThat(modulus(fit, time)).isCloseTo(curve.applyAsDouble(time), withinPercentage(1));
        }
    }

    @Test
    void theRampAndTheUnloadingAreSetAside() {
        StringBuilder rows = new StringBuilder();
        for (int row = -1; row < 600; row++) {
            double time = row / 5.0;
            double share = row > 500 ? 0.2 : Math.max(0, Math.min(1, time));
            rows.append("  " + time + "\t " + share * (2 - Math.exp(-time / 50)) * 1e-9 + "\t\r\n");
        }
        Path table = Cli.write(folder.resolve("bare.txt"), rows.toString());
        assertThat(Cli.run("fit", "creep", table).err()).contains("--units s,1/Pa");
        assertThat(fit("creep", table, "--units", "s,1/Pa").out())
                .contains(
                        "on the loading ramp, which ends at 1 s",
                        "99 rows where the curve falls",
                        "covers 2 s to 100 s",
                        "1 Prony term");
    }

    @Test
    void aModulusThatTheDataDoesNotFixIsWarnedOf() {
        Path table = table("J [1/GPa]", time -> 4 + 0.5 * Math.log(time), 0, 0);
        assertThat(fit("creep", table, "--kernel", "rzhanitsyn").err()).contains("the data does not fix it");
    }

    @ParameterizedTest
    @CsvSource({
        "creep, strain [%], needs the stress",
        "relaxation, compliance [1/Pa], use `tribopt fit creep`",
        "relaxation, modulus [MPa], modulus rises",
        "creep, compliance, has no unit",
        "relaxation, G [MPa], shear modulus"
    })
    void theWrongTableIsRefused(String test, String heading, String message) {
        Cli run = Cli.run("fit", test, table(heading, time -> 2 - Math.exp(-time / 50), 0, 0));
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void thePlotIsWellFormedWhateverTheFileIsCalled() throws Exception {
        Path table = Cli.write(folder.resolve("R&D 'a'.csv"), Cli.read(table("E [Pa]", PRONY_MODULUS, 0.01, 1)));
        Path plot = folder.resolve("fit.svg");
        fit("relaxation", table, "--plot", plot);
        String text = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(plot.toFile())
                .getDocumentElement()
                .getTextContent();
        assertThat(text).contains("R&D 'a'.csv", "modulus [MPa]", "measured", "error of fit");
        assertThat(Cli.read(plot)).doesNotContain("NaN");
        assertThat(Cli.run("fit", "relaxation", table, "--plot", table).status())
                .isEqualTo(2);
    }

    @Test
    void theTutorialsStudyHoldsItsFits() {
        Path tutorial = Cli.EXAMPLES.resolve("tutorial");
        String fits = fit("creep", tutorial.resolve("creep.csv"), "--stress", "10 MPa")
                        .out()
                + fit("friction", tutorial.resolve("friction.csv")).out();
        assertThat(Cli.read(tutorial.resolve("joint.toml")).lines())
                .containsAll(fits.lines().filter(line -> !line.startsWith("#")).toList());
    }

    /** 200 rows from 0.05 s to 5000 s. */
    private Path table(String heading, DoubleUnaryOperator curve, double noise, int seed) {
        Random random = new Random(seed);
        StringBuilder rows = new StringBuilder("time [s]," + heading + "\n");
        for (int row = 0; row < 200; row++) {
            double time = 0.05 * Math.pow(1e5, row / 199.0);
            rows.append(time + "," + curve.applyAsDouble(time) * (1 + noise * random.nextGaussian()) + "\n");
        }
        return Cli.write(folder.resolve("test.csv"), rows.toString());
    }

    private static void assertSameCurve(DoubleUnaryOperator fitted, DoubleUnaryOperator known) {
        for (double time = 0.05; time < 5001; time *= Math.sqrt(10)) {
            assertThat(fitted.applyAsDouble(time))
                    .as("at %s s", time)
                    .isCloseTo(known.applyAsDouble(time), withinPercentage(1));
        }
    }

    /** A hemisphere under an axial load N sinks by 3 N h J(t) / 2πR². */
    private double complianceInAJoint(String material, double time) {
        Path study = Cli.write(
                folder.resolve("joint.toml"),
                """
                model = "spherical-joint"
                [design]
                radius = "1 m"
                thickness = "1 mm"
                friction = { law = "constant", mu = 0.1 }
                layout = { kind = "cap", to = "90 deg" }
                duty = [{ load = [0, 0, "1000 kN"], axis = [1, 0, 0], swing = 0, frequency = "%s Hz" }]
                """
                                .formatted(1 / time)
                        + material);
        Cli run = Cli.run("eval", study, "--json");
        assertThat(run.status()).as(run.err()).isZero();
        return run.json().get("final_approach").asDouble() * 2 * Math.PI / (3 * 1e6 * 1e-3);
    }

    private static double modulus(JsonNode fit, double time) {
        JsonNode kernel = fit.get("kernel");
        double modulus = fit.get("modulus").asDouble();
        if (kernel.has("alpha")) {
            return rzhanitsynModulus(
                    modulus,
                    kernel.get("a").asDouble(),
                    kernel.get("alpha").asDouble(),
                    kernel.get("beta").asDouble(),
                    time);
        }
        double share = 1;
        for (int term = 0; term < kernel.get("times").size(); term++) {
            share += kernel.get("weights").get(term).asDouble()
                    * Math.expm1(-time / kernel.get("times").get(term).asDouble());
        }
        return modulus * share;
    }

    private static double rzhanitsynModulus(double modulus, double a, double alpha, double beta, double time) {
        return modulus
                * (1 - a * Gamma.gamma(alpha) / Math.pow(beta, alpha) * Gamma.regularizedGammaP(alpha, beta * time));
    }

    /** The Neumann series: the kernel's n-th convolution power is a gamma density of the shape nα. */
    private static double rzhanitsynCompliance(double modulus, double a, double alpha, double beta, double time) {
        double share = a * Gamma.gamma(alpha) / Math.pow(beta, alpha);
        double sum = 1;
        for (int order = 1; order < 40; order++) {
            sum += Math.pow(share, order) * Gamma.regularizedGammaP(order * alpha, beta * time);
        }
        return sum / modulus;
    }
}
