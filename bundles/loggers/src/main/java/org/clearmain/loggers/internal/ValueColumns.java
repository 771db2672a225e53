package org.clearmain.loggers.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.files.Row;
import org.clearmain.loggers.Measure;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;

/** Tells a log's columns of readings from its counters, flags and remarks. */
final class ValueColumns {
    private static final List<String> REMARKS = List.of("comment", "comments", "note", "notes", "description");
    private static final Pattern COUNTER = Pattern.compile("(?i)#|no\\.?|row|index|rec(ord)?[ _]?(#|no\\.?|number)?");
    private static final Pattern SERIAL_NUMBER = Pattern.compile("\\s*\\([^(]*S/N[^(]*\\)$");
    private static final Pattern UNIT_AFTER_COMMA = Pattern.compile("(.+),\\s*([^,]+)");

    private ValueColumns() {}

    /** Those of some columns that hold readings, with any unit in brackets. */
    static List<Column> among(List<Column> columns, Csv table, List<Row> rows, Monitor monitor) {
        List<Column> values = new ArrayList<>();
        for (Column column : columns) {
            if (column.heading().isEmpty()
                    || COUNTER.matcher(column.heading()).matches()
                    || QualityFlags.isFlag(column)
                    || REMARKS.stream().anyMatch(column::isCalled)) {
                continue;
            }
            if (holdsOnlyWords(column, rows)) {
                monitor.report(Problem.info("text_column", "A column has words and no numbers, and is not used.")
                        .withValue(column.heading())
                        .at(table.file().toString()));
            } else {
                values.add(plain(column));
            }
        }
        return values;
    }

    /** A dead meter's column, which says only that there is no reading, is still a meter's. */
    private static boolean holdsOnlyWords(Column column, List<Row> rows) {
        return rows.stream()
                        .map(row -> row.text(column))
                        .allMatch(text -> text.isEmpty() || Character.isLetter(text.charAt(0)))
                && !rows.stream().map(row -> row.text(column)).allMatch(Readings::isNoReading);
    }

    /** HOBO loggers write "Flow, L/s (LGR S/N: 1234)". */
    private static Column plain(Column column) {
        String heading = SERIAL_NUMBER.matcher(column.heading()).replaceFirst("");
        Matcher parts = UNIT_AFTER_COMMA.matcher(heading);
        boolean hasUnit = parts.matches()
                && parts.group(2).length() > 1
                && new Column(0, heading).unit().isEmpty()
                && Arrays.stream(Measure.values())
                        .anyMatch(measure ->
                                Units.conversion(measure, parts.group(2)).isPresent());
        return new Column(column.index(), hasUnit ? parts.group(1) + " [" + parts.group(2) + "]" : heading);
    }
}
