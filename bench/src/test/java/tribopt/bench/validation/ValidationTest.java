package tribopt.bench.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ValidationTest {
    private static final Pattern NUMBER = Pattern.compile("[−+]?\\d+(\\.\\d+)?");

    /** Another processor may round a last digit the other way. */
    @Test
    void thePageIsUpToDate() throws IOException {
        Path root = Path.of("..");
        List<String> stored = Files.readAllLines(root.resolve(Validation.PAGE));
        List<String> fresh = Validation.refreshed(root).lines().toList();
        assertThat(stored.stream().map(ValidationTest::words).toList())
                .as("run bench/validate")
                .isEqualTo(fresh.stream().map(ValidationTest::words).toList());
        for (int line = 0; line < fresh.size(); line++) {
            List<BigDecimal> printed = numbers(stored.get(line));
            List<BigDecimal> computed = numbers(fresh.get(line));
            for (int index = 0; index < printed.size(); index++) {
                assertThat(printed.get(index))
                        .as("run bench/validate: %s", fresh.get(line))
                        .isCloseTo(
                                computed.get(index), within(computed.get(index).ulp()));
            }
        }
    }

    /** For a ring of stiffness ∫ n nᵀ dS, the ratio is cos² γ + sin² γ · 2⟨cos² θ⟩ / ⟨sin² θ⟩; pads weigh θ evenly. */
    @Test
    void theRatioOfApproachesIsThatOfTheStiffnessMatrix() {
        double from = Math.toRadians(52);
        double to = Math.toRadians(73);
        double cosines = 0.5 + (Math.sin(2 * to) - Math.sin(2 * from)) / (4 * (to - from));
        double sine = Math.pow(Math.sin(Math.toRadians(75)), 2);
        assertThat(Approach.ratio("bilateral", 1))
                .isCloseTo(1 - sine + sine * 2 * cosines / (1 - cosines), withinPercentage(0.1));
        assertThat(Approach.ratio("unilateral", 1)).isNaN();
    }

    @Test
    void theBearingMeetsRaimondiAndBoyd() {
        for (Resources.Figures row : Resources.figures("raimondi-boyd.csv")) {
            double[] ours = RaimondiBoyd.ours(row.value(0), row.value(1));
            boolean isThin = row.value(1) > 0.9;
            assertThat(ours[0]).isCloseTo(row.value(2), withinPercentage(isThin ? 4 : 2));
            assertThat(ours[1]).isCloseTo(row.value(3), within(0.7));
            assertThat(ours[2]).isCloseTo(row.value(4), withinPercentage(isThin ? 4 : 1.5));
            assertThat(ours[3]).isCloseTo(row.value(5), withinPercentage(1));
            assertThat(ours[4]).isCloseTo(row.value(6), withinPercentage(1));
            assertThat(ours[5]).isCloseTo(row.value(7), withinPercentage(isThin ? 7 : 3.5));
        }
    }

    @Test
    void theMeshIntegratesTheEdgeRuleAsItsClosedFormsDo() {
        for (Resources.Figures row : Resources.figures("edge-stiffness.csv")) {
            assertThat(EdgeStiffness.strip(row.value(0), row.value(1))).isCloseTo(row.value(3), withinPercentage(0.2));
            assertThat(EdgeStiffness.disc(row.value(0), row.value(1))).isCloseTo(row.value(5), withinPercentage(0.2));
        }
    }

    private static String words(String line) {
        return NUMBER.matcher(line).replaceAll("#");
    }

    private static List<BigDecimal> numbers(String line) {
        return NUMBER.matcher(line)
                .results()
                .map(found -> new BigDecimal(found.group().replace('−', '-')))
                .toList();
    }
}
