package org.clearmain.gis.geopackage;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.clearmain.files.InputFile;
import org.clearmain.files.Staging;
import org.clearmain.task.InputException;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** A connection to a GeoPackage, with SQLite's faults put in the user's words. */
final class Sqlite implements Closeable, Staging.Transaction {

    /** Long enough for another run to finish writing, and short enough not to seem hung. */
    private static final int LOCK_WAIT_MILLISECONDS = 8000;

    private final Path label;
    private final Connection connection;

    /** Makes something of a row. */
    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private Sqlite(Path file, Path label, boolean readOnly, String parameters) throws SQLException {
        this.label = label;
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        config.setBusyTimeout(LOCK_WAIT_MILLISECONDS);
        config.setTransactionMode(
                readOnly ? SQLiteConfig.TransactionMode.DEFERRED : SQLiteConfig.TransactionMode.IMMEDIATE);
        config.setGetGeneratedKeys(false);
        connection = config.createConnection("jdbc:sqlite:" + address(file.toUri()) + parameters);
    }

    /** Opens without changing the file, except to roll back a write that was killed. */
    static Sqlite toRead(Path file) throws SQLException {
        InputFile.check(file, Long.MAX_VALUE);
        boolean interrupted = Files.exists(beside(file, "-journal")) && Staging.isWritable(file);
        // A file that QGIS left in WAL mode can only be opened in a read-only folder by promising that it will not
        // change.
        boolean frozen =
                !Staging.isWritable(requireNonNull(file.toAbsolutePath().getParent()))
                        && !Files.exists(beside(file, "-wal"))
                        && !Files.exists(beside(file, "-journal"));
        return new Sqlite(file, file, !interrupted, frozen ? "?immutable=1" : "");
    }

    /** Opens or creates a file, which goes by another name in messages while it is staged. */
    static Sqlite toWrite(Path file, Path label) {
        try {
            return new Sqlite(file, label, false, "");
        } catch (SQLException e) {
            throw explained(label, e);
        }
    }

    /** SQLite refuses a server as a URI's authority, and takes it as the start of the path. */
    static String address(URI file) {
        return file.getRawAuthority() == null
                ? file.toString()
                : "file:////" + file.getRawAuthority() + file.getRawPath();
    }

    /** A name that SQL can only take as a name. */
    static String quoted(String name) {
        return '"' + name.replace("\0", "").replace("\"", "\"\"") + '"';
    }

    /** What went wrong and how to mend it, from SQLite's fault or any that wraps one. */
    static InputException explained(Path file, Exception fault) {
        Throwable cause = fault;
        while (cause.getCause() != null && !(cause instanceof org.sqlite.SQLiteException)) {
            cause = cause.getCause();
        }
        int code = cause instanceof SQLException sql ? sql.getErrorCode() & 0xff : 0;
        String reason =
                switch (SQLiteErrorCode.getErrorCode(code)) {
                    case SQLITE_BUSY, SQLITE_LOCKED ->
                        "is locked by another program. Save your edits in QGIS or close it, and try again.";
                    case SQLITE_NOTADB -> "is not a GeoPackage, whatever its name says. Name another file.";
                    case SQLITE_FULL -> "cannot be written: the disk is full. Nothing was changed.";
                    case SQLITE_IOERR -> "cannot be read or written: the disk is full or failing. Nothing was changed.";
                    case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
                        "is held by another program, or it or its folder is read-only. Close it there, or use a folder"
                                + " that you can write to.";
                    default -> "is damaged, or is not a GeoPackage (" + cause.getMessage() + "). Export it again.";
                };
        return new InputException(file + " " + reason, fault);
    }

    Path file() {
        return label;
    }

    Connection connection() {
        return connection;
    }

    boolean has(String table) throws SQLException {
        return !query("SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE", row -> true, table)
                .isEmpty();
    }

    <T> List<T> query(String sql, RowReader<T> reader, Object... values) throws SQLException {
        try (PreparedStatement statement = prepare(sql, values);
                ResultSet rows = statement.executeQuery()) {
            List<T> found = new ArrayList<>();
            while (rows.next()) {
                found.add(reader.read(rows));
            }
            return found;
        }
    }

    void execute(String sql, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = prepare(sql, values)) {
            statement.execute();
        }
    }

    @Override
    public void commit() {
        try {
            execute("COMMIT");
        } catch (SQLException e) {
            throw explained(label, e);
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw explained(label, e);
        }
    }

    private PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    private static Path beside(Path file, String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }
}
