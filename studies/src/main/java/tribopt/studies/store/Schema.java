package tribopt.studies.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import tribopt.studies.study.Study;

/** The tables that docs/results.md describes. A new store is made in format 1 and upgraded, as an old one is. */
final class Schema {
    private static final List<String> TABLES = List.of(
            """
            CREATE TABLE run (
              title TEXT, model TEXT, method TEXT, seed INTEGER, status TEXT, evaluations INTEGER, planned INTEGER,
              stored INTEGER, seconds REAL, started TEXT, updated TEXT, version TEXT, java TEXT, machine TEXT,
              kernel TEXT, runner TEXT, latencies BLOB, leader BLOB, conclusion BLOB, result TEXT)""",
            "CREATE TABLE study (name TEXT, text TEXT)",
            "CREATE TABLE overrides (position INTEGER PRIMARY KEY, assignment TEXT)",
            "CREATE TABLE files (position INTEGER PRIMARY KEY, name TEXT, content BLOB)",
            "CREATE TABLE columns (position INTEGER PRIMARY KEY, name TEXT, role TEXT, unit TEXT)",
            """
            CREATE TABLE tally (
              status TEXT, cause TEXT, is_partial INTEGER, count INTEGER, PRIMARY KEY (status, cause, is_partial))""",
            "CREATE TABLE improvements (id INTEGER, evaluations INTEGER, objective INTEGER, value REAL)",
            "CREATE TABLE checkpoint (end_id INTEGER, evaluations INTEGER, stored INTEGER, leader BLOB, state BLOB)");

    private Schema() {}

    static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }

    static void create(Database database, Study study) {
        database.execute("PRAGMA application_id = " + Database.APPLICATION_ID);
        TABLES.forEach(database::execute);
        DesignColumns columns = DesignColumns.of(study);
        List<String> definitions = new ArrayList<>(List.of("id INTEGER PRIMARY KEY", "status TEXT", "cause TEXT"));
        List<String> names = columns.quotedNames();
        for (int index = 0; index < names.size(); index++) {
            DesignColumns.Column column = columns.all().get(index);
            definitions.add(names.get(index) + (column.isText() ? " TEXT" : column.isWhole() ? " INTEGER" : " REAL"));
            database.execute(
                    "INSERT INTO columns VALUES (?, ?, ?, ?)",
                    index,
                    column.name(),
                    column.isOutput() ? "output" : "variable",
                    column.measure().siSymbol());
        }
        database.execute("CREATE TABLE designs (" + String.join(", ", definitions) + ")");
        database.execute(
                "INSERT INTO run (model, method, seed, seconds, started) VALUES (?, ?, ?, 0, ?)",
                study.model().name(),
                study.plan().methodName(),
                study.plan().seed(),
                now());
        database.execute("INSERT INTO checkpoint VALUES (0, 0, 0, NULL, NULL)");
        upgrade(database, Database.FORMAT);
    }

    /** Within the caller's transaction, so that a kill leaves the store wholly in one format. No design is rewritten. */
    static void upgrade(Database database, int firstFormat) {
        if (database.format() < 2) {
            database.execute("CREATE TABLE causes (code INTEGER PRIMARY KEY, name TEXT)");
            database.execute("CREATE TABLE starts (position INTEGER PRIMARY KEY, point BLOB)");
            database.execute("ALTER TABLE run ADD COLUMN first_format INTEGER");
            database.execute("UPDATE run SET first_format = ?", firstFormat);
            database.execute("PRAGMA user_version = 2");
        }
    }
}
