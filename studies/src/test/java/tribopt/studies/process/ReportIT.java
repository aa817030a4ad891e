package tribopt.studies.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tribopt.studies.Cli;
import tribopt.studies.Studies;

class ReportIT {
    @TempDir
    Path folder;

    @Test
    void aReportOnALiveRunStaysAndASignalWritesNone() throws Exception {
        Path study = Studies.lune(folder, "front", 2_000_000_000);
        Path out = folder.resolve("out");
        Path page = out.resolve("report.html");
        try (Program run = Program.start(folder, "run", study, "--out", out, "--set", "search.keep=5000")) {
            run.await(() -> Files.exists(out.resolve("best.toml")));

            assertThat(Cli.run("report", out).status()).isZero();
            long seen = Program.evaluations(out);
            run.await(() -> Program.evaluations(out) > seen);
            long later = Program.evaluations(out);
            run.await(() -> Program.evaluations(out) > later);

            assertThat(Cli.read(page)).contains("The run is still going", "The Pareto front holds");
            Files.delete(page);
            run.process().destroy();
            assertThat(run.end().status()).isEqualTo(130);
        }
        assertThat(page).doesNotExist();
    }

    @Test
    void evalLoadsNothingOfTheReport() {
        Path study = Cli.CASES.resolve("joint-pads.toml").toAbsolutePath();
        try (Program eval =
                Program.command(folder, Map.of("TRIBOPT_OPTS", "-verbose:class"), Program.launcher(), "eval", study)) {
            assertThat(eval.succeed().out())
                    .contains("tribopt.engine.joint.JointSolver")
                    .doesNotContain(
                            "tribopt.studies.report.", "tribopt.studies.pattern.", "gg.jte", "org.locationtech");
        }
    }
}
