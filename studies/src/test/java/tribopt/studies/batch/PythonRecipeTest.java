package tribopt.studies.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tribopt.studies.Cli;

/** Follows the recipe of docs/designs.md in an empty folder. */
@Tag("external")
class PythonRecipeTest {
    @TempDir
    Path folder;

    @Test
    @Timeout(300)
    void theScriptFindsLoadsThatGoWithTheSpeed() throws IOException, InterruptedException {
        String page = Cli.read(Path.of("../docs/designs.md"));
        Cli.write(folder.resolve("load_limit.py"), page.replaceAll("(?s).*```python\n(.*?)```.*", "$1"));
        Path study = Cli.write(
                folder.resolve("bearing.toml"),
                Cli.run("new", "journal-bearing").out());
        Path program = Cli.write(
                folder.resolve("tribopt"),
                "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 tribopt.studies.cli.Main \"$@\"\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        ProcessBuilder python = new ProcessBuilder("python3", "load_limit.py")
                .directory(folder.toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        python.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
        python.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        python.environment().put("CLASSPATH", System.getProperty("java.class.path"));

        Process process = python.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(Cli.read(folder.resolve("err.txt"))).isZero();
        double[] loads = printed.lines()
                .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[2]))
                .toArray();
        assertThat(loads).hasSize(3);
        assertThat(loads[1]).isCloseTo(2 * loads[0], withinPercentage(0.1));
        assertThat(loads[2]).isCloseTo(4 * loads[0], withinPercentage(0.1));
        assertThat(Cli.run("eval", study, "--set", "load=" + loads[1] + " N", "--json")
                        .json()
                        .get("min_film")
                        .asDouble())
                .isCloseTo(12e-6, withinPercentage(0.1));
    }
}
