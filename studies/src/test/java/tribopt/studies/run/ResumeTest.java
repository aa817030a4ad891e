package tribopt.studies.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;
import tribopt.studies.Studies;
import tribopt.studies.store.FolderLock;
import tribopt.studies.store.RunFolder;

class ResumeTest {
    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void nameTheFolder() {
        out = folder.resolve("a run? 100% #1");
    }

    @Test
    void aFinishedRunIsNotRepeated() {
        JsonNode first = Runs.run(Studies.lune(folder), out, "--json").json();
        String designs = Runs.export(out);

        JsonNode second = Runs.run(Studies.lune(folder), out, "--json").json();

        assertThat(second.get("evaluations").asInt()).isEqualTo(3000);
        assertThat(second.get("best")).isEqualTo(first.get("best"));
        assertThat(Runs.export(out)).isEqualTo(designs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "genetic", "cmaes", "bobyqa", "sample", "sensitivity", "tolerance", "front"})
    void aLargerBudgetExtendsARunAndASmallerOneLosesNothing(String method) {
        Path study = Studies.lune(folder, method, 1000);
        Runs.run(study, out);
        String before = Runs.export(out);

        JsonNode extended =
                Runs.run(study, out, "--evaluations", 2000, "--json").json();
        String after = Runs.export(out);
        Cli smaller = Runs.run(study, out, "--evaluations", 500);

        assertThat(extended.get("evaluations").asInt()).isBetween(1990, 2000);
        assertThat(after)
                .startsWith(before)
                .hasLineCount(extended.get("evaluations").asInt() + 1);
        assertThat(smaller.status()).as(smaller.err()).isZero();
        assertThat(Runs.export(out)).isEqualTo(after);
    }

    @Test
    void aRunStoppedByTheClockEndsAsAnUnbrokenOne() {
        Path study = Studies.lune(folder, "genetic", 60_000);
        Runs.run(study, folder.resolve("unbroken"));

        Cli stopped = Runs.run(study, out, "--time", "1ms", "--json");
        for (int milliseconds = 20; milliseconds < 200; milliseconds *= 2) {
            Runs.run(study, out, "--time", milliseconds + "ms");
        }
        Runs.run(study, out);

        assertThat(stopped.json().get("status").asText()).isEqualTo("stopped");
        assertThat(stopped.err()).contains("Run the same command again");
        Runs.assertSameResults(out, folder.resolve("unbroken"));
    }

    @Test
    void commentsSpacingOrderAndSpellingAreNoDifference() {
        Runs.run(Studies.lune(folder), out);
        String retyped = "# A note.\r\n"
                + Studies.LUNE
                        .replace("poisson = 0.3\n", "")
                        .replace("[design]", "[design]  # here\npoisson=0.30")
                        .replace("210 GPa", "210000MPa")
                        .replace("A lune", "Another title")
                        .replace("\n", "\r\n");

        Cli again = Runs.run(Cli.write(folder.resolve("retyped.toml"), retyped), out);

        assertThat(again.status()).as(again.err()).isZero();
        assertThat(again.err()).contains("Resuming");
    }

    @ParameterizedTest
    @CsvSource({
        "modulus=200GPa, modulus was",
        "ball_radius.max=9mm, ball_radius",
        "goal.limits.edge_margin.min=2mm, edge_margin",
        "search.seed=2, search.seed was 1",
        "search.method=cmaes, search.method was auto"
    })
    void aDifferentStudyIsRefusedAndTheFolderUntouched(String change, String words) throws IOException {
        Runs.run(Studies.lune(folder), out);
        byte[] store = Files.readAllBytes(out.resolve("results.db"));

        Cli refused = Runs.run(Studies.lune(folder), out, "--set", change);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("different study", "--fresh", words);
        assertThat(out.resolve("results.db")).hasBinaryContent(store);
    }

    @Test
    void freshSetsTheOldRunAsideAndLeavesOtherFiles() {
        Runs.run(Studies.lune(folder), out);
        String old = Runs.export(out);
        Cli.write(out.resolve("notes.txt"), "mine");

        Runs.run(Studies.lune(folder), out, "--seed", 2, "--fresh");
        Runs.run(Studies.lune(folder), out, "--seed", 3, "--fresh");

        assertThat(Runs.export(out.resolve("earlier-1"))).isEqualTo(old);
        assertThat(Runs.export(out.resolve("earlier-2"))).isNotEqualTo(old).isNotEqualTo(Runs.export(out));
        assertThat(out.resolve("notes.txt")).hasContent("mine");
    }

    @Test
    void aBestFileOfNoRunIsNotOverwritten() throws IOException {
        Cli.write(Files.createDirectory(out).resolve("best.toml"), "mine");

        assertThat(Runs.run(Studies.lune(folder), out).status()).isEqualTo(2);
        assertThat(out.resolve("best.toml")).hasContent("mine");
    }

    @Test
    @SuppressWarnings("try")
    void aLiveFolderIsRefusedEvenWithFresh() {
        try (FolderLock lock = FolderLock.acquire(new RunFolder(out))) {
            Cli second = Runs.run(Studies.lune(folder), out, "--fresh");

            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).contains("already running");
        }
    }
}
