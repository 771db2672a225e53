package org.clearmain.files;

import java.util.List;

/**
 * A row of a table, with its cells trimmed.
 *
 * @param line where it starts in the file, from 1
 */
public record Row(long line, List<String> cells) {
    /** Empty where the row ends before the column. */
    public String text(Column column) {
        return column.index() < cells.size() ? cells.get(column.index()) : "";
    }
}
