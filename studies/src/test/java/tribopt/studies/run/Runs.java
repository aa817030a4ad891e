package tribopt.studies.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tribopt.studies.Cli;

/** Runs in this process, and what their folders hold. */
public final class Runs {
    private Runs() {}

    public static Cli run(Path study, Path out, Object... more) {
        List<Object> arguments = new ArrayList<>(List.of("run", study, "--out", out));
        arguments.addAll(List.of(more));
        return Cli.run(arguments.toArray());
    }

    public static String export(Path run) {
        Cli export = Cli.run("export", run);
        assertThat(export.status()).as(export.err()).isZero();
        return export.out();
    }

    /** Byte for byte, but for the times. */
    public static void assertSameResults(Path run, Path expected) {
        assertThat(export(run).equals(export(expected)))
                .as("the exports are equal")
                .isTrue();
        for (String file : List.of("best.toml", "front.csv")) {
            if (expected.resolve(file).toFile().exists()) {
                assertThat(run.resolve(file)).hasSameBinaryContentAs(expected.resolve(file));
            }
        }
        assertThat(summary(run)).isEqualTo(summary(expected));
    }

    private static List<Object> summary(Path run) {
        var status = Cli.run("status", run, "--json").json();
        return List.of("status", "evaluations", "stored", "best", "front", "tally", "sensitivity", "tolerance").stream()
                .<Object>map(status::path)
                .toList();
    }
}
