package org.clearmain.loggers.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.files.Row;
import org.clearmain.files.Stamp;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.jspecify.annotations.Nullable;

/** Finds which columns of a log hold its times, which rows its readings, and where each series stands. */
final class LogLayout {
    private static final String[] TIME_NAMES = {
        "datetime", "timestamp", "time", "date", "elapsed", "elapsed time", "seconds"
    };
    private static final String[] METER_NAMES = {
        "meter",
        "meter_id",
        "pipe_id",
        "pipe",
        "link_id",
        "link",
        "asset_id",
        "asset",
        "sensor",
        "sensor_id",
        "tag",
        "tag_name",
        "logger",
        "logger_id",
        "site",
        "site_id",
        "station",
        "location",
        "series",
        "name",
        "id"
    };
    private static final String[] VARIABLE_NAMES = {
        "variable", "parameter", "channel", "measure", "measurement", "quantity"
    };
    /** A spreadsheet writes this after a date that has no time. */
    private static final Pattern MIDNIGHT = Pattern.compile("[T ]+(?:0?0:00(?::00(?:\\.0+)?)?|12:00(?::00)? ?AM)$");

    private final Csv table;
    private final Column time;
    private final @Nullable Column date;
    private final List<Row> rows;
    private final @Nullable Row units;

    LogLayout(Csv table, Monitor monitor) {
        this.table = table;
        time = table.find(TIME_NAMES).orElseGet(() -> firstWithDates(table));
        if (Stamp.parse(time.heading()).isPresent() || time.heading().matches("[\\d.:]+")) {
            throw new InputException(table.file() + " has no header. Add a first row like: time,flow [L/s]");
        }
        List<Row> all = table.rows();
        int first = 0;
        int end = all.size();
        while (first < end && !isReading(all.get(first))) {
            first++;
        }
        while (end > first && !isReading(all.get(end - 1))) {
            end--;
        }
        rows = all.subList(first, end);
        if (rows.isEmpty()) {
            throw new InputException(table.file() + " has no rows with a time in column '" + time.heading() + "'.");
        }
        units = first > 0 && all.get(0).cells().stream().noneMatch(cell -> cell.matches("[-+\\d.,]+"))
                ? all.get(0)
                : null;
        Stream.concat(all.subList(units == null ? 0 : 1, first).stream(), all.subList(end, all.size()).stream())
                .limit(5)
                .forEach(row -> monitor.report(Problem.warning(
                                "row_without_time", "A row above or below the readings has no time, and is left out.")
                        .withValue(String.join(" ", row.cells()))
                        .at(table.place(row))));
        date = Stamp.clock(rows.get(0).text(time)).isPresent()
                ? table.find("date", "day").orElse(null)
                : clockAfterDate();
    }

    List<Row> rows() {
        return rows;
    }

    Column time() {
        return time;
    }

    /** Of the time's column, and the date's if it has its own. */
    String timeHeadings() {
        return date == null ? time.heading() : date.heading() + " " + time.heading();
    }

    /** A row's date and time, joined if they stand in two columns. */
    String when(Row row) {
        if (date == null) {
            return row.text(time);
        }
        return Stamp.clock(row.text(time)).isPresent()
                ? MIDNIGHT.matcher(row.text(date)).replaceFirst("") + " " + row.text(time)
                : row.text(time) + " " + row.text(date);
    }

    /** A column's unit, in its heading or in the row below; empty if it has none. */
    String unit(Column column) {
        return column.unit()
                .orElseGet(() -> units == null ? "" : units.text(column).replaceAll("^[\\[(]|[\\])]$", ""));
    }

    List<Channel> channels(Monitor monitor) {
        List<Column> keys = Stream.of(table.find(METER_NAMES).filter(this::repeats), table.find(VARIABLE_NAMES))
                .flatMap(Optional::stream)
                .toList();
        Optional<Column> unitColumn = table.find("unit", "units", "uom");
        List<Column> others = table.columns().stream()
                .filter(column -> !column.equals(time) && !column.equals(date) && !keys.contains(column))
                .filter(column -> !unitColumn.equals(Optional.of(column)))
                .toList();
        List<Column> values = ValueColumns.among(others, table, rows, monitor);
        Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            List<String> key = keys.stream().map(rows.get(i)::text).toList();
            if (key.contains("")) {
                throw table.error(
                        rows.get(i),
                        "column '" + keys.get(key.indexOf("")).heading() + "' is empty. Name the series in every row.");
            }
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(i);
        }
        List<Channel> channels = new ArrayList<>();
        groups.forEach((key, indices) -> values.forEach(column -> {
            String stated = unitColumn.map(found -> soleUnit(found, indices)).orElse("");
            channels.add(channel(key, column, values.size() > 1, stated.isEmpty() ? unit(column) : stated, indices));
        }));
        return channels;
    }

    private static Channel channel(
            List<String> key, Column column, boolean oneOfMany, String unit, List<Integer> indices) {
        if (key.isEmpty()) {
            return new Channel(column.name(), "", column, unit, indices);
        }
        // Where a column names the variable, that stands for the heading, which is only "value".
        Column named = key.size() == 2 && !oneOfMany ? new Column(column.index(), key.get(1)) : column;
        String name = String.join("/", key) + (oneOfMany ? "/" + column.name() : "");
        return new Channel(
                name, key.get(0), named, unit.isEmpty() ? named.unit().orElse("") : unit, indices);
    }

    private String soleUnit(Column column, List<Integer> indices) {
        String unit = "";
        for (int index : indices) {
            String own = rows.get(index).text(column);
            if (!own.isEmpty() && !unit.isEmpty() && !own.equalsIgnoreCase(unit)) {
                throw table.error(
                        rows.get(index),
                        "the unit changes from " + unit + " to " + own + ". Keep one unit for each meter.");
            }
            unit = own.isEmpty() ? unit : own;
        }
        return unit;
    }

    /** A column called "id" may only number the rows, and one called "site" may be blank. */
    private boolean repeats(Column column) {
        List<String> names = rows.stream().map(row -> row.text(column)).toList();
        return Set.copyOf(names).size() < names.size() && !names.stream().allMatch(String::isEmpty);
    }

    private boolean isReading(Row row) {
        String text = row.text(time);
        return !text.isEmpty()
                && (Character.isDigit(text.charAt(0))
                        || text.matches("[-+.]\\d.*")
                        || Stamp.parse(text).isPresent());
    }

    /** The column after a bare date, if it holds times of day under a name that we do not know. */
    private @Nullable Column clockAfterDate() {
        Row row = rows.get(0);
        return table.columns().stream()
                .filter(column -> column.index() == time.index() + 1
                        && !row.text(time).contains(":")
                        && Stamp.clock(row.text(column)).isPresent())
                .findFirst()
                .orElse(null);
    }

    /** A column called T is the time only if no other is, since it may be the temperature. */
    private static Column firstWithDates(Csv table) {
        List<Row> first = table.rows().subList(0, Math.min(5, table.rows().size()));
        return table.columns().stream()
                .filter(column -> column.heading()
                                .matches("(?i)(time|elapsed)\\b.*|(time|elapsed|t)_.*|[\\d.:]+|minutes|hours")
                        || first.stream()
                                .anyMatch(row -> Stamp.parse(row.text(column)).isPresent()
                                        || Stamp.clock(row.text(column)).isPresent()))
                .findFirst()
                .or(() -> table.find("t"))
                .orElseGet(() -> table.require("time"));
    }
}
