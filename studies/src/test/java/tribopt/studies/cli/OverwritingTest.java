package tribopt.studies.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tribopt.studies.Cli;
import tribopt.studies.Studies;
import tribopt.studies.run.Runs;

/** No command overwrites what it read or a run's own file, however the path is spelt; and a file keeps its mode. */
class OverwritingTest {
    @TempDir
    Path folder;

    @Test
    void aStudyAndItsTablesAreSafeUnderAnySpelling() throws IOException {
        Path study = Files.copy(Cli.CASES.resolve("joint-table.toml"), folder.resolve("joint.toml"));
        Path table = Files.copy(Cli.CASES.resolve("joint-table.csv"), folder.resolve("joint-table.csv"));
        Files.createSymbolicLink(folder.resolve("here"), folder);
        List<Path> spellings = List.of(
                study,
                table,
                folder.resolve("here/./joint-table.csv"),
                folder.resolve("new/../joint-table.csv"),
                Files.createSymbolicLink(folder.resolve("soft.svg"), table.getFileName()),
                Files.createLink(folder.resolve("hard.svg"), table));

        for (Path target : spellings) {
            assertRefused("eval", study, "--history", target);
            assertRefused("report", study, "--to", target);
            assertRefused("compare", study, study, "--to", target);
        }
        assertRefused("pattern", study, "--to", folder.resolve("soft.svg"));
        assertRefused("fit", "creep", table, "--plot", folder.resolve("soft.svg"));
        assertThat(table).hasSameBinaryContentAs(Cli.CASES.resolve("joint-table.csv"));
        assertThat(study).hasSameBinaryContentAs(Cli.CASES.resolve("joint-table.toml"));
    }

    @Test
    void theFilesOfAnyRunAreSafe() throws IOException {
        Path study = Studies.lune(folder, "front", 200);
        Path run = folder.resolve("run");
        Path other = folder.resolve("other");
        Runs.run(study, run);
        Runs.run(study, other);
        Path alias = Files.createSymbolicLink(folder.resolve("alias"), run);
        List<Path> targets = new ArrayList<>(List.of(
                alias.resolve("best.toml"),
                Files.createSymbolicLink(folder.resolve("dangling"), run.resolve("results.db-wal"))));
        for (String name :
                List.of("results.db", "results.db-shm", "front.csv", "report.html", ".lock", "best-tables/1-a.csv")) {
            targets.add(run.resolve(name));
        }

        for (Path target : targets) {
            assertRefused("export", run, "--to", target);
            assertRefused("export", other, "--to", target);
            assertRefused("report", other, "--to", target);
            assertRefused("eval", study, "--history", target);
            assertRefused("pick", other, 1, "--to", target);
        }
        assertRefused("report", run, "--to", run.resolve("best.toml"));
        assertRefused("run", run.resolve("best.toml"), "--out", alias);
        assertThat(Cli.run("report", run, "--to", alias.resolve("report.html")).status())
                .isZero();
        assertThat(Cli.run("export", run, "--to", run.resolve("mine.csv")).status())
                .isZero();
        Runs.assertSameResults(run, other);
    }

    @Test
    void aFileThatIsWrittenAgainKeepsItsMode() throws IOException {
        Path study = Studies.lune(folder, "front", 200);
        Path run = folder.resolve("run");
        Runs.run(study, run);
        Cli.run("export", run, "--to", run.resolve("mine.csv"));
        Map<String, String> modes = Map.of(
                "best.toml",
                "rw-------",
                "front.csv",
                "rw-rw----",
                "report.html",
                "rw-------",
                "mine.csv",
                "rwxrw-rw-");
        for (Map.Entry<String, String> mode : modes.entrySet()) {
            Files.setPosixFilePermissions(run.resolve(mode.getKey()), PosixFilePermissions.fromString(mode.getValue()));
        }

        Runs.run(study, run, "--evaluations", 400);
        Cli.run("export", run, "--to", run.resolve("mine.csv"));

        assertThat(Cli.read(run.resolve("mine.csv"))).hasLineCount(401);
        for (Map.Entry<String, String> mode : modes.entrySet()) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(run.resolve(mode.getKey()))))
                    .as(mode.getKey())
                    .isEqualTo(mode.getValue());
        }
    }

    private static void assertRefused(Object... command) {
        Cli refused = Cli.run(command);
        assertThat(refused.err()).as(Arrays.toString(command)).contains("would overwrite");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
    }
}
