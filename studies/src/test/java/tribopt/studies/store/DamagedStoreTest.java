package tribopt.studies.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;
import tribopt.studies.Sql;
import tribopt.studies.Studies;
import tribopt.studies.run.Runs;

class DamagedStoreTest {
    @TempDir
    Path folder;

    private Path study;
    private Path out;
    private Path store;

    @BeforeEach
    void makeARun() {
        study = Studies.lune(folder, "auto", 500);
        out = folder.resolve("out");
        store = out.resolve("results.db");
        Runs.run(study, out);
    }

    @Test
    void aNewerFormatIsNamedAndLeftUntouched() throws IOException {
        Sql.first(out, "PRAGMA user_version = 99");

        assertRefused(List.of("run", "status", "export"), "format 99, from a newer tribopt");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 60, 4096, 30_000})
    void aStoreCutShortIsNamedAndLeftUntouched(int length) throws IOException {
        Files.write(store, Arrays.copyOf(Files.readAllBytes(store), length));

        assertRefused(List.of("run", "status", "export"), "is damaged");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE checkpoint SET state = substr(state, 1, 100)",
                "DELETE FROM checkpoint",
                "DROP TABLE designs",
                "DROP TABLE tally",
                "UPDATE study SET text = 'model ='",
                "UPDATE study SET text = NULL",
                "UPDATE run SET status = 'odd'",
                "UPDATE run SET latencies = x'00'",
                "PRAGMA application_id = 7"
            })
    void aStoreWithBrokenRecordsIsNamedAndLeftUntouched(String damage) throws IOException {
        Sql.first(out, damage);

        assertRefused(List.of("run"), "is damaged");
    }

    @Test
    void overwrittenPagesGiveAResultOrAClearError() throws IOException {
        byte[] sound = Files.readAllBytes(store);
        Random random = new Random(1);
        int refusals = 0;
        for (int start = 0; start < sound.length; start += 4096) {
            byte[] damaged = sound.clone();
            for (int count = 0; count < 40; count++) {
                damaged[start + random.nextInt(4096)] = (byte) random.nextInt();
            }
            Files.write(store, damaged);
            for (Cli command : List.of(Cli.run("status", out), Cli.run("export", out))) {
                assertThat(command.err()).doesNotContain("internal fault");
                refusals += command.status();
            }
            assertThat(store).hasBinaryContent(damaged);
        }
        assertThat(refusals).isPositive();
    }

    @Test
    void freshSetsADamagedStoreAside() {
        Cli.write(store, "not a database");

        assertThat(Runs.run(study, out, "--fresh").status()).isZero();
        assertThat(out.resolve("earlier-1/results.db")).hasContent("not a database");
    }

    private void assertRefused(List<String> commands, String words) throws IOException {
        byte[] before = Files.readAllBytes(store);
        for (String command : commands) {
            Cli refused = command.equals("run") ? Runs.run(study, out, "--evaluations", 900) : Cli.run(command, out);

            assertThat(refused.err()).as(command).contains(words, "left untouched");
            assertThat(refused.status()).isEqualTo(1);
            assertThat(store).hasBinaryContent(before);
        }
    }
}
