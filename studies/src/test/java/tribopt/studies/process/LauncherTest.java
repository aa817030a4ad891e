package tribopt.studies.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;

/** The shell launchers, on stand-ins for Java and Maven that print how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final Path BIN = Path.of("src/main/bin").toAbsolutePath();
    private static final String SERIAL = "-XX:+UseSerialGC";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void hideTheRealJava() throws IOException {
        Cli.write(folder.resolve("tribopt.jar"), "");
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("path")).resolve("java"),
                jdk("1.8.0_472").resolve("bin/java"));
        for (String name : List.of("TRIBOPT_JAVA", "JAVA_HOME", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "LC_ALL")) {
            environment.put(name, "");
        }
        environment.put("PATH", folder.resolve("path") + ":" + System.getenv("PATH"));
        environment.put("TRIBOPT_JAVA_FOLDERS", folder.resolve("my jdks").toString());
        environment.put("TRIBOPT_JAR", folder.resolve("tribopt.jar").toString());
    }

    @Test
    void anOldJavaIsRefusedByVersionHoweverItIsFound() throws IOException {
        assertThat(launch().err()).contains("needs Java 17 or newer", "is Java 8");
        environment.put("TRIBOPT_JAVA", jdk("11.0.2").toString());
        assertThat(launch().err()).contains("needs Java 17 or newer", "is Java 11");
        Path shim = script(folder.resolve("shim"), "echo 'openjdk version \"16\" 2021-03-16' >&2");
        environment.put("TRIBOPT_JAVA", shim.toString());
        assertThat(launch().err()).contains("is Java 16");
        assertThat(launch().status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "4.0.1, --spark, 21.0.5",
        "4.1.0, --spark=local, 21.0.5",
        "4.3.0, --spark, 25",
        "4.0.1, --json, 25",
    })
    void theNewestJavaThatSparkAllowsIsTaken(String spark, String flag, String expected) throws IOException {
        for (String version : List.of("17.0.15", "21.0.5", "25")) {
            jdk(version);
        }
        Cli.write(Files.createDirectory(folder.resolve("jars")).resolve("spark-core_2.13-" + spark + ".jar"), "");
        environment.put("SPARK_HOME", folder.toString());
        assertThat(launch("run", flag).out()).startsWith("java " + expected + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TRIBOPT_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
    void theUsersCollectorWins(String variable) throws IOException {
        jdk("17");
        for (String choice : List.of("-Xmx1g -XX:+UseG1GC", "\"-XX:+UseZGC\"", "@options", "-XX:VMOptionsFile=f")) {
            environment.put(variable, choice);
            assertThat(launch().out()).contains("-jar").doesNotContain(SERIAL);
        }
        environment.put(variable, "-XX:+UseGCOverheadLimit -XX:+DisableExplicitGC");
        assertThat(launch().out()).contains(SERIAL);
    }

    @ParameterizedTest
    @CsvSource({"LANG, xx_XX.UTF-8", "LC_ALL, xx_XX.UTF-8", "LC_TIME, xx_XX", "LC_CTYPE, UTF-8", "LC_ALL, POSIX"})
    void aMissingLocaleGivesWayToOneInUtf8(String variable, String locale) throws IOException {
        jdk("17");
        environment.put("LANG", "C.UTF-8");
        environment.put(variable, locale);
        assertThat(launch().out()).contains("\ncharmap UTF-8\n");
    }

    @Test
    void theClassArchiveIsRebuiltForANewJarAndForNothingElse() throws IOException {
        jdk("17");
        for (String zone : List.of("UTC0", "JST-9", "EST5")) {
            environment.putAll(Map.of("TZ", zone, "TIME_STYLE", "+" + zone));
            assertThat(launch().out()).contains("-XX:SharedArchiveFile=");
        }
        assertThat(Cli.read(folder.resolve("rehearsals"))).hasLineCount(1);
        Files.setLastModifiedTime(folder.resolve("tribopt.jar"), FileTime.fromMillis(1_000_000));
        launch();
        assertThat(Cli.read(folder.resolve("rehearsals"))).hasLineCount(2);
    }

    @Test
    void aJavaNotYetTriedGetsTheVectorModuleByItsOption() throws IOException {
        jdk("25");
        assertThat(launch().out()).contains("-Dtribopt.vector=true").doesNotContain("--add-modules");
        jdk("26-ea");
        assertThat(launch().out()).contains("--add-modules\njdk.incubator.vector");
    }

    @Test
    void aCheckoutIsBuiltOnAJdkThatWillDoAndAgainWhenATemplateChanges() throws IOException {
        Path checkout = folder.resolve("checkout");
        for (String module : List.of("engine", "optimize", "studies")) {
            Files.createDirectories(checkout.resolve(module + "/src/main"));
            Cli.write(checkout.resolve(module + "/pom.xml"), "");
        }
        Cli.write(checkout.resolve("pom.xml"), "");
        Files.createSymbolicLink(checkout.resolve("studies/src/main/bin"), BIN);
        Path launcher = Files.copy(Path.of("../tribopt"), checkout.resolve("tribopt"));
        Path builds = folder.resolve("builds");
        script(
                folder.resolve("path/mvn"),
                "echo \"$JAVA_HOME $MAVEN_OPTS\" >>'" + builds + "'; : >studies/target/tribopt.jar");

        assertThat(run(launcher).err()).contains("needs Java 17 or newer");
        Path jdk = jdk("17");
        Files.delete(jdk("21").resolve("bin/javac"));
        environment.put("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC");
        assertThat(run(launcher).out()).startsWith("java 21");
        run(launcher);
        assertThat(Cli.read(builds)).hasLineCount(1).contains(jdk.toString()).doesNotContain(SERIAL);

        Path templates = Files.createDirectory(checkout.resolve("engine/src/main/templates"));
        Files.setLastModifiedTime(templates, FileTime.fromMillis(System.currentTimeMillis() + 60_000));
        run(launcher);
        assertThat(Cli.read(builds)).hasLineCount(2);
    }

    private Cli launch(String... arguments) {
        return run(BIN.resolve("tribopt"), arguments);
    }

    private Cli run(Path launcher, String... arguments) {
        return Program.command(folder, environment, "sh", launcher, List.of(arguments))
                .end();
    }

    private Path jdk(String version) throws IOException {
        Path home = folder.resolve("my jdks/" + version);
        Files.createDirectories(home.resolve("bin"));
        Cli.write(home.resolve("release"), "IMPLEMENTOR=\"None\"\nJAVA_VERSION=\"" + version + "\"\n");
        script(home.resolve("bin/javac"), "");
        script(
                home.resolve("bin/java"),
                """
                for option in "$@"; do
                  case $option in -XX:ArchiveClassesAtExit=*) echo classes | tee -a '%s' >"${option#*=}" ;; esac
                done
                printf '%%s\\n' 'java %s' "charmap $(locale charmap 2>&1)" "$@"
                """
                        .formatted(folder.resolve("rehearsals"), version));
        return home;
    }

    private static Path script(Path file, String body) {
        Cli.write(file, "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }
}
