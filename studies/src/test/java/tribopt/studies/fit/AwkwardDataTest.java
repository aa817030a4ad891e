package tribopt.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.studies.fit.Fits.fit;
import static tribopt.studies.fit.Fits.refusal;
import static tribopt.studies.fit.Fits.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.studies.Cli;

/** Test data as rigs give it: with other headings, bad readings, flow and steep creep. */
class AwkwardDataTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");
    private static final DoubleUnaryOperator MODULUS =
            time -> 500 + 300 * Math.exp(-time / 5) + 200 * Math.exp(-time / 200);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "relaxation, shear.txt, --poisson 0.4, 1000",
        "creep, steady-creep.csv, , 1000",
        "creep, creep-as-ramp.csv, , 3000",
        "relaxation, low-outlier.csv, , 1000",
        "relaxation, log-time.csv, , 1000",
        "creep, units-row.txt, , 1000",
        "creep, instron-heading.csv, , 1000",
        "creep, empty-column.txt, --stress 5MPa, 1000"
    })
    void eachFileGivesItsModulus(String test, String file, String flags, double megapascals) {
        assertModulus(fit(with(flags, test, FAULTS.resolve(file), "--json")), megapascals, 0.3);
    }

    @Test
    void whatIsDoneToEachFileIsSaid() {
        assertThat(refusal("relaxation", FAULTS.resolve("shear.txt"))).contains("shear test", "--poisson 0.4");
        assertThat(fit("relaxation", FAULTS.resolve("low-outlier.csv")).err()).contains("row 14: left out");
        assertThat(fit("creep", FAULTS.resolve("steady-creep.csv")).out()).contains("steady flow");
        assertThat(fit("creep", FAULTS.resolve("steady-creep.csv"), "--kernel", "rzhanitsyn")
                        .err())
                .contains("steady flow");
        assertThat(fit("creep", FAULTS.resolve("empty-column.txt"), "--stress", "5MPa")
                        .out())
                .contains("the empty column 3");
        JsonNode times = fit("relaxation", FAULTS.resolve("log-time.csv"), "--json")
                .json()
                .at("/kernel/times");
        assertThat(times.get(0).asDouble()).isCloseTo(5, withinPercentage(1));
        assertThat(times.get(1).asDouble()).isCloseTo(200, withinPercentage(1));
        JsonNode friction = fit("friction", FAULTS.resolve("friction-no-pressure.csv"), "--law", "constant", "--json")
                .json();
        assertThat(friction.get("mu").asDouble()).isEqualTo(0.12);
    }

    @ParameterizedTest
    @CsvSource({"lg(t/s), 10", "log10 time [s], 10", "time [log s], 10", "ln t (s), 2.718281828459045", "log_time_s, 10"
    })
    void logarithmsAreUndone(String heading, double base) {
        StringBuilder rows = new StringBuilder(heading + ",log10(E) [MPa]\n");
        for (double time = 0.1; time < 3000; time *= 1.5) {
            rows.append(Math.log(time) / Math.log(base) + "," + Math.log10(MODULUS.applyAsDouble(time)) + "\n");
        }
        Cli run = fit("relaxation", write(rows), "--json");
        assertModulus(run, 1000, 0.1);
        assertThat(run.json().at("/kernel/times/1").asDouble()).isCloseTo(200, withinPercentage(1));
    }

    @Test
    void aLoggersTimeIsNoLogarithmOnceTheHintIsFollowed() {
        Path table = curve("Log time [s],E [MPa]", MODULUS);
        assertThat(refusal("relaxation", table)).contains("--columns time=+1");
        assertModulus(fit("relaxation", table, "--columns", "time=+1", "--json"), 1000, 0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "G(t) [MPa], shear test, --poisson 0.25, 2500",
        "Modulus (torsion) [MPa], shear test, --poisson 0.25, 2500",
        "Schubmodul [MPa], shear test, --poisson 0.25, 2500",
        "Shear relaxation modulus [MPa], shear test, --axial, 1000",
        "Storage modulus [MPa], no result of a creep or relaxation test, --axial, 1000",
        "Bulk modulus [MPa], no result of a creep or relaxation test, --axial, 1000",
        "E' [MPa], vibration test, --columns modulus=+2, 1000"
    })
    void anotherKindOfTestIsRefusedUntilTheHintIsFollowed(
            String heading, String cause, String hint, double megapascals) {
        Path table = curve("time [s]," + heading, MODULUS);
        assertThat(refusal("relaxation", table)).contains(cause, hint.split(" ")[0]);
        assertModulus(fit(with(hint, "relaxation", table, "--json")), megapascals, 0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "Strain%, 100",
        "% strain, 100",
        "Compressive strain (Displacement) [%], -100",
        "strain [10^-3], 1000",
        "ε [‰], 1000"
    })
    void aStrainsUnitIsFoundWhereverItStands(String heading, double scale) {
        Path table = curve("time [s]," + heading, time -> scale * 0.001 * (2 - Math.exp(-time / 50)));
        assertModulus(fit("creep", table, "--stress", "1MPa", "--json"), 1000, 0.1);
    }

    @Test
    void oneBadReadingAnywhereChangesLittleAndIsNamed() {
        Random random = new Random(1);
        double[] spoilers = {0, 0.02, 0.6, -1, 1.7, 1000};
        for (int trial = 0; trial < 36; trial++) {
            boolean isCreep = trial / 6 % 2 == 0;
            int spoilt = trial < 12 ? 0 : trial < 24 ? 45 : 1 + random.nextInt(44);
            StringBuilder rows = new StringBuilder(isCreep ? "t [s],J [1/MPa]\n" : "t [s],E [MPa]\n");
            for (int row = 0; row < 46; row++) {
                double time = 0.1 * Math.pow(10, row / 10.0);
                double value = isCreep ? 1e-3 * (2 - Math.exp(-time / 50)) : MODULUS.applyAsDouble(time);
                rows.append(time + ","
                        + value * (1 + 0.002 * random.nextGaussian()) * (row == spoilt ? spoilers[trial % 6] : 1)
                        + "\n");
            }
            Cli run = fit(isCreep ? "creep" : "relaxation", write(rows), "--json");
            assertThat(run.json().get("modulus").asDouble())
                    .as("trial %d: %s", trial, run.out())
                    .isCloseTo(1e9, withinPercentage(1));
            assertThat(run.json().get("long_term_modulus").asDouble())
                    .as("trial %d", trial)
                    .isCloseTo(5e8, withinPercentage(2));
            assertThat(run.json().get("notes").toString()).containsPattern("rows? " + (spoilt + 2) + "\\b");
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 5, 3", "3, 7, 7", "1.3, 12, 14", "1.3, 12, 13"})
    void badReadingsAmongFewRowsOrCloseTogetherAreFound(double pitch, int spoilt, int alsoSpoilt) {
        StringBuilder rows = new StringBuilder("t [s],E [MPa]\n");
        for (int row = 0; Math.pow(pitch, row) < 3000; row++) {
            double time = 0.5 * Math.pow(pitch, row);
            rows.append(time + ","
                    + (500 + 500 * Math.exp(-time / 50)) * (row == spoilt || row == alsoSpoilt ? 0.02 : 1) + "\n");
        }
        assertModulus(fit("relaxation", write(rows), "--json"), 1000, 0.1);
    }

    @Test
    void theLastDigitOfCoarseReadingsIsNoBadReading() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("t [s],strain [%]\n");
        IntStream.range(1, 300)
                .forEach(time -> rows.append(time + ","
                        + Math.rint(15 * (2 - Math.exp(-time / 50.0)) + 0.2 * random.nextGaussian()) / 100 + "\n"));
        assertThat(fit("creep", write(rows), "--stress", "1.5MPa").err()).isEmpty();
    }

    @Test
    void aBadReadingOfTheHeldStressDoesNotEndTheTest() {
        StringBuilder rows = new StringBuilder("time [s],strain [%],stress [MPa]\n");
        for (int time = 1; time <= 200; time++) {
            rows.append(time + "," + 0.5 * (2 - Math.exp(-time / 50.0)) + "," + (time == 9 ? 0 : time == 30 ? 9999 : 5)
                    + "\n");
        }
        Cli run = fit("creep", write(rows), "--json");
        assertModulus(run, 1000, 0.1);
        assertThat(run.json().get("rows").asInt()).isEqualTo(198);
        assertThat(run.err()).contains("rows 10 and 31: left out");
    }

    /** Burgers' and Maxwell's materials, whose strain may grow to many times the elastic one. */
    @ParameterizedTest
    @CsvSource({"0.4, 500, 0", "0.4, 500, 0.003", "0, 20, 0", "0, 2000, 0.003"})
    void steadyFlowIsModelled(double delayed, double flowTime, double noise) {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("t [s],J [1/GPa]\n");
        for (double time = 1; time < 2000; time *= 1.1) {
            rows.append(time + ","
                    + (1 - delayed * Math.expm1(-time / 20) + time / flowTime) * (1 + noise * random.nextGaussian())
                    + "\n");
        }
        Cli run = fit("creep", write(rows), "--json");
        assertModulus(run, 1000, 0.5);
        assertThat(run.json().get("steady_flow").asBoolean()).isTrue();
        assertThat(run.json().get("rms_error").asDouble()).isLessThan(0.002 + noise);
    }

    @Test
    void aStressThatRelaxesToNothingIsFollowed() {
        StringBuilder rows = new StringBuilder("t [s],E [MPa]\n");
        IntStream.rangeClosed(1, 60).forEach(time -> rows.append(time + "," + 1000 * Math.exp(-time / 20.0) + "\n"));
        Cli run = fit("relaxation", write(rows), "--json");
        assertModulus(run, 1000, 0.1);
        assertThat(run.json().at("/kernel/times/0").asDouble()).isCloseTo(20, withinPercentage(0.1));
    }

    @Test
    void creepThatSpeedsUpIsWarnedOf() {
        Path table = curve("t [s],J [1/GPa]", time -> 2 - Math.exp(-time / 50) + Math.pow(time / 2500, 4));
        assertThat(fit("creep", table).err()).contains("speeds up", "--to");
        Cli earlier = fit("creep", table, "--to", "500s", "--json");
        assertModulus(earlier, 1000, 0.2);
        assertThat(earlier.out()).contains("The fit misses them by up to");
    }

    @Test
    void creepTooSteepToTellFromARampIsFittedOnceTheHintIsFollowed() {
        Path table = curve("t [s],J [1/GPa]", time -> 1 - 2000 * Math.expm1(-time / 20));
        assertThat(fit("creep", table).err()).contains("taken for the loading ramp", "--from \"0 s\"");
        Cli followed = fit("creep", table, "--from", "0 s", "--json");
        assertThat(followed.json().get("rows_set_aside").asInt()).isZero();
        assertThat(followed.json().get("rms_error").asDouble()).isLessThan(0.002);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.02", "0, 3", "7, 0.02", "7, 0.5", "7, 2", "7, 9999", "15, 0.1", "15, 1.6"})
    void oneBadCoefficientOfFrictionIsSetAside(int spoilt, double factor) {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("p [MPa],mu\n");
        for (int row = 0; row < 16; row++) {
            double pressure = Math.pow(80, row / 15.0);
            rows.append(pressure + ","
                    + (0.03 + 0.12 / (1 + pressure / 15))
                            * (1 + 0.005 * random.nextGaussian())
                            * (row == spoilt ? factor : 1)
                    + "\n");
        }
        Cli run = fit("friction", write(rows), "--json");
        assertThat(run.err()).contains("row " + (spoilt + 2) + ": left out");
        assertThat(run.json().get("mu_low").asDouble()).isCloseTo(0.15, withinPercentage(2));
    }

    @Test
    void aRecordOfStrokesGivesTheSizeOfItsFriction() {
        StringBuilder rows = new StringBuilder("Time [s],Load [N],CoF\n");
        IntStream.range(0, 400)
                .forEach(row -> rows.append(row / 50.0 + ",10," + 0.12 * Math.tanh(12 * Math.sin(row / 7.0)) + "\n"));
        Path table = write(rows);
        Cli run = fit("friction", table, "--json", "--plot", folder.resolve("mu.svg"));
        assertThat(run.json().get("mu").asDouble()).isCloseTo(0.12, withinPercentage(2));
        assertThat(Cli.read(folder.resolve("mu.svg"))).doesNotContain("NaN");
        assertThat(refusal("friction", table, "--law", "power")).contains("no pressure column");
    }

    private Path curve(String header, DoubleUnaryOperator value) {
        StringBuilder rows = new StringBuilder(header + "\n");
        for (double time = 0.1; time < 3000; time *= 1.2) {
            rows.append(time + "," + value.applyAsDouble(time) + "\n");
        }
        return write(rows);
    }

    private Path write(StringBuilder rows) {
        return Cli.write(folder.resolve("test.csv"), rows.toString());
    }

    private static void assertModulus(Cli run, double megapascals, double percent) {
        assertThat(run.json().get("modulus").asDouble())
                .as(run.out())
                .isCloseTo(megapascals * 1e6, withinPercentage(percent));
    }
}
