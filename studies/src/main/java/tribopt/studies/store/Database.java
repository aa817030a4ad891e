package tribopt.studies.store;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.FailureException;
import tribopt.studies.text.InputFiles;

/** One connection to a store. Every failure becomes a {@link FailureException} that names the file and the cause. */
final class Database implements AutoCloseable {
    /** "TRIB". */
    static final int APPLICATION_ID = 0x54524942;

    static final int FORMAT = 2;

    private static final int BUSY_MILLISECONDS = 30_000;

    /**
     * Makes a value of the current row.
     *
     * @param <T> the value
     */
    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Path file;
    private final Connection connection;
    private final boolean isWriter;

    private Database(Path file, SQLiteConfig config, String parameters, boolean isWriter) {
        this.file = file;
        this.isWriter = isWriter;
        NativeLibrary.load();
        config.setOpenMode(SQLiteOpenMode.OPEN_URI);
        // The driver already lets one thread at a time use a connection.
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        config.setBusyTimeout(BUSY_MILLISECONDS);
        config.setGetGeneratedKeys(false);
        try {
            connection = JDBC.createConnection(JDBC.PREFIX + file.toUri() + parameters, config.toProperties());
        } catch (SQLException failure) {
            throw explain(failure);
        }
    }

    /** With a write-ahead log, readers and the writer never wait for each other. */
    static Database forWriting(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        return new Database(file, config, "", true);
    }

    /** Without a log, so that the file is whole by itself once it is closed. */
    static Database forDraft(Path file) {
        return new Database(file, new SQLiteConfig(), "", true);
    }

    static Database forReading(RunFolder folder) {
        checkHeader(folder.store());
        boolean hasLog = Files.exists(folder.log());
        boolean canWrite = Files.isWritable(folder.path().toAbsolutePath()) && Files.isWritable(folder.store());
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        // Only a connection that could write removes the empty log that opening makes; it would fold in a real one.
        config.setReadOnly(hasLog || !canWrite);
        Database database = new Database(folder.store(), config, hasLog || canWrite ? "" : "?immutable=1", false);
        database.execute("PRAGMA query_only = 1");
        return !hasLog || database.canRead() || FolderLock.isHeld(folder)
                ? database
                : database.withPrivateIndex(config);
    }

    private boolean canRead() {
        try (PreparedStatement statement = connection.prepareStatement("PRAGMA schema_version")) {
            return statement.execute();
        } catch (SQLException failure) {
            return false;
        }
    }

    /**
     * The log of a killed run needs an index, which SQLite keeps in a file beside it. Where it cannot make that file, a
     * connection that has the store to itself keeps the index in memory (sqlite.org/wal.html, section 8). The lock for
     * that would need write access, so none is taken: no run holds the folder.
     */
    private Database withPrivateIndex(SQLiteConfig config) {
        close();
        String withoutLocks = File.separatorChar == '/' ? "?vfs=unix-none" : "?vfs=win32-none";
        Database database = new Database(file, config, withoutLocks, false);
        database.execute("PRAGMA locking_mode = EXCLUSIVE");
        return database;
    }

    static FailureException damaged(Path file, String detail) {
        return new FailureException(file + " is damaged (" + detail + "). It was left untouched; `tribopt run --fresh`"
                + " sets it aside and starts again");
    }

    FailureException damaged(String detail) {
        return damaged(file, detail);
    }

    void execute(String sql, @Nullable Object... parameters) {
        try (PreparedStatement statement = bound(sql, parameters)) {
            statement.execute();
        } catch (SQLException failure) {
            throw explain(failure);
        }
    }

    <T> List<T> query(String sql, RowReader<T> reader, Object... parameters) {
        try (PreparedStatement statement = bound(sql, parameters);
                ResultSet rows = statement.executeQuery()) {
            List<T> values = new ArrayList<>();
            while (rows.next()) {
                values.add(reader.read(rows));
            }
            return values;
        } catch (SQLException failure) {
            throw explain(failure);
        } catch (BadInputException | FailureException explained) {
            throw explained;
        } catch (RuntimeException malformed) {
            throw damaged("a record cannot be read");
        }
    }

    <T> T single(String sql, RowReader<T> reader) {
        return query(sql, reader).stream().findFirst().orElseThrow(() -> damaged("a record is missing"));
    }

    /** As of the last commit, which may still lie in the log. */
    int format() {
        return single("PRAGMA user_version", row -> row.getInt(1));
    }

    /** Throws for a store of a later format. */
    static void requireKnown(Path file, int format) {
        if (format > FORMAT) {
            throw newer(
                    file, "is of format " + format + ", from a newer tribopt; this one reads up to format " + FORMAT);
        }
    }

    static FailureException newer(Path file, String sign) {
        return new FailureException(file + " " + sign + ". It was left untouched; open it with the newer version");
    }

    PreparedStatement prepare(String sql) {
        try {
            return connection.prepareStatement(sql);
        } catch (SQLException failure) {
            throw explain(failure);
        }
    }

    FailureException explain(SQLException failure) {
        int code = failure.getErrorCode() & 0xFF;
        boolean missesATable = !isWriter && code == SQLiteErrorCode.SQLITE_ERROR.code;
        if (code == SQLiteErrorCode.SQLITE_CORRUPT.code || code == SQLiteErrorCode.SQLITE_NOTADB.code || missesATable) {
            return damaged(String.valueOf(failure.getMessage()).replaceAll(".*\\(|\\)", ""));
        }
        String reason = String.valueOf(failure.getMessage());
        if (code == SQLiteErrorCode.SQLITE_FULL.code) {
            reason = "the disk is full";
        } else if (code == SQLiteErrorCode.SQLITE_IOERR.code) {
            reason = "a disk I/O error; the disk may be full, or the file past a quota or size limit";
        } else if (code == SQLiteErrorCode.SQLITE_BUSY.code) {
            reason = "another program keeps it locked";
        }
        return new FailureException("cannot " + (isWriter ? "write " : "read ") + file + ": " + reason, failure);
    }

    /** Drops whatever was not committed. */
    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException failure) {
            throw explain(failure);
        }
    }

    private PreparedStatement bound(String sql, @Nullable Object[] parameters) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int index = 0; index < parameters.length; index++) {
            statement.setObject(index + 1, parameters[index]);
        }
        return statement;
    }

    /** Reads the header by hand (sqlite.org/fileformat.html), as SQLite might repair a file that it opens. */
    private static void checkHeader(Path file) {
        byte[] header;
        // This process holds no lock on the file yet, or else closing the stream would drop it.
        try (InputStream stream = Files.newInputStream(file)) {
            header = stream.readNBytes(100);
        } catch (IOException failure) {
            throw new FailureException("cannot read " + file + ": " + InputFiles.reason(failure), failure);
        }
        if (header.length < 100 || !new String(header, StandardCharsets.ISO_8859_1).startsWith("SQLite format 3")) {
            throw damaged(file, "it is not an SQLite database");
        }
        int format = ByteBuffer.wrap(header).getInt(60);
        if (ByteBuffer.wrap(header).getInt(68) != APPLICATION_ID || format < 1) {
            throw damaged(file, "it is not a store of tribopt");
        }
        requireKnown(file, format);
    }
}
