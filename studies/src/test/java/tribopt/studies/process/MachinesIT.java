package tribopt.studies.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tribopt.engine.Kernel;
import tribopt.studies.Cli;
import tribopt.studies.Studies;

/** The packaged program on machines that are set up in other ways. */
class MachinesIT {
    private static final int JAVA_8_CLASS_VERSION = 52;

    @TempDir
    Path folder;

    /** That of the tests, and the newer one that CI names. */
    static Stream<String> javas() {
        return Stream.concat(Stream.of(Program.JAVA), Stream.ofNullable(System.getenv("JAVA25_HOME")));
    }

    @ParameterizedTest
    @MethodSource("javas")
    void theVectorKernelRunsWithoutAWarningUnderAnotherCollectorAndAMissingTemporaryFolder(String java) {
        Map<String, String> options =
                Map.of("TRIBOPT_JAVA", java, "JDK_JAVA_OPTIONS", "-XX:+UseParallelGC -Djava.io.tmpdir=missing");

        Cli run = Program.command(folder, options, Program.launcher(), "run", study(), "--json")
                .succeed();

        assertThat(run.json().get("kernel").asText()).isEqualTo(Kernel.best().name());
        assertThat(run.err()).contains("Picked up JDK_JAVA_OPTIONS").doesNotContain("incubator");
    }

    /** The shell writes µ, as this Java may itself be unable to pass it. */
    @Test
    void aMissingLocaleGarblesNeitherPathsNorValues() {
        String script =
                "mu=$(printf '\\302\\265'); cp \"$0\" $mu.toml; \"$@\" eval $mu.toml --set \"clearance=50 ${mu}m\"";
        Path study = Cli.CASES.resolve("bearing-short.toml").toAbsolutePath();
        Map<String, String> locale = Map.of("LC_ALL", "", "LC_CTYPE", "", "LANG", "xx_XX.UTF-8");

        Cli launched = Program.command(folder, locale, "sh", "-c", script, study, Program.launcher())
                .succeed();
        Cli bare = Program.command(folder, locale, "sh", "-c", script, study, Program.JAVA, "-jar", Program.JAR)
                .end();

        assertThat(launched.out()).contains("min_film");
        assertThat(launched.err()).isEmpty();
        assertThat(bare.out() + bare.err()).containsAnyOf("min_film", "set LC_ALL");
    }

    @Test
    @Tag("external")
    void aTemporaryFolderMountedNoexecIsPassedOver() {
        String mount = "mkdir -p tmp && mount -t tmpfs -o noexec tmpfs tmp && exec \"$@\"";
        List<String> mounted = List.of("unshare", "--map-root-user", "--mount", "sh", "-c", mount, "sh");
        assumeTrue(Program.command(folder, Map.of(), mounted, "true").end().status() == 0, "needs user namespaces");
        Map<String, String> options = Map.of("TRIBOPT_OPTS", "-Djava.io.tmpdir=tmp");

        Cli run = Program.command(folder, options, mounted, Program.launcher(), "run", study())
                .succeed();

        assertThat(run.err()).doesNotContain("Exception", "Error");
    }

    @ParameterizedTest
    @MethodSource("javas")
    @Tag("external")
    void sparkRunsWithinTheDriver(String java) {
        String home = Path.of("target/spark-home").toAbsolutePath().toString();
        Map<String, String> spark = Map.of("TRIBOPT_JAVA", java, "SPARK_HOME", home, "SPARK_LOCAL_IP", "127.0.0.1");

        Cli run = Program.command(folder, spark, Program.launcher(), "run", study(), "--spark", "local[1]", "--json")
                .succeed();

        assertThat(run.json().get("kernel").asText()).isEqualTo(Kernel.best().name());
        assertThat(run.json().at("/best/feasible").asBoolean()).isTrue();
    }

    @Test
    void anOldJavaCanRunTheClassThatNamesTheVersionNeeded() throws IOException {
        try (JarFile jar = new JarFile(Program.JAR.toFile())) {
            String start = jar.getManifest().getMainAttributes().getValue("Main-Class");
            DataInputStream header =
                    new DataInputStream(jar.getInputStream(jar.getEntry(start.replace('.', '/') + ".class")));
            header.skipNBytes(6);
            assertThat(header.readUnsignedShort()).isEqualTo(JAVA_8_CLASS_VERSION);
        }
    }

    private Path study() {
        return Studies.lune(folder, "auto", 500);
    }
}
