package tribopt.studies.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import tribopt.optimize.Conclusion;
import tribopt.studies.study.Catalog;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySource;
import tribopt.studies.text.FailureException;

/**
 * Writes a run, from one thread at a time and under the folder's lock. A transaction is always open, so a round's
 * designs and its checkpoint become durable together or not at all.
 */
public final class RunStore implements AutoCloseable {
    private final Database database;
    private final DesignWriter designs;
    private final Verdicts verdicts;

    private RunStore(Database database, Study study) {
        this.database = database;
        designs = new DesignWriter(database, study);
        verdicts = new Verdicts(study);
    }

    /**
     * Makes the store, or takes it back to its last whole round. The caller has checked that it is of this study, and
     * has given the study the store's {@link Catalog}.
     *
     * @param starts the designs from an earlier run that a new run begins with
     */
    public static RunStore open(RunFolder folder, Study study, List<double[]> starts, long planned, Origin origin) {
        if (!Files.exists(folder.store())) {
            create(folder, study, starts, planned, origin);
        }
        Database database = Database.forWriting(folder.store());
        try {
            database.execute("BEGIN IMMEDIATE");
            Schema.upgrade(database, 1);
            begin(database, study, planned, origin);
            RunStore store = new RunStore(database, study);
            store.commit();
            return store;
        } catch (RuntimeException failure) {
            database.close();
            throw failure;
        }
    }

    /** Loads SQLite on another thread while the action runs. A failure to load it comes again when a store is opened. */
    public static void whileLoading(Runnable action) {
        CompletableFuture<Void> loading = CompletableFuture.runAsync(NativeLibrary::load);
        try {
            action.run();
        } finally {
            loading.exceptionally(failure -> null).join();
        }
    }

    public void write(Rows rows) {
        designs.write(rows);
    }

    /** Makes a round durable. */
    public void endRound(RoundRecord round) {
        Progress progress = round.progress();
        byte[] leader = round.leader().map(Blobs::of).orElse(null);
        for (int number = 0; number < round.tally().length; number++) {
            if (round.tally()[number] > 0) {
                database.execute(
                        "INSERT INTO tally VALUES (?, ?, ?, ?) ON CONFLICT DO UPDATE SET count = count + excluded.count",
                        verdicts.get(number).status(),
                        verdicts.get(number).cause(),
                        round.checkpoint().isEmpty(),
                        round.tally()[number]);
            }
        }
        for (Improvement step : round.improvements()) {
            database.execute(
                    "INSERT INTO improvements VALUES (?, ?, ?, ?)",
                    step.id(),
                    step.evaluations(),
                    step.objective(),
                    step.value());
        }
        round.checkpoint()
                .ifPresent(state -> database.execute(
                        "UPDATE checkpoint SET end_id = ?, evaluations = ?, stored = ?, leader = ?, state = ?",
                        round.endId(),
                        progress.evaluations(),
                        progress.stored(),
                        leader,
                        state));
        database.execute(
                "UPDATE run SET evaluations = ?, stored = ?, seconds = ?, latencies = ?, leader = ?",
                progress.evaluations(),
                progress.stored(),
                progress.seconds(),
                Blobs.of(round.latencies()),
                leader);
        describe(database, round.origin());
        commit();
    }

    public boolean hasFeasibleDesign() {
        return !database.query("SELECT 1 FROM tally WHERE status = ?", row -> true, Verdicts.FEASIBLE)
                .isEmpty();
    }

    /** The conclusion, with a number for each of its designs. */
    public Conclusion numbered(Conclusion conclusion) {
        return DesignNumbers.complete(conclusion, database);
    }

    /** Records how the run ended. {@code result} is what {@code run --json} prints. */
    public void conclude(Progress progress, Conclusion conclusion, String result) {
        database.execute(
                "UPDATE run SET status = ?, seconds = ?, conclusion = ?, result = ?, updated = ?",
                progress.status().word(),
                progress.seconds(),
                Blobs.of(conclusion),
                result,
                Schema.now());
        commit();
    }

    @Override
    public void close() {
        database.close();
    }

    private void commit() {
        database.execute("COMMIT");
        database.execute("BEGIN");
    }

    /** Under another name first, so that a store that exists is always a whole one. */
    private static void create(RunFolder folder, Study study, List<double[]> starts, long planned, Origin origin) {
        Path draft = folder.path().resolve(".results.db.part");
        try {
            Files.deleteIfExists(draft);
            try (Database database = Database.forDraft(draft)) {
                database.execute("PRAGMA journal_mode = MEMORY");
                database.execute("BEGIN");
                Schema.create(database, study);
                starts.forEach(point -> database.execute("INSERT INTO starts (point) VALUES (?)", Blobs.of(point)));
                begin(database, study, planned, origin);
                database.execute("COMMIT");
                database.execute("PRAGMA journal_mode = WAL");
            }
            Files.move(draft, folder.store(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw FailureException.writing(folder.store(), failure);
        }
    }

    private static void begin(Database database, Study study, long planned, Origin origin) {
        for (String table : List.of("designs", "improvements")) {
            database.execute("DELETE FROM " + table + " WHERE id >= (SELECT end_id FROM checkpoint)");
        }
        database.execute("DELETE FROM tally WHERE is_partial");
        database.execute(
                """
                UPDATE run SET (evaluations, stored, leader) = (SELECT evaluations, stored, leader FROM checkpoint),
                  title = ?, status = ?, planned = ?, conclusion = NULL, result = NULL""",
                study.title(),
                RunStatus.RUNNING.word(),
                planned == Long.MAX_VALUE ? null : planned);
        describe(database, origin);
        save(database, study.source());
        List<String> causes = Catalog.of(study).causes();
        for (int code = 0; code < causes.size(); code++) {
            database.execute("INSERT OR IGNORE INTO causes VALUES (?, ?)", code, causes.get(code));
        }
    }

    private static void describe(Database database, Origin origin) {
        database.execute(
                "UPDATE run SET version = ?, java = ?, machine = ?, kernel = ?, runner = ?, updated = ?",
                origin.version(),
                origin.java(),
                origin.machine(),
                origin.kernel(),
                origin.runner(),
                Schema.now());
    }

    /** The budget, the title, the comments and the names of files may all have changed since the last time. */
    private static void save(Database database, StudySource source) {
        List.of("study", "overrides").forEach(table -> database.execute("DELETE FROM " + table));
        database.execute("INSERT INTO study VALUES (?, ?)", source.name(), source.text());
        source.overrides()
                .forEach(override -> database.execute("INSERT INTO overrides (assignment) VALUES (?)", override));
        database.execute("DELETE FROM files");
        for (Map.Entry<String, byte[]> file : source.files().entrySet()) {
            database.execute("INSERT INTO files (name, content) VALUES (?, ?)", file.getKey(), file.getValue());
        }
    }
}
