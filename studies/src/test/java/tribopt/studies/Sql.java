package tribopt.studies;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** A run's store, as any SQLite client sees it. */
public final class Sql {
    private Sql() {}

    /** The first cell of the answer; null if there is none. */
    public static Object first(Path run, String sql) {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + run.resolve("results.db"));
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return null;
            }
            try (ResultSet rows = statement.getResultSet()) {
                return rows.next() ? rows.getObject(1) : null;
            }
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public static long count(Path run, String sql) {
        return ((Number) first(run, sql)).longValue();
    }
}
