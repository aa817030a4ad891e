package tribopt.studies.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;
import tribopt.studies.Sql;
import tribopt.studies.Studies;
import tribopt.studies.run.LocalWorkers;
import tribopt.studies.run.Runs;
import tribopt.studies.run.StopSignal;
import tribopt.studies.run.StudyRun;
import tribopt.studies.run.Watcher;
import tribopt.studies.study.Catalog;
import tribopt.studies.study.Study;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** A later release adds outputs and causes anywhere in a model's lists, and its stored runs do not notice. */
class GrowingStoreTest {
    private static final int LOG_HEADER = 32;
    private static final int FRAME_HEADER = 24;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"auto", "front", "sensitivity", "tolerance"})
    void aRunBegunWithFewerOutputsAndOtherCausesGoesOn(String method) {
        Path file = Studies.lune(folder, method, 400);
        Path older = folder.resolve("older");
        Path current = folder.resolve("current");
        runAsAnEarlierRelease(file, older);
        Runs.run(file, current);
        String before = Runs.export(older);

        Cli resumed = Runs.run(file, older, "--evaluations", 800, "--json");
        Cli expected = Runs.run(file, current, "--evaluations", 800, "--json");

        assertThat(resumed.status()).as(resumed.err()).isEqualTo(expected.status());
        assertThat(resumed.err()).contains("the run began without", "edge_margin");
        assertThat(Runs.export(older)).startsWith(before).doesNotContain("edge_margin [");
        for (String column : List.of("peak_pressure", "rim_diameter", "status", "cause")) {
            String sql = "SELECT group_concat(" + column + ") FROM designs";
            assertThat(Sql.first(older, sql)).as(column).isEqualTo(Sql.first(current, sql));
        }
        for (String value : List.of(
                "/tally",
                "/best/outputs/peak_pressure",
                "/sensitivity/outputs/rim_diameter",
                "/tolerance/outputs/peak_pressure")) {
            assertThat(resumed.json().at(value))
                    .as(value)
                    .isEqualTo(expected.json().at(value));
        }
        assertThat(Sql.first(older, "SELECT group_concat(name) FROM causes"))
                .isEqualTo("out_of_bounds,withdrawn,ball_on_rim,lune_too_small");
        assertThat(Cli.run("report", older).status()).isZero();
    }

    @Test
    void aCauseInTheCheckpointKeepsItsName() {
        String hopeless = Studies.LUNE.replace(
                "min = \"0.5 mm\", max = \"4 mm\", start = \"1 mm\"", "min = \"40 mm\", max = \"50 mm\"");
        Path out = folder.resolve("out");
        runAsAnEarlierRelease(Cli.write(folder.resolve("hopeless.toml"), hopeless.replace("3000", "100")), out);

        try (StoredRun run = StoredRun.open(new RunFolder(out))) {
            Verdicts verdicts = new Verdicts(run.study());
            int number = verdicts.numberOf(run.leader().orElseThrow().score());
            assertThat(verdicts.get(number).cause()).isEqualTo("ball_on_rim");
        }
    }

    @Test
    void anOutputOfANewerReleaseIsNamed() {
        Path out = folder.resolve("out");
        Runs.run(Studies.lune(folder, "sample", 20), out);
        Sql.first(out, "INSERT INTO columns VALUES (99, 'shine', 'output', '')");

        assertThat(Cli.run("export", out).err()).contains("shine", "from a newer tribopt");
    }

    @Test
    void anyNamesMakeDistinctColumns() {
        List<DesignColumns.Column> columns = Stream.of("Cost", "cost", "ID", "a\"); DROP TABLE run; --")
                .map(name -> new DesignColumns.Column(name, true, false, false, Measure.NUMBER, Unit.ONE))
                .toList();

        Sql.first(
                folder,
                "CREATE TABLE t (id, " + String.join(", ", new DesignColumns(List.of(), columns).quotedNames()) + ")");

        assertThat(Sql.first(folder, "SELECT group_concat(name, '|') FROM pragma_table_info('t')"))
                .isEqualTo("id|Cost|cost (2)|ID (2)|a\"); DROP TABLE run; --");
    }

    /** A kill leaves the store and some first part of its log, so each such part is tried, with a torn page after it. */
    @Test
    void aKillAtAnyWriteOfTheUpgradeLeavesOneFormatWhole() throws IOException {
        Path fixture = Path.of("src/test/resources/format-1/cmaes");
        RunFolder upgraded = new RunFolder(Files.createDirectory(folder.resolve("upgraded")));
        Files.copy(fixture.resolve("results.db"), upgraded.store());
        Study study;
        try (StoredRun run = StoredRun.open(upgraded)) {
            study = run.study();
        }
        RunStore store = RunStore.open(upgraded, study, List.of(), 400, Origin.here("scalar", "1 thread"));
        byte[] log = Files.readAllBytes(upgraded.log());
        store.close();
        int frame = FRAME_HEADER + ByteBuffer.wrap(log).getInt(8);
        Set<Long> formats = new HashSet<>();

        for (int length = LOG_HEADER; length <= log.length; length += frame) {
            RunFolder killed = new RunFolder(Files.createDirectory(folder.resolve("killed-" + length)));
            Files.copy(fixture.resolve("results.db"), killed.store());
            Files.write(killed.log(), Arrays.copyOf(log, Math.min(log.length, length + frame / 2)));

            assertThat(Runs.export(killed.path())).isEqualTo(Cli.read(fixture.resolve("export.csv")));
            long format = Sql.count(killed.path(), "PRAGMA user_version");
            formats.add(format);
            assertThat(Sql.count(killed.path(), "SELECT count(*) FROM sqlite_schema WHERE name = 'causes'"))
                    .isEqualTo(format - 1);
            Cli resumed = Runs.run(fixture.resolve("study.toml"), killed.path(), "--evaluations", 220);
            assertThat(resumed.status()).as(resumed.err()).isZero();
            assertThat(Sql.count(killed.path(), "SELECT first_format FROM run")).isEqualTo(1);
        }
        assertThat(formats).containsExactlyInAnyOrder(1L, 2L);
    }

    private static void runAsAnEarlierRelease(Path file, Path out) {
        Study study = Study.read(file, List.of())
                .recording(new Catalog(
                        List.of("rim_diameter", "peak_pressure"),
                        List.of("out_of_bounds", "withdrawn", "ball_on_rim")));
        Watcher silent = new Watcher() {
            @Override
            public void note(String message) {}

            @Override
            public Runnable watch(Study watched, Supplier<Snapshot> run) {
                return () -> {};
            }
        };
        new StudyRun(LocalWorkers.of(1), silent, new StopSignal()).execute(study, new RunFolder(out), false);
    }
}
