package tribopt.studies.study;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tribopt.studies.Cli;

/** The studies of docs/recipes.md. */
class RecipesTest {
    private static final Path RECIPES = Cli.EXAMPLES.resolve("recipes");

    @TempDir
    Path folder;

    @Test
    void theRodEndIsAsNarrowAsItsPressureAllows() {
        JsonNode best = run("rod-end", 60);
        double width = best.at("/variables/ring_width").asDouble();

        assertThat(best.at("/outputs/peak_pressure").asDouble()).isBetween(147e6, 150e6);
        // Archimedes: a band of a sphere has the area of the cylinder around it.
        assertThat(best.at("/outputs/insert_area").asDouble()).isCloseTo(PI * 0.029 * width, withinPercentage(0.01));
        assertThat(best.at("/outputs/projected_pressure").asDouble())
                .isCloseTo(18e3 / (0.029 * width), withinPercentage(1e-6));
    }

    @Test
    void thePreloadedJointUsesItsWindowAndItsTravel() {
        JsonNode outputs = run("preloaded", 100).get("outputs");

        assertThat(outputs.get("turning.mean_torque").asDouble()).isBetween(3.4, 3.6);
        assertThat(outputs.get("radial.travel").asDouble()).isBetween(19e-6, 20e-6);
    }

    /** For each wire and count of coils, the lightest spring has the smallest coil that its rate allows. */
    @Test
    void theSpringIsTheLightestOfAllInStock() {
        double lightest = Double.POSITIVE_INFINITY;
        for (int tenths = 15; tenths <= 50; tenths++) {
            for (double coils = 3; coils <= 20; coils += 0.25) {
                double wire = tenths / 10.0;
                double torsion = 81e3 * Math.pow(wire, 4) / (8 * coils);
                double coil = Math.max(Math.cbrt(torsion / 12.75), Math.max(10, 4 * wire));
                double rate = torsion / Math.pow(coil, 3);
                double index = coil / wire;
                double stress = (4 * index + 2) / (4 * index - 3) * 8 * 287.5 * coil / (PI * Math.pow(wire, 3));
                if (rate >= 12.25
                        && index <= 12
                        && coil + wire <= 30
                        && stress <= 0.45 * 2211 * Math.pow(wire, -0.145)
                        && (coils + 2) * wire + 287.5 / rate <= 5.2 * coil) {
                    lightest = Math.min(lightest, 7.85e-6 * PI * PI * wire * wire / 4 * coil * (coils + 2));
                }
            }
        }

        assertThat(run("spring", 40_000).at("/outputs/mass").asDouble()).isCloseTo(lightest, withinPercentage(0.01));
    }

    @Test
    void thePageQuotesItsStudiesTruly() {
        String page = Cli.read(Path.of("../docs/recipes.md"));
        List<String> lines = List.of("rod-end", "preloaded", "spring").stream()
                .flatMap(name -> Cli.read(RECIPES.resolve(name + ".toml")).lines())
                .toList();
        String quoted = page.replaceAll("(?s)(^|```\n).*?(```toml\n|$)", "");

        assertThat(quoted.lines()).hasSizeGreaterThan(20).isSubsetOf(lines);
    }

    private JsonNode run(String name, int evaluations) {
        Cli run = Cli.run(
                "run",
                RECIPES.resolve(name + ".toml"),
                "--out",
                folder.resolve("out"),
                "--evaluations",
                evaluations,
                "--json");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("warning");
        assertThat(folder.resolve("out/report.html")).exists();
        return run.json().get("best");
    }
}
