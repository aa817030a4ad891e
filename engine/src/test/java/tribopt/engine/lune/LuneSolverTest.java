package tribopt.engine.lune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LuneSolverTest {
    private static final Solid STEEL = new Solid(210e9, 0.3);
    private static final double COMPLIANCE = 2 * 0.91 / 210e9;
    private static final double BALL = 5e-3;
    private static final double FORCE = 400;

    @Test
    void meetsTheReferenceCases() {
        assertOutputs(
                press(new Lune.Cone(Math.PI / 4, 1e-3)), 6.792893e-3, 4.45524e-4, 1.845685e-4, 2.322591e9, 8.645474e-6);
        assertOutputs(press(new Lune.Sphere(6e-3)), 6e-3, 4.272659e-4, 4.272659e-4, 1.046177e9, 6.085204e-6);
        LuneResult bronze = solve(new LuneDesign(6e-3, new Lune.Groove(6.24e-3), 900, STEEL, new Solid(110e9, 0.34)));
        assertOutputs(bronze, 6.24e-3, 1.60822e-3, 1.976594e-4, 1.351827e9, 1.154542e-5);
    }

    /** The tables give a and b over (3P / 4E*(A + B))^⅓, against an angle whose cosine is (B − A) / (B + A). */
    @ParameterizedTest
    @CsvSource({"30, 2.731, 0.493", "60, 1.486, 0.717", "80, 1.128, 0.893"})
    void meetsHertzsCoefficients(double degrees, double major, double minor) {
        double cosine = Math.cos(Math.toRadians(degrees));
        double across = 1 / (2 * BALL);
        double along = across * (1 - cosine) / (1 + cosine);
        LuneResult result = press(new Lune.Groove(1 / (1 / BALL - 2 * along)));
        double unit = Math.cbrt(3 * FORCE * COMPLIANCE / (4 * (along + across)));
        assertThat(result.semiMajor() / unit).isCloseTo(major, within(1e-3));
        assertThat(result.semiMinor() / unit).isCloseTo(minor, within(1e-3));
    }

    /** Boussinesq's integral of the pressure must close the gap: its curvatures, and the approach at the centre. */
    @Property(tries = 200, seed = "1")
    void thePressureClosesTheGapFromACircleToATightGroove(@ForAll long seed) {
        double luneRadius = BALL * (1 + Math.pow(10, new Random(seed).nextDouble(-5, 9)));
        LuneResult result = press(new Lune.Groove(luneRadius));
        double majorSquared = result.semiMajor() * result.semiMajor();
        double minorSquared = result.semiMinor() * result.semiMinor();
        double approach = 0;
        double along = 0;
        double across = 0;
        for (double log = -70; log < 60; log += 0.2) {
            double depth = Math.exp(log);
            double term = 0.2
                    * 3
                    * FORCE
                    * COMPLIANCE
                    / (4 * Math.PI)
                    * Math.sqrt(depth / ((majorSquared + depth) * (minorSquared + depth)));
            approach += term;
            along += term / (majorSquared + depth);
            across += term / (minorSquared + depth);
        }
        assertThat(result.approach()).isCloseTo(approach, withinPercentage(1e-6));
        assertThat(along).isCloseTo((1 / BALL - 1 / luneRadius) / 2, withinPercentage(1e-6));
        assertThat(across).isCloseTo(1 / (2 * BALL), withinPercentage(1e-6));
    }

    @Property(tries = 100, seed = "2")
    void aConeHasThePublishedCircleAndMargin(@ForAll long seed) {
        Random random = new Random(seed);
        double angle = random.nextDouble(0.1, 1.5);
        double offset = BALL * Math.sin(angle) * random.nextDouble(0, 0.99);
        double depth = BALL * Math.sin(angle) - offset;
        double sag = depth / Math.sin(angle);
        double chord = BALL * BALL + Math.pow(depth / Math.cos(angle), 2) - Math.pow(offset / Math.sin(angle), 2);
        LuneResult result = press(new Lune.Cone(angle, offset));
        assertThat(result.luneRadius()).isCloseTo((chord + sag * sag) / (2 * sag), withinPercentage(1e-8));
        assertThat(result.edgeMargin()).isCloseTo(depth / Math.cos(angle) - result.semiMinor(), within(1e-15));
        double apexToFace = BALL / Math.sin(angle) - offset;
        assertThat(result.rimDiameter()).isCloseTo(2 * apexToFace * Math.tan(angle), withinPercentage(1e-8));
    }

    @Test
    void impossibleFitsAreGradedFaults() {
        double equal = press(new Lune.Groove(BALL)).faults().severity(LuneFault.LUNE_TOO_SMALL);
        assertThat(equal)
                .isPositive()
                .isLessThan(press(new Lune.Sphere(4e-3)).faults().severity(LuneFault.LUNE_TOO_SMALL));
        assertThat(press(new Lune.Cone(Math.PI / 4, 4e-3)).faults().has(LuneFault.BALL_ON_RIM))
                .isTrue();
        assertThat(press(new Lune.Sphere(6e-3)).edgeMargin()).isNaN();
    }

    private static void assertOutputs(LuneResult result, double... expected) {
        double[] found = {
            result.luneRadius(), result.semiMajor(), result.semiMinor(), result.peakPressure(), result.approach()
        };
        for (int index = 0; index < found.length; index++) {
            assertThat(found[index]).isCloseTo(expected[index], withinPercentage(1e-4));
        }
    }

    private static LuneResult press(Lune lune) {
        return solve(new LuneDesign(BALL, lune, FORCE, STEEL, STEEL));
    }

    private static LuneResult solve(LuneDesign design) {
        LuneResult result = new LuneResult();
        new LuneSolver().solve(design, result);
        return result;
    }
}
