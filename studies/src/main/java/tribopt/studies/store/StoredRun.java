package tribopt.studies.store;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Kernel;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Search;
import tribopt.optimize.Trial;
import tribopt.studies.study.Catalog;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySearch;
import tribopt.studies.study.StudySource;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/**
 * Reads a run, also one that is still going. No read keeps a transaction open for long, so a slow reader never makes
 * the writer's log grow.
 */
public final class StoredRun implements AutoCloseable {
    private static final int ROWS_A_READ = 2000;

    /** How many of all the designs evaluated, stored or not, had one verdict. */
    public record Count(Verdicts.Verdict verdict, long count) {}

    /** Where the last whole round ended. */
    public record Resumption(Search search, long endId, long stored) {}

    @FunctionalInterface
    private interface Decoding<T> {
        T decode(byte[] blob) throws IOException;
    }

    private final RunFolder folder;
    private final Database database;
    private @Nullable Study study;

    private StoredRun(RunFolder folder) {
        this.folder = folder;
        database = Database.forReading(folder);
    }

    public static StoredRun open(RunFolder folder) {
        if (!Files.exists(folder.store())) {
            throw new BadInputException(folder.path()
                    + ": no run is stored there; give the folder that `tribopt run` wrote," + " such as results/NAME");
        }
        return new StoredRun(folder);
    }

    /** As it was last run. */
    public Study study() {
        if (study == null) {
            Map<String, byte[]> files = new LinkedHashMap<>();
            database.query(
                            "SELECT name, content FROM files ORDER BY position",
                            row -> Map.entry(row.getString(1), row.getBytes(2)))
                    .forEach(file -> files.put(file.getKey(), file.getValue()));
            List<String> overrides =
                    database.query("SELECT assignment FROM overrides ORDER BY position", row -> text(row, 1));
            Catalog catalog = catalog();
            try {
                study = Study.read(database.single(
                        "SELECT name, text FROM study",
                        row -> new StudySource(text(row, 1), text(row, 2), overrides, files, catalog)));
            } catch (NoSuchElementException unknown) {
                throw Database.newer(
                        folder.store(),
                        "has the output " + Wording.quote(String.valueOf(unknown.getMessage()))
                                + ", from a newer tribopt");
            } catch (BadInputException unreadable) {
                throw database.damaged(
                        "its study cannot be read: " + unreadable.faults().get(0));
            }
        }
        return study;
    }

    /** A run that was begun in format 1 goes on giving the CSV and JSON that it did then, which had no numbers. */
    public boolean showsNumbers() {
        return format() > 1 && database.single("SELECT first_format FROM run", row -> row.getInt(1)) > 1;
    }

    /** The designs from an earlier run that this one began with. */
    public List<double[]> starts() {
        return format() == 1
                ? List.of()
                : database.query("SELECT point FROM starts ORDER BY position", row -> Blobs.point(row.getBytes(1)));
    }

    /** The best design, the best of each family and the front, in that order. A design may come more than once. */
    public List<Trial> finalists() {
        return DesignNumbers.trials(conclusion()).toList();
    }

    /** A run that was killed counts as stopped. */
    public Progress progress() {
        boolean isLive = FolderLock.isHeld(folder);
        return database.single("SELECT status, evaluations, planned, stored, seconds FROM run", row -> {
            RunStatus status = RunStatus.valueOf(row.getString(1).toUpperCase(Locale.ROOT));
            return new Progress(
                    status == RunStatus.RUNNING && !isLive ? RunStatus.STOPPED : status,
                    row.getLong(2),
                    row.getObject(3) == null ? Long.MAX_VALUE : row.getLong(3),
                    row.getLong(4),
                    row.getDouble(5));
        });
    }

    public Origin origin() {
        return database.single(
                "SELECT version, java, machine, kernel, runner FROM run",
                row -> new Origin(text(row, 1), text(row, 2), text(row, 3), text(row, 4), text(row, 5)));
    }

    /** When the store was last written, in ISO 8601. */
    public String updated() {
        return database.single("SELECT updated FROM run", row -> row.getString(1));
    }

    /** Of single evaluations, in nanoseconds; empty before the first round ends. */
    public Optional<Histogram> latencies() {
        return blob("SELECT latencies FROM run", Blobs::histogram);
    }

    /** The commonest first. */
    public List<Count> tally() {
        return database.query(
                "SELECT status, cause, sum(count) FROM tally GROUP BY 1, 2 ORDER BY 3 DESC, 1, 2",
                row -> new Count(new Verdicts.Verdict(text(row, 1), text(row, 2)), row.getLong(3)));
    }

    /** In the order in which they were made. */
    public List<Improvement> improvements() {
        return database.query(
                "SELECT id, evaluations, objective, value FROM improvements ORDER BY rowid",
                row -> new Improvement(row.getLong(1), row.getLong(2), row.getInt(3), row.getDouble(4)));
    }

    /** The best so far, at plain accuracy. */
    public Optional<Trial> leader() {
        return blob("SELECT leader FROM run", Blobs::trial);
    }

    /** Empty while the run goes on, and after it was killed. */
    public Optional<Conclusion> storedConclusion() {
        return blob("SELECT conclusion FROM run", Blobs::conclusion)
                .map(found -> DesignNumbers.complete(found, database));
    }

    /** The stored one, or else one drawn quickly from the last whole round. */
    public Conclusion conclusion() {
        return storedConclusion()
                .orElseGet(() -> DesignNumbers.complete(
                        resume(StudySearch.of(study(), Kernel.best()).from(starts()))
                                .search()
                                .conclude(true),
                        database));
    }

    /** The search as it stood after the last whole round, with the budget of {@code search}. */
    public Resumption resume(StudySearch search) {
        return database.single("SELECT end_id, stored, state FROM checkpoint", row -> {
            byte[] state = row.getBytes(3);
            try {
                return new Resumption(
                        state == null ? search.start() : search.restore(state), row.getLong(1), row.getLong(2));
            } catch (IllegalStateException unreadable) {
                throw database.damaged(String.valueOf(unreadable.getMessage()));
            }
        });
    }

    /** Reads every page, and throws if one is malformed or a table is missing. */
    public void checkIntegrity() {
        String verdict = database.single("PRAGMA quick_check(1)", row -> row.getString(1));
        if (!verdict.equals("ok")) {
            throw database.damaged(verdict.replaceAll("(?s).*\n", ""));
        }
        database.query(selectDesigns() + " LIMIT 1", StoredRun::design);
        tally();
    }

    /** The designs that were stored when this was called, in the order of their ids. */
    public void forEachDesign(Consumer<StoredDesign> action) {
        long last = lastId();
        String sql = selectDesigns() + " WHERE id > ? AND id <= ? ORDER BY id LIMIT " + ROWS_A_READ;
        List<StoredDesign> designs = database.query(sql, StoredRun::design, -1, last);
        while (!designs.isEmpty()) {
            designs.forEach(action);
            designs = database.query(
                    sql, StoredRun::design, designs.get(designs.size() - 1).id(), last);
        }
    }

    /** All stored designs, or at most {@code most} from all over the run, in a time that hardly depends on its size. */
    public List<StoredDesign> sampleDesigns(int most) {
        long stored = progress().stored();
        if (stored <= most) {
            return database.query(selectDesigns() + " ORDER BY id LIMIT ?", StoredRun::design, most);
        }
        // Past `keep` the ids are sparse, so only those before are drawn. The golden ratio avoids a sweep's periods.
        long dense = Math.min(stored, study().plan().storedInFull());
        long span = dense == stored || dense < most ? lastId() : idAt(dense - 1);
        return database.query(
                "WITH RECURSIVE draws(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM draws WHERE n < ?) " + selectDesigns()
                        + " WHERE id IN (SELECT (SELECT min(id) FROM designs WHERE id >="
                        + " CAST((n * 2654435769 % 4294967296) / 4294967296.0 * ? AS INTEGER)) FROM draws) ORDER BY id",
                StoredRun::design,
                most,
                span + 1);
    }

    /** Those of these designs that are stored, in the order of their ids. */
    public List<StoredDesign> designs(List<Long> ids) {
        return database.query(
                selectDesigns() + " WHERE id IN (SELECT value FROM json_each(?)) ORDER BY id",
                StoredRun::design,
                ids.toString());
    }

    @Override
    public void close() {
        database.close();
    }

    private int format() {
        int format = database.format();
        Database.requireKnown(folder.store(), format);
        return format;
    }

    private Catalog catalog() {
        List<String> causes = format() == 1
                ? database.single("SELECT model FROM run", row -> FormatOne.causes(text(row, 1)))
                : database.query("SELECT name FROM causes ORDER BY code", row -> text(row, 1));
        return new Catalog(
                database.query(
                        "SELECT name FROM columns WHERE role = 'output' ORDER BY position",
                        row -> DesignColumns.outputIn(text(row, 1))),
                causes);
    }

    private long lastId() {
        return database.single("SELECT coalesce(max(id), -1) FROM designs", row -> row.getLong(1));
    }

    private long idAt(long position) {
        return database.single("SELECT id FROM designs ORDER BY id LIMIT 1 OFFSET " + position, row -> row.getLong(1));
    }

    private String selectDesigns() {
        return "SELECT id, status, cause, "
                + String.join(", ", DesignColumns.of(study()).quotedNames()) + " FROM designs";
    }

    private static StoredDesign design(ResultSet row) throws SQLException {
        int count = row.getMetaData().getColumnCount();
        List<@Nullable Object> cells = new ArrayList<>(count - 3);
        for (int column = 4; column <= count; column++) {
            cells.add(row.getObject(column));
        }
        String cause = Objects.requireNonNullElse(row.getString(3), "");
        return new StoredDesign(row.getLong(1), new Verdicts.Verdict(text(row, 2), cause), cells);
    }

    private static String text(ResultSet row, int column) throws SQLException {
        return Objects.requireNonNull(row.getString(column));
    }

    private <T> Optional<T> blob(String sql, Decoding<T> decoding) {
        Optional<byte[]> blob = database.single(sql, row -> Optional.ofNullable(row.getBytes(1)));
        try {
            return blob.isEmpty() ? Optional.empty() : Optional.of(decoding.decode(blob.get()));
        } catch (IOException | RuntimeException malformed) {
            throw database.damaged("a record cannot be read");
        }
    }
}
