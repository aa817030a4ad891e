package tribopt.studies.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tribopt.studies.Cli;
import tribopt.studies.Studies;
import tribopt.studies.run.Runs;

/** A killed run has its last rounds in the write-ahead log, and may be read where nothing can be written. */
class KilledRunTest {
    @TempDir
    Path folder;

    @Test
    void isReadWholeWhereTheLogsIndexCannotBeMade() throws IOException, SQLException {
        Path study = Studies.lune(folder, "auto", 200);
        RunFolder live = new RunFolder(folder.resolve("live"));
        RunFolder killed = new RunFolder(Files.createDirectory(folder.resolve("killed")));
        Runs.run(study, live.path());
        // While another connection is open, the log outlives the run.
        try (Connection reader = DriverManager.getConnection("jdbc:sqlite:" + live.store());
                Statement statement = reader.createStatement()) {
            statement.execute("SELECT count(*) FROM run");
            statement.getResultSet().close();
            Runs.run(study, live.path(), "--evaluations", 400);
            Files.copy(live.store(), killed.store());
            Files.copy(live.log(), killed.log());
        }
        // Root may write in any folder, so a link into nowhere stands in for the missing permission.
        Files.createSymbolicLink(killed.path().resolve("results.db-shm"), folder.resolve("missing/index"));
        byte[] store = Files.readAllBytes(killed.store());
        byte[] log = Files.readAllBytes(killed.log());

        assertThat(Runs.export(killed.path())).hasLineCount(401).isEqualTo(Runs.export(live.path()));
        assertThat(Cli.run("status", killed.path(), "--json")
                        .json()
                        .get("evaluations")
                        .asInt())
                .isEqualTo(400);
        assertThat(Cli.run("report", killed.path(), "--to", folder.resolve("page.html"))
                        .status())
                .isZero();
        assertThat(log).isNotEmpty();
        assertThat(killed.store()).hasBinaryContent(store);
        assertThat(killed.log()).hasBinaryContent(log);
    }
}
