package tribopt.studies.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tribopt.engine.Kernel;
import tribopt.studies.Cli;
import tribopt.studies.Studies;
import tribopt.studies.run.Runs;

/** Real executor processes on loopback. */
@Tag("external")
class SparkIT {
    private static final String MASTER = "local-cluster[2,1,1024]";
    private static final Path HOME = Path.of("target/spark-home").toAbsolutePath();
    private static final Map<String, String> SPARK =
            Map.of("SPARK_HOME", HOME.toString(), "SPARK_SCALA_VERSION", "2.13", "SPARK_LOCAL_IP", "127.0.0.1");

    @TempDir
    Path folder;

    @BeforeAll
    static void markTheJarsAsARelease() {
        Cli.write(HOME.resolve("RELEASE"), "");
    }

    @Test
    void executorsNeedNoFilesAndUseTheVectorKernel() throws IOException {
        Path table = Files.copy(Cli.CASES.resolve("joint-table.csv"), folder.resolve("joint-table.csv"));
        Path study = Files.copy(Cli.CASES.resolve("joint-table.toml"), folder.resolve("joint.toml"));
        List<Object> search = List.of(
                "--set", "parameters.play={min='0 um', max='80 um'}",
                "--set", "clearance='= play / 2'",
                "--set", "outputs.cost='= mean_torque / (1 N m)'",
                "--set", "goal.minimize=cost",
                "--evaluations", 300);
        Runs.run(study, folder.resolve("local"), search.toArray());

        try (Program run = onSpark(study, search)) {
            run.await(() -> Files.exists(folder.resolve("spark/.lock")));
            Files.delete(table);

            assertThat(run.succeed().json().get("kernel").asText())
                    .isEqualTo(Kernel.best().name())
                    .startsWith("vector");
        }
        Runs.assertSameResults(folder.resolve("spark"), folder.resolve("local"));
    }

    @Test
    void theResultIsTheSameWhenExecutorsAreKilledMidRound() {
        Path study = Studies.lune(folder, "auto", 400_000);
        List<Object> search = List.of("--set", "search.islands=40", "--set", "search.keep=50000");
        Runs.run(study, folder.resolve("local"), search.toArray());

        try (Program run = onSpark(study, search)) {
            run.await(() -> Program.evaluations(folder.resolve("spark")) > 10_000);
            List<ProcessHandle> executors = run.process()
                    .descendants()
                    .filter(child -> child.info().command().orElse("").endsWith("java"))
                    .toList();
            executors.forEach(ProcessHandle::destroyForcibly);

            assertThat(executors).isNotEmpty();
            assertThat(Program.evaluations(folder.resolve("spark"))).isLessThan(400_000);
            run.succeed();
        }
        Runs.assertSameResults(folder.resolve("spark"), folder.resolve("local"));
    }

    @Test
    void aSubmittedRunCanBeStoppedAndFinishedLocally() {
        Path study = Studies.lune(folder, "front", 200_000);
        Path out = folder.resolve("spark");
        Runs.run(study, folder.resolve("local"));
        // What the spark-submit script ends in.
        List<Object> submit = List.of(
                Program.JAVA,
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp",
                HOME.resolve("jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit");

        try (Program run =
                Program.command(folder, SPARK, submit, "--master", MASTER, Program.JAR, "run", study, "--out", out)) {
            run.await(() -> Program.evaluations(out) > 0);
            run.process().destroy();

            assertThat(run.end().status()).isEqualTo(130);
        }
        assertThat(Cli.run("status", out).out()).contains("stopped", "Spark on " + MASTER);
        Runs.run(study, out);
        Runs.assertSameResults(out, folder.resolve("local"));
    }

    private Program onSpark(Path study, List<Object> more) {
        return Program.command(
                folder, SPARK, Program.launcher(), "run", study, more, "--out=spark", "--spark", MASTER, "--json");
    }
}
