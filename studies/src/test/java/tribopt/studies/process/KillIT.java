package tribopt.studies.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;
import tribopt.studies.Sql;
import tribopt.studies.Studies;
import tribopt.studies.run.Runs;

class KillIT {
    private static final int BUDGET = 40_000;
    /** The first kill comes while the store is being made, and the last while the run sums up. */
    private static final double[] SHARES_DONE = {0, 0.002, 0.1, 0.4, 0.9};
    /** These processes live for a second. That another compiler must give the same bits is part of the test. */
    private static final Map<String, String> QUICK_START = Map.of("TRIBOPT_OPTS", "-XX:TieredStopAtLevel=1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"auto", "genetic", "cmaes", "bobyqa", "sweep", "sample", "sensitivity", "tolerance", "front"})
    void aRunKilledAgainAndAgainEndsAsAnUnbrokenOne(String method) throws InterruptedException {
        Path study = Studies.lune(folder, method, BUDGET);
        Path unbroken = folder.resolve("unbroken");
        Path broken = folder.resolve("broken");
        long all = Runs.run(study, unbroken, "--threads", 2, "--json")
                .json()
                .get("evaluations")
                .asLong();
        Random random = new Random(method.hashCode());
        int killsMidway = 0;

        for (double share : SHARES_DONE) {
            long before = Program.evaluations(broken);
            long target = Math.min(all, Math.max(before + 1, (long) (share * all)));
            int threads = 1 + random.nextInt(4);
            try (Program run = Program.command(
                    folder, QUICK_START, Program.launcher(), "run", study, "--out", broken, "--threads", threads)) {
                run.await(() ->
                        share == 0 ? Files.exists(broken.resolve(".lock")) : Program.evaluations(broken) >= target);
                Thread.sleep(random.nextInt(share == 0 ? 250 : 25));
            }
            long after = Program.evaluations(broken);
            assertThat(after).isGreaterThanOrEqualTo(before);
            if (after > 0 && after < all) {
                killsMidway++;
                assertThat(Cli.run("status", broken, "--json")
                                .json()
                                .get("status")
                                .asText())
                        .isEqualTo("stopped");
            }
        }
        Cli resumed = Runs.run(study, broken, "--threads", 3);

        assertThat(resumed.status()).as(resumed.err()).isZero();
        assertThat(killsMidway).isGreaterThanOrEqualTo(2);
        assertThat(Sql.first(broken, "PRAGMA integrity_check")).isEqualTo("ok");
        Runs.assertSameResults(broken, unbroken);
    }
}
