package org.clearmain.loggers.internal;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.files.DateColumn;
import org.clearmain.files.Row;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;

/** Reads a list of dates, with or without a heading, in which a row may be a span of days. */
final class DateList {
    /** Days. A longer span is a slip in its year. */
    private static final int LONGEST_SPAN = 3660;

    private DateList() {}

    static List<LocalDate> read(Path file, DateColumn.Order order, Monitor monitor) {
        Csv raw = Csv.unheaded(file, monitor);
        List<Row> rows = belowTitles(
                raw,
                raw.rows().stream()
                        .filter(row -> !row.cells().get(0).startsWith("#"))
                        .toList(),
                monitor);
        boolean headed = !rows.isEmpty() && rows.get(0).cells().stream().noneMatch(cell -> cell.matches(".*\\d.*"));
        List<String> headings = new ArrayList<>(headed ? rows.get(0).cells() : List.of());
        while (rows.stream().anyMatch(row -> row.cells().size() > headings.size())) {
            headings.add("column " + (headings.size() + 1));
        }
        if (rows.isEmpty()) {
            return List.of();
        }
        Csv table = raw.headed(headings, rows.subList(headed ? 1 : 0, rows.size()));
        Column from = table.find("date", "from", "start").orElse(table.columns().get(0));
        Column to = table.find("to", "end", "until").orElse(from);
        // Each row gives its first day and then its last, so that the order of day and month is settled once for both.
        List<Row> ends = table.rows().stream()
                .flatMap(row -> Stream.of(row.text(from), row.text(row.text(to).isEmpty() ? from : to))
                        .map(text -> new Row(row.line(), List.of(text))))
                .toList();
        DateColumn dates =
                DateColumn.read(table, ends, row -> Spreadsheet.date(row.cells().get(0)), order, monitor);
        Set<LocalDate> all = new TreeSet<>();
        for (int i = 0; i < ends.size(); i += 2) {
            long days = ChronoUnit.DAYS.between(dates.date(i), dates.date(i + 1));
            if (days < 0 || days > LONGEST_SPAN) {
                throw table.error(ends.get(i), "A span of days must end after it starts, and within ten years.");
            }
            dates.date(i).datesUntil(dates.date(i + 1).plusDays(1)).forEach(all::add);
        }
        return List.copyOf(all);
    }

    /** Only a row that names the column of dates shows that those above it are titles. */
    private static List<Row> belowTitles(Csv raw, List<Row> rows, Monitor monitor) {
        int header = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).cells().stream().anyMatch(cell -> cell.matches("(?i)date|from|start")))
                .findFirst()
                .orElse(0);
        rows.subList(0, header)
                .forEach(
                        title -> monitor.report(Problem.info("title_row", "A row above the header is taken as a title.")
                                .withValue(String.join(" ", title.cells()))
                                .at(raw.place(title))));
        return rows.subList(header, rows.size());
    }
}
