package tribopt.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The expected values come from a separate, slow and dense solver. */
class ReferenceCasesTest {
    private static final Map<String, Double> JOINT_SHARES =
            Map.of("insert_area", 1e-4, "mean_torque", 3e-3, "peak_pv", 2e-2);

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(Cli.CASES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .map(name -> name.replace(".json", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void plainAccuracyAgrees(String name) {
        assertAgrees(name, Cli.run("eval", Cli.CASES.resolve(name + ".toml"), "--json"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void fineAccuracyAgrees(String name) {
        assertAgrees(name, Cli.run("eval", Cli.CASES.resolve(name + ".toml"), "--json", "--fine"));
    }

    private static void assertAgrees(String name, Cli eval) {
        assertThat(eval.status()).as(eval.err()).isZero();
        JsonNode expected = Cli.parse(Cli.read(Cli.CASES.resolve(name + ".json")));
        assertThat(expected).isNotEmpty();
        expected.fieldNames().forEachRemaining(key -> {
            assertThat(eval.json().path(key).isNumber()).as(key).isTrue();
            assertThat(eval.json().get(key).asDouble())
                    .as(key)
                    .isCloseTo(expected.get(key).asDouble(), within(allowed(name, key, expected)));
        });
    }

    private static double allowed(String name, String key, JsonNode expected) {
        double size = Math.abs(expected.get(key).asDouble());
        if (!name.startsWith("joint")) {
            return size * (name.startsWith("bearing") ? 5e-3 : 1e-4);
        }
        return key.contains("approach") || key.endsWith(".travel")
                ? 5e-3 * Math.abs(expected.get("peak_approach").asDouble())
                : size * JOINT_SHARES.getOrDefault(key.substring(key.indexOf('.') + 1), 1e-2);
    }
}
