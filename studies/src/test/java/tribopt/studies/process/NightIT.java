package tribopt.studies.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;
import tribopt.studies.Sql;
import tribopt.studies.Studies;
import tribopt.studies.run.Runs;

/** What can happen to a run that is left alone, short of a kill. */
class NightIT {
    @TempDir
    Path folder;

    @Test
    void aLiveRunCanBeReadButNotRunTwiceAndStopsOnASignal() {
        Path study = Studies.lune(folder, "genetic", 2_000_000_000);
        Path out = folder.resolve("out");
        try (Program run = Program.start(folder, "run", study, "--out", out, "--set", "search.keep=5000", "--json")) {
            run.await(() -> Files.exists(out.resolve("best.toml")));

            Cli status = Cli.run("status", out, "--json");
            assertThat(status.json().get("status").asText()).isEqualTo("running");
            assertThat(status.json().at("/best/variables/ball_radius").asDouble())
                    .isBetween(3e-3, 10e-3);
            assertThat(Runs.export(out).lines()).hasSizeGreaterThan(1);
            assertThat(Runs.run(study, out).err()).contains("already running");
            long seen = Program.evaluations(out);
            run.await(() -> Program.evaluations(out) > seen);

            run.process().destroy();
            Cli stopped = run.end();

            assertThat(stopped.status()).isEqualTo(130);
            assertThat(stopped.err()).contains("Run the same command again to resume");
        }
        assertThat(Cli.run("status", out, "--json").json().get("status").asText())
                .isEqualTo("stopped");
        assertThat(Cli.run("eval", out.resolve("best.toml")).status()).isZero();
    }

    /** A limit on the size of files fails a write as a full disk does, and each limit fails another write. */
    @ParameterizedTest
    @ValueSource(ints = {0, 16, 80, 400, 3000})
    @EnabledOnOs(OS.LINUX)
    void aFailedWriteEndsTheRunWithItsLastRoundIntact(int kilobytes) {
        Path study = Studies.lune(folder, "genetic", 40_000);
        Path out = folder.resolve("out");
        // SQLite's library is unpacked before the store is made, and must not be what meets the limit.
        String limitOnceStarted = "until [ -e \"$1/results.db\" ]; do sleep 0.002; done; prlimit --pid $2 --fsize=$3";
        Cli failed;
        try (Program run = Program.start(folder, "run", study, "--out", out)) {
            long process = run.process().pid();
            // The message goes to a file too, and so needs a little room.
            int bytes = 1024 * kilobytes + 2000;
            Program.command(folder, Map.of(), "sh", "-c", limitOnceStarted, "sh", out, process, bytes)
                    .succeed();
            failed = run.end();
        }

        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("cannot write", "results.db").doesNotContain("Exception");
        assertThat(Sql.count(out, "SELECT count(*) FROM designs"))
                .isEqualTo(Sql.count(out, "SELECT evaluations FROM checkpoint"));
        Runs.run(study, out);
        Runs.run(study, folder.resolve("unbroken"));
        Runs.assertSameResults(out, folder.resolve("unbroken"));
    }
}
