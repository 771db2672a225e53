package org.clearmain.gis.geopackage;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/**
 * Puts whole rows into a table, many to a statement, which costs far less than one each. SQLite takes one batch of
 * statements on another core while the caller makes the next.
 */
final class Inserts implements AutoCloseable {
    private static final int VALUES_PER_STATEMENT = 2000;
    private static final int STATEMENTS_PER_BATCH = 32;

    private final Sqlite sqlite;
    private final String table;
    private final int columns;
    private final PreparedStatement full;
    private final List<@Nullable Object[]> batch = new ArrayList<>();
    private @Nullable Object[] values;
    private int count;
    private @Nullable ForkJoinTask<Optional<SQLException>> running;

    Inserts(Sqlite sqlite, String table, int columns) throws SQLException {
        this.sqlite = sqlite;
        this.table = table;
        this.columns = columns;
        values = new Object[columns * Math.max(1, VALUES_PER_STATEMENT / columns)];
        full = sqlite.connection().prepareStatement(sql(values.length));
    }

    /** A row with the key of an earlier one replaces it. */
    void add(@Nullable Object... row) throws SQLException {
        System.arraycopy(row, 0, values, count, columns);
        count += columns;
        if (count == values.length) {
            batch.add(values);
            values = new Object[count];
            count = 0;
            if (batch.size() == STATEMENTS_PER_BATCH) {
                startBatch();
            }
        }
    }

    /** Writes the rows that are still waiting. */
    void flush() throws SQLException {
        startBatch();
        finishBatch();
        if (count > 0) {
            sqlite.execute(sql(count), Arrays.copyOf(values, count));
            count = 0;
        }
    }

    @Override
    public void close() throws SQLException {
        try (full) {
            finishBatch();
        }
    }

    private void startBatch() throws SQLException {
        finishBatch();
        List<@Nullable Object[]> statements = List.copyOf(batch);
        batch.clear();
        running = ForkJoinTask.adapt(() -> execute(statements)).fork();
    }

    private void finishBatch() throws SQLException {
        ForkJoinTask<Optional<SQLException>> task = running;
        running = null;
        Optional<SQLException> fault = task == null ? Optional.empty() : task.join();
        if (fault.isPresent()) {
            throw fault.get();
        }
    }

    private Optional<SQLException> execute(List<@Nullable Object[]> statements) {
        try {
            for (@Nullable Object[] statement : statements) {
                for (int i = 0; i < statement.length; i++) {
                    full.setObject(i + 1, statement[i]);
                }
                full.executeUpdate();
            }
            return Optional.empty();
        } catch (SQLException e) {
            return Optional.of(e);
        }
    }

    private String sql(int valueCount) {
        String row = "(" + String.join(",", Collections.nCopies(columns, "?")) + ")";
        return "INSERT OR REPLACE INTO " + Sqlite.quoted(table) + " VALUES "
                + String.join(",", Collections.nCopies(valueCount / columns, row));
    }
}
