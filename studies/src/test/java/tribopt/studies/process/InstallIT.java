package tribopt.studies.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tribopt.engine.Kernel;
import tribopt.studies.Cli;

class InstallIT {
    @TempDir
    Path folder;

    private Path elsewhere;

    @BeforeEach
    void goElsewhere() throws IOException {
        elsewhere = Files.createDirectory(folder.resolve("my joints"));
    }

    @Test
    void theArchiveRunsThroughALinkFromAnyFolder() throws IOException {
        Path home = Files.createDirectory(folder.resolve("my programs"));
        Path archive;
        try (Stream<Path> built = Files.list(Program.JAR.getParent())) {
            archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
        }
        Program.command(folder, Map.of(), "tar", "-xzf", archive, "--strip-components=1", "-C", home)
                .succeed();

        assertThat(Cli.read(home.resolve("bin/tribopt.cmd"))).startsWith("@echo off\r\n");
        assertRunsTheMainJob(
                home.resolve("examples"),
                Files.createSymbolicLink(folder.resolve("link"), home.resolve("bin/tribopt")));
    }

    @Test
    @Tag("external")
    void aCloneBuildsItselfAndRunsFromAnyFolder() {
        Path clone = folder.resolve("my clone");
        String origin = "file://" + Path.of("..").toAbsolutePath().normalize();
        Program.command(folder, Map.of(), "git", "clone", "--quiet", origin, clone)
                .succeed();

        assertRunsTheMainJob(clone.resolve("studies/examples"), clone.resolve("tribopt"));
    }

    @Test
    void theBareJarRunsOnTheScalarKernelAndSaysWhy() {
        Path example = Cli.EXAMPLES.resolve("lowest-friction.toml").toAbsolutePath();

        Cli run = Program.command(
                        elsewhere,
                        Map.of(),
                        Program.JAVA,
                        "-jar",
                        Program.JAR,
                        "run",
                        example,
                        "--evaluations=1000",
                        "--json")
                .succeed();

        assertThat(run.json().get("kernel").asText()).isEqualTo("scalar");
        assertThat(run.err()).contains("--add-modules jdk.incubator.vector");
    }

    @Test
    void sparkStaysOutOfTheJarAndIsAskedForByName() throws IOException {
        try (ZipFile jar = new ZipFile(Program.JAR.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .noneMatch(name -> name.startsWith("org/apache/spark") || name.startsWith("scala/"));
        }
        Cli run =
                Program.start(elsewhere, "run", "any.toml", "--spark", "local").end();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("set SPARK_HOME");
    }

    private void assertRunsTheMainJob(Path examples, Path launcher) {
        Path study = examples.resolve("lowest-friction.toml");

        JsonNode run = Program.command(elsewhere, Map.of(), launcher, "run", study, "--evaluations=1000", "--json")
                .succeed()
                .json();

        assertThat(run.get("kernel").asText()).isEqualTo(Kernel.best().name());
        assertThat(run.at("/best/feasible").asBoolean()).isTrue();
        assertThat(elsewhere.resolve("results/lowest-friction")).isDirectoryContaining("glob:**/report.html");
    }
}
