package tribopt.optimize.facade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimizationTest {
    private final Optimization problem = new Optimization();

    /** The page's figures are the closed form: b = ∛(6M / 16σ) = 22.714 mm, and h = 4b. */
    @Test
    void theManualsExampleCompilesAndPrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("../docs/search-library.md"));
        Path source = Files.writeString(folder.resolve("Beam.java"), block(page, "java"));
        Path library = Path.of(Optimization.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                library.toString(),
                                source.toString()))
                .isZero();

        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream console = System.out;
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass("Beam").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(console);
        }

        assertThat(printed.toString(StandardCharsets.UTF_8)).isEqualToNormalizingNewlines(block(page, "text"));
    }

    @Test
    void mixesKindsOfVariablesAndGivesTheSameOnThreads() {
        Variable<Integer> bolts = problem.integer("bolts", 2, 12);
        Variable<Double> strength = problem.choice("strength", List.of(400.0, 640.0, 900.0));
        Variable<Double> area = problem.real("area", 20, 80);
        problem.maximize("load", x -> x.get(bolts) * x.get(strength) * x.get(area));
        problem.atMost("steel", x -> x.get(bolts) * (x.get(area) + 10), 270);
        problem.atLeast("spare", x -> 700 - x.get(strength), 0);

        Result result = problem.solve(3000);

        assertThat(result.best().get(bolts)).isEqualTo(3);
        assertThat(result.best().value("load")).isCloseTo(3 * 640 * 80, within(1e-3));
        assertThat(problem.threads(3).solve(3000)).hasToString(result.toString());
    }

    @Test
    void twoObjectivesGiveAFront() {
        Variable<Double> share = problem.real("share", -3, 3);
        problem.minimize("left", x -> Math.pow(x.get(share), 2)).minimize("right", x -> Math.pow(x.get(share) - 2, 2));

        Result result = problem.solve(2000);

        assertThat(result.front()).hasSizeGreaterThan(50).allMatch(design -> Math.abs(design.get(share) - 1) < 1.02);
        assertThat(result.best().get(share)).isCloseTo(1, within(0.05));
        assertThat(result.toString()).startsWith("The compromise on a front of");
    }

    @Test
    void saysWhenNothingIsFeasibleAndTriesTheStartFirst() {
        Variable<Double> length = problem.real("length", 1, 5);
        problem.minimize("length", x -> x.get(length)).atLeast("reach", x -> x.get(length), 6);

        assertThat(problem.start(Map.of(length, 2)).solve(1).toString())
                .startsWith("No feasible design")
                .endsWith("reach = 2 (at least 6: missed)");
    }

    @Test
    void namesWhatIsWrong() {
        Variable<Double> length = problem.real("length", 1, 5);
        Variable<Double> foreign = new Optimization().real("width", 0, 1);
        refuses(() -> problem.real("length", 0, 1), "already");
        refuses(() -> problem.real("depth", 2, 1), "depth");
        refuses(() -> problem.real("depth", 0, Double.NaN), "depth");
        refuses(() -> problem.integer("count", Integer.MIN_VALUE, 0), "count");
        refuses(() -> problem.choice("kind", List.of()), "kind");
        refuses(() -> problem.solve(10), "minimize");
        refuses(() -> problem.minimize("cost", x -> x.get(foreign)).solve(10), "width");
        refuses(() -> problem.start(Map.of(length, 7.0)).solve(10), "7.0 is outside the range of length");
    }

    private static void refuses(ThrowingCallable call, String reason) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(reason);
    }

    private static String block(String page, String language) {
        int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }
}
