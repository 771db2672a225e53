package org.clearmain.loggers.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.files.Row;
import org.clearmain.task.InputException;
import org.clearmain.units.Quantity;

/** One row of a table that a person typed. Its errors leave the caller to say where the row is. */
record Cells(Csv table, Row row) {
    private static final int FAULTS_SHOWN = 10;

    /** Throws the faults of all the rows together, if there are any. */
    static void refuse(List<String> faults) {
        if (!faults.isEmpty()) {
            throw new InputException(faults.stream().limit(FAULTS_SHOWN).collect(Collectors.joining("\n"))
                    + (faults.size() > FAULTS_SHOWN ? "\nand " + (faults.size() - FAULTS_SHOWN) + " more." : ""));
        }
    }

    /** What is wrong with this row, and where it is. */
    String fault(InputException e) {
        String message = String.valueOf(e.getMessage());
        return message.startsWith(table.place(row)) ? message : table.place(row) + ": " + message;
    }

    /** The first cell that is not blank, in columns of these names. */
    Optional<String> optional(String... names) {
        return filled(names).map(row::text);
    }

    String text(String... names) {
        return row.text(required(names));
    }

    /** In SI. The unit is the cell's own, or else the heading's. */
    double quantity(Quantity quantity, String... names) {
        Column column = required(names);
        String text = row.text(column);
        return column.unit().isPresent() && text.matches(".*\\d")
                ? table.number(row, column).orElseThrow()
                        * quantity.sizeOf(column.unit().get())
                : quantity.parse(text);
    }

    void requireBlank(String reason, String... names) {
        filled(names).ifPresent(column -> {
            throw new InputException(reason + ", so leave '" + column.heading() + "' blank.");
        });
    }

    private Column required(String... names) {
        return filled(names).orElseThrow(() -> new InputException("It needs a value under '" + names[0] + "'."));
    }

    private Optional<Column> filled(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> table.find(name).stream())
                .filter(column -> !row.text(column).isEmpty())
                .findFirst();
    }
}
