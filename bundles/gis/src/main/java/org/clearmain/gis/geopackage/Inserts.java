package org.clearmain.gis.geopackage;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Puts whole rows into a table, many to a statement, which costs far less than one each. */
final class Inserts implements AutoCloseable {
    private static final int VALUES_PER_STATEMENT = 2000;

    private final Sqlite sqlite;
    private final String table;
    private final int columns;
    private final PreparedStatement full;
    private final @Nullable Object[] values;
    private int count;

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
            for (int i = 0; i < count; i++) {
                full.setObject(i + 1, values[i]);
            }
            full.executeUpdate();
            count = 0;
        }
    }

    /** Writes the rows that are still waiting. */
    void flush() throws SQLException {
        if (count > 0) {
            sqlite.execute(sql(count), Arrays.copyOf(values, count));
            count = 0;
        }
    }

    @Override
    public void close() throws SQLException {
        full.close();
    }

    private String sql(int valueCount) {
        String row = "(" + String.join(",", Collections.nCopies(columns, "?")) + ")";
        return "INSERT OR REPLACE INTO " + Sqlite.quoted(table) + " VALUES "
                + String.join(",", Collections.nCopies(valueCount / columns, row));
    }
}
