package org.clearmain.loggers.internal;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clearmain.files.Column;
import org.clearmain.files.Csv;
import org.clearmain.files.Row;
import org.clearmain.series.Series;
import org.clearmain.series.Timeline;
import org.clearmain.task.InputException;
import org.clearmain.task.Monitor;
import org.clearmain.task.Problem;
import org.clearmain.units.Figures;
import org.clearmain.units.Si;

/** Takes one series out of a log: finds its fill values, drops its repeats, and refuses it if it runs backwards. */
final class Readings {
    private static final Set<String> NO_READING = Set.of(
            "",
            "nan",
            "na",
            "null",
            "none",
            "nil",
            "nodata",
            "missing",
            "bad",
            "badinput",
            "err",
            "error",
            "nd",
            "inf",
            "value",
            "div0");

    /** What loggers write for no reading: runs of nines or eights, the ends of integer ranges, and the absurdly large. */
    private static final Pattern NINES = Pattern.compile("99+(\\.9+)?|8888+(\\.8+)?");

    private static final Set<Double> INTEGER_ENDS = Set.of(6999.0, 7999.0, 32_767.0, 32_768.0, 65_535.0);
    private static final double ABSURD = 1e9;

    /** A series in which every reading is missing. One dead meter need not stop a run on many. */
    static final class NoneException extends InputException {
        private static final long serialVersionUID = 1L;

        NoneException(String message) {
            super(message);
        }
    }

    private final Csv table;
    private final List<Row> rows;
    private final LogTimes clock;
    private final Channel channel;
    private final Monitor monitor;

    Readings(Csv table, List<Row> rows, LogTimes clock, Channel channel, Monitor monitor) {
        this.table = table;
        this.rows = channel.rows().stream().map(rows::get).toList();
        this.clock = clock;
        this.channel = channel;
        this.monitor = monitor;
    }

    Series series(QualityFlags flags, DoubleUnaryOperator conversion) {
        BitSet bad = flags.bad(channel.column(), rows, monitor);
        double[] read = IntStream.range(0, rows.size())
                .mapToDouble(i -> bad.get(i) ? Double.NaN : value(rows.get(i)))
                .toArray();
        tell(
                bad.stream().mapToObj(rows::get).toList(),
                "flagged_bad",
                "A reading that is flagged as bad is left out in ",
                "");
        blankFills(read);
        if (Arrays.stream(read).allMatch(Double::isNaN)) {
            throw new NoneException("'" + channel.name() + "' in " + table.file() + " has no readings.");
        }
        double[] times = new double[read.length];
        double[] values = new double[read.length];
        List<Row> repeats = new ArrayList<>();
        List<Row> secondTimeRound = new ArrayList<>();
        int kept = 0;
        for (int i = 0; i < read.length; i++) {
            double previous = kept == 0 ? Double.NEGATIVE_INFINITY : times[kept - 1];
            double time = clock.time(channel.rows().get(i), previous);
            if (time > previous) {
                times[kept] = time;
                values[kept++] = read[i];
                continue;
            }
            int same = Arrays.binarySearch(times, 0, kept, time);
            if (same >= 0 && (Double.isNaN(values[same] + read[i]) || values[same] == read[i])) {
                values[same] = Double.isNaN(read[i]) ? values[same] : read[i];
                repeats.add(rows.get(i));
            } else if (isClockChange(time, previous)) {
                secondTimeRound.add(rows.get(i));
            } else {
                throw outOfOrder(rows.get(i), time, previous);
            }
        }
        tell(repeats, "duplicate_time", "Left out as repeats of earlier rows: ", "");
        tell(
                secondTimeRound,
                "repeated_hour",
                "The clock goes back an hour, and the second time round is left out: ",
                " Give the time zone (--time-zone) to keep them.");
        return Series.of(
                "'" + channel.name() + "' in " + table.file(),
                clock.timeline(),
                Arrays.copyOf(times, kept),
                Arrays.stream(values, 0, kept).map(conversion).toArray());
    }

    static boolean isNoReading(String text) {
        boolean isNumber = !text.isEmpty() && Character.isDigit(text.charAt(0));
        return !isNumber && NO_READING.contains(Column.folded(text));
    }

    private double value(Row row) {
        return isNoReading(row.text(channel.column()))
                ? Double.NaN
                : table.number(row, channel.column()).orElseThrow();
    }

    /** 9999 is a real flow in a log that also has 9950, so a fill value must stand apart from the other readings. */
    private void blankFills(double[] values) {
        DoubleSummaryStatistics ordinary = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && !looksLikeFill(value))
                .summaryStatistics();
        List<Row> filled = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            if (looksLikeFill(value)
                    && (value > 0 ? ordinary.getMax() < 0.8 * value : ordinary.getMin() > 0.8 * value)) {
                values[i] = Double.NaN;
                filled.add(rows.get(i));
            }
        }
        tell(filled, "fill_value", "A logger's fill value is taken as no reading in ", "");
    }

    private static boolean looksLikeFill(double value) {
        double size = Math.abs(value);
        // 99 and 99.9 are too often real, but not their negatives.
        return (value >= 999 || value <= -99)
                && (size >= ABSURD
                        || INTEGER_ENDS.contains(size)
                        || NINES.matcher(Figures.significant(size, 12)).matches());
    }

    /** Clocks go back by an hour, in the small hours of a Sunday in autumn: the northern one, or the southern. */
    private boolean isClockChange(double time, double previous) {
        LocalDateTime shown = Timeline.CLOCK.local(time);
        return clock.timeline().equals(Timeline.CLOCK)
                && previous - time <= Si.HOUR
                && shown.getDayOfWeek() == DayOfWeek.SUNDAY
                && shown.getHour() <= 4
                && Set.of(4, 10, 11).contains(shown.getMonthValue());
    }

    private InputException outOfOrder(Row row, double time, double previous) {
        String when = clock.timeline().describe(time);
        if (time == previous) {
            return table.error(
                    row,
                    "'" + channel.name() + "' has two different readings at " + when
                            + ". Keep one; or, if they are from two meters, add a column called 'meter'.");
        }
        return table.error(
                row,
                "the log runs backwards, from " + clock.timeline().describe(previous) + " to " + when
                        + ". Sort it by time, oldest first.");
    }

    private void tell(List<Row> which, String code, String before, String after) {
        if (!which.isEmpty()) {
            monitor.report(Problem.warning(
                            code, before + Figures.count(which.size(), "row") + " of '" + channel.name() + "'." + after)
                    .withValue(which.get(0).text(channel.column()))
                    .at(table.place(which.get(0))));
        }
    }
}
